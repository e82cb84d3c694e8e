// The route that the buggy is following, and what is still known about it.
#pragma once

#include "model/route.h"

/// All zeros is no plan.
typedef struct buggy_plan {
    buggy_cell_list cells;
    BUGGY_LIST(double) cost_from; ///< Each cell's cost to the end.
    int32_t at;                   ///< Where the buggy stands in it.
    bool broken;                  ///< It holds a move that is no longer allowed.
    bool proven;                  ///< It is still known to be cheapest.
    bool outdated;                ///< An obstacle has gone that may have opened a cheaper route.
} buggy_plan;

static inline bool buggy_plan_can_be_driven(const buggy_plan *plan) {
    return plan->cells.count > 0 && !plan->broken;
}

static inline buggy_cells buggy_plan_rest(const buggy_plan *plan) {
    return plan->cells.count > 0 ? buggy_cells_from(buggy_cells_of(&plan->cells), plan->at) : (buggy_cells){0};
}

static inline double buggy_plan_cost(const buggy_plan *plan) {
    return plan->cost_from.at[plan->at];
}

/// Takes over a route's cells, leaving the old plan's room in `route`. On failure nothing changes.
buggy_error buggy_plan_adopt(buggy_plan *plan, const buggy_grid *grid, buggy_cell_list *route);

/// Works out what a tick's changes mean for the plan.
void buggy_plan_review(buggy_plan *plan, const buggy_grid *grid, buggy_cells added, buggy_cells removed);

void buggy_plan_drop(buggy_plan *plan);
void buggy_plan_release(buggy_plan *plan);
