// A second opinion on a tick, and the stored models that are cut to the size it gives.
#include "planner/planner.h"

#include "model/layers.h"
#include "model/model.h"
#include "time/paths.h"
#include "time/solver.h"

#include <math.h>

static buggy_error create_referee(buggy_planner *planner) {
    const buggy_grid *grid = planner->knowledge.grid;
    if (planner->over_time) return buggy_time_solver_create(grid, false, &planner->referee);
    return planner->constrained ? buggy_labels_create(grid, &planner->referee)
                                : buggy_network_create(grid, &planner->referee);
}

buggy_error buggy_consult_referee(buggy_planner *planner, buggy_meter meter) {
    buggy_question question = buggy_tick_question(planner);
    question.meter = &meter;
    question.plan = (buggy_cells){0};
    if (!planner->referee) BUGGY_TRY(create_referee(planner));
    buggy_solver_forget(planner->referee);
    return buggy_solver_solve(planner->referee, &question, &planner->ruling);
}

/// A model whose last layer an optimal plan ends in has the same optimum as the one with no end.
static buggy_error count_layers(buggy_planner *planner, int32_t *last) {
    BUGGY_TRY(buggy_consult_referee(planner, buggy_meter_of_work(INFINITY)));
    if (planner->ruling.status == BUGGY_TIMEOUT) return buggy_model_refuse_size();
    *last = buggy_answer_total(&planner->ruling, planner->knowledge.grid).ticks;
    if (planner->ruling.dead_end.cause == BUGGY_CAUSE_DEADLINE) *last = INT32_MAX;
    return BUGGY_OK;
}

static buggy_error build_shown(buggy_planner *planner, buggy_sides sides, int32_t layers) {
    const buggy_grid *grid = planner->knowledge.grid;
    const buggy_question question = buggy_tick_question(planner);
    const buggy_budget *left = question.left;
    if (!planner->over_time && layers == 0)
        return buggy_model_build(&planner->shown, grid, question.from, question.to, left, sides);
    if (sides != BUGGY_SIDES_NONE && (isfinite(left->energy) || left->waypoint_count > 0))
        return BUGGY_FAIL(BUGGY_ERROR_INPUT,
                          "layers: a flow over time holds no energy budget or waypoint; set sides to none");
    if (layers == 0) BUGGY_TRY(count_layers(planner, &layers));
    const buggy_layers_shape shape = {.last = (int32_t)fmin(layers, left->ticks), .units = question.starts.count};
    return buggy_layers_build(&planner->shown, grid, &question, shape);
}

buggy_error buggy_planner_model(buggy_planner *planner, buggy_sides sides, int32_t layers, const buggy_model **model) {
    *model = NULL;
    if (planner->tick == 0 || planner->stage != BUGGY_STAGE_BETWEEN)
        return BUGGY_FAIL(BUGGY_ERROR_STATE, "there is no frame to give the model of: step the planner first");
    if ((unsigned)sides > BUGGY_SIDES_FULL) return BUGGY_FAIL(BUGGY_ERROR_INPUT, "sides: expected none, lone or full");
    if (layers < 0) return BUGGY_FAIL(BUGGY_ERROR_INPUT, "layers: found %d; expected 0 or more", layers);
    buggy_model_release(&planner->shown);
    const buggy_error error = build_shown(planner, sides, layers);
    if (error)
        buggy_model_release(&planner->shown);
    else
        *model = &planner->shown;
    return error;
}
