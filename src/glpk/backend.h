#pragma once

#include "solvers/solver.h"

/// The flow LP by GLPK's dual simplex. With `use_tree` it starts from a shortest-path-tree basis. The network solver
/// stands in for it on a model that is over the limit, or that GLPK cannot even take up within one tick's budget.
buggy_error buggy_glpk_create(const buggy_grid *grid, bool use_tree, buggy_solver **solver);

/// In the steps of a meter.
typedef struct buggy_glpk_estimate {
    double first; ///< Building the model and solving it.
    double again; ///< Solving it after a change.
} buggy_glpk_estimate;

/// About the most that the backend would spend on a grid, whatever is blocked.
buggy_glpk_estimate buggy_glpk_estimate_steps(const buggy_grid *grid, buggy_warm_start warm_start);
