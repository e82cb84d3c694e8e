// What the lab asks of GLPK. Results are allocated from the pool.
#pragma once

#include "world/grid.h"

/// A tick, and enough of the tick before to warm-start from it.
typedef struct buggy_study {
    const buggy_grid *grid;
    const buggy_frame *frame;
    buggy_index previous_cell; ///< -1 at tick 0.
    buggy_pool *pool;
} buggy_study;

/// Fills in the route, the pivots, the time and the arrays by row and column of the plain model, but `reaches_goal`.
buggy_error buggy_glpk_solve_flow(const buggy_study *study, const buggy_model *model, buggy_lp_start start,
                                  double time_limit_ms, buggy_flow_solution *solution);

buggy_error buggy_glpk_trace_pivots(const buggy_study *study, buggy_lp_start start, buggy_pivot_trace *trace);

/// Fills in the status, the cost, the values, the pivots and the time.
buggy_error buggy_glpk_relax(const buggy_model *model, double time_limit_ms, buggy_pool *pool,
                             buggy_relaxation *relaxation);

/// Fills in all but the parts, and writes the best whole answer's value for each arc.
buggy_error buggy_glpk_branch_and_bound(const buggy_model *model, double time_limit_ms, buggy_pool *pool,
                                        double *values, buggy_integer_solution *solution);
