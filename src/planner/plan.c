#include "planner/plan.h"

buggy_error buggy_plan_adopt(buggy_plan *plan, const buggy_grid *grid, buggy_cell_list *route) {
    BUGGY_TRY(BUGGY_RESERVE(&plan->cost_from, route->count));
    const buggy_cell_list room = plan->cells;
    *plan = (buggy_plan){.cells = *route, .cost_from = plan->cost_from};
    *route = room;
    route->count = 0;

    double *cost_from = plan->cost_from.at;
    cost_from[plan->cells.count - 1] = 0;
    for (int32_t i = plan->cells.count - 2; i >= 0; i--)
        cost_from[i] = cost_from[i + 1] + buggy_route_price(grid, (buggy_cells){plan->cells.at + i, 2}).weight;
    return BUGGY_OK;
}

/// A cheaper route would use an arc that has come back, and so pass within one move of a freed cell.
static bool may_be_beaten(const buggy_plan *plan, const buggy_grid *grid, buggy_cells freed) {
    const buggy_point here = buggy_point_of(&grid->extent, plan->cells.at[plan->at]);
    const buggy_point goal = buggy_point_of(&grid->extent, plan->cells.at[plan->cells.count - 1]);
    const double one_move = grid->search_length[grid->extent.axes] * grid->min_weight;
    for (int32_t i = 0; i < freed.count; i++) {
        const buggy_point via = buggy_point_of(&grid->extent, freed.at[i]);
        const double least = buggy_estimate(grid, &here, &via) + buggy_estimate(grid, &via, &goal) - 2 * one_move;
        if (least * grid->cell_size < buggy_plan_cost(plan)) return true;
    }
    return false;
}

void buggy_plan_review(buggy_plan *plan, const buggy_grid *grid, buggy_cells added, buggy_cells removed) {
    if (plan->cells.count == 0) return;
    if (added.count > 0) plan->broken = buggy_route_first_break(grid, buggy_plan_rest(plan)) >= 0;
    if (removed.count > 0 && may_be_beaten(plan, grid, removed)) {
        plan->outdated = true;
        plan->proven = false;
    }
}

void buggy_plan_drop(buggy_plan *plan) {
    *plan = (buggy_plan){.cells = plan->cells, .cost_from = plan->cost_from};
    plan->cells.count = 0;
}

void buggy_plan_release(buggy_plan *plan) {
    free(plan->cells.at);
    free(plan->cost_from.at);
    *plan = (buggy_plan){0};
}
