// Ticks solved by an outside solver, which is not taken at its word: its values are checked against the model, and
// its claims of optimality and infeasibility against a search of the core's own.
#include "planner/planner.h"

#include "model/flow.h"
#include "model/model.h"

#include <math.h>

#define REFUSE(...) BUGGY_FAIL(BUGGY_ERROR_SOLVER, "the external solver's answer was refused: " __VA_ARGS__)

buggy_error buggy_planner_ask(buggy_planner *planner, const buggy_model **model) {
    *model = NULL;
    if (planner->outcome != BUGGY_RUNNING) return BUGGY_OK;
    BUGGY_TRY(buggy_tick_open(planner));
    if (planner->stage != BUGGY_STAGE_OPEN || buggy_replan_without_solver(planner)) return BUGGY_OK;
    buggy_model_release(&planner->asked);
    const buggy_error error = buggy_model_build(&planner->asked, &planner->world.grid, planner->cell, planner->goal,
                                                &planner->left, BUGGY_SIDES_FULL);
    if (error)
        buggy_model_release(&planner->asked);
    else
        *model = &planner->asked;
    return error;
}

static buggy_error check_columns(const buggy_model *model, const double *values, double *activity) {
    char name[BUGGY_NAME_SIZE];
    for (int32_t j = 0; j < model->column_count; j++) {
        const bool in_bounds =
            values[j] >= -BUGGY_WHOLE_TOLERANCE && values[j] <= model->upper[j] + BUGGY_WHOLE_TOLERANCE;
        if (!in_bounds || (j < model->arc_count && !buggy_is_whole(values[j]))) {
            buggy_model_column_name(model, j, name);
            return REFUSE("%s is %g; expected a whole number from 0 to %g", name, values[j], model->upper[j]);
        }
        for (int32_t e = model->column_start[j]; e < model->column_start[j + 1]; e++)
            activity[model->entry_row[e]] +=
                model->entry_value[e] * (j < model->arc_count ? round(values[j]) : values[j]);
    }
    return BUGGY_OK;
}

static buggy_error check_values(const buggy_model *model, const double *values, int32_t count) {
    if (count != model->column_count || (count > 0 && !values))
        return REFUSE("it has %d values for %d columns", values ? count : 0, model->column_count);
    double *activity;
    BUGGY_TRY(BUGGY_NEW_ZEROED(activity, model->row_count));
    buggy_error error = check_columns(model, values, activity);
    // The budgets and the waypoints are checked on the route itself, which leaves no room for a solver's tolerances.
    for (int32_t i = 0; i < model->flow_row_count && !error; i++) {
        if (activity[i] == model->row_lower[i]) continue;
        char name[BUGGY_NAME_SIZE];
        buggy_model_row_name(model, i, name);
        error = REFUSE("the row %s comes to %g; expected %g", name, activity[i], model->row_lower[i]);
    }
    free(activity);
    return error;
}

static buggy_error trace_values(buggy_planner *planner, const double *values) {
    buggy_cell_list *path = &planner->answer.path;
    buggy_flow flow = {0};
    buggy_error error = buggy_flow_of_values(&flow, &planner->asked, values);
    if (!error) error = buggy_flow_take_walk(&flow, planner->cell, path);
    free(flow.at);
    BUGGY_TRY(error);
    const char *fault =
        buggy_route_fault(&planner->world.grid, buggy_cells_of(path), planner->cell, planner->goal, &planner->left);
    return fault ? REFUSE("%s", fault) : BUGGY_OK;
}

static buggy_error solve_as_referee(buggy_planner *planner, buggy_answer *own) {
    const buggy_question question = buggy_tick_question(planner);
    planner->meter = buggy_meter_of_time(planner->tick_ms);
    if (planner->constrained) return buggy_solver_solve(planner->solver, &question, own);
    buggy_solver *referee;
    BUGGY_TRY(buggy_network_create(&planner->world.grid, &referee));
    const buggy_error error = buggy_solver_solve(referee, &question, own);
    buggy_solver_destroy(referee);
    return error;
}

/// A claim that the referee has no time to confirm is weakened: optimal to feasible, infeasible to a time-out.
static buggy_error check_claim(buggy_planner *planner) {
    const buggy_grid *grid = &planner->world.grid;
    buggy_answer *answer = &planner->answer;
    buggy_answer *own = &planner->query_answer;
    BUGGY_TRY(solve_as_referee(planner, own));
    const double best =
        buggy_has_route(own->status) ? buggy_route_price(grid, buggy_cells_of(&own->path)).weight : INFINITY;
    if (answer->status == BUGGY_INFEASIBLE) {
        if (isfinite(best)) return REFUSE("it says infeasible, but a route of cost %.10g exists", best);
        answer->status = own->status;
        answer->dead_end = own->dead_end;
        return BUGGY_OK;
    }
    const double cost = buggy_route_price(grid, buggy_cells_of(&answer->path)).weight;
    if (!buggy_at_most(cost, best))
        return REFUSE("it calls a route of cost %.10g optimal, but %.10g is possible", cost, best);
    if (own->status != BUGGY_OPTIMAL) answer->status = BUGGY_FEASIBLE;
    return BUGGY_OK;
}

buggy_error buggy_planner_answer(buggy_planner *planner, buggy_status status, const double *values, int32_t count,
                                 const buggy_frame **frame) {
    *frame = NULL;
    if (planner->asked.row_count == 0)
        return BUGGY_FAIL(BUGGY_ERROR_STATE, "there is no model to answer: call buggy_planner_ask first");
    if (planner->stage == BUGGY_STAGE_PLANNED) return buggy_tick_close(planner, frame);
    if ((unsigned)status > BUGGY_TIMEOUT) return REFUSE("%u is not a status", (unsigned)status);
    buggy_answer_reset(&planner->answer, BUGGY_SOLVER_EXTERNAL);
    planner->answer.status = status;
    planner->answer.variables = planner->asked.arc_count;
    if (buggy_has_route(status)) {
        BUGGY_TRY(check_values(&planner->asked, values, count));
        BUGGY_TRY(trace_values(planner, values));
    }
    if (status == BUGGY_OPTIMAL || status == BUGGY_INFEASIBLE) BUGGY_TRY(check_claim(planner));
    BUGGY_TRY(buggy_replan_from_answer(planner));
    return buggy_tick_close(planner, frame);
}
