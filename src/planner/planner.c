// A planner's life: create, update, step, summarise, destroy.
#include "planner/planner.h"

#include "model/model.h"
#include "world/scenario.h"
#include "world/shape.h"

#include <math.h>

enum { LIVE_TIMINGS = 4096 };

buggy_planner_options buggy_default_planner_options(void) {
    return (buggy_planner_options){0};
}

static buggy_error set_budget(buggy_planner *planner, const buggy_constraints *constraints) {
    buggy_budget *left = &planner->left;
    planner->deadline = constraints->deadline;
    left->energy = constraints->energy;
    for (int32_t i = 0; i < constraints->waypoint_count; i++) {
        buggy_index cell;
        BUGGY_TRY(buggy_extent_pack(&planner->world.grid.extent, &constraints->waypoints[i], "waypoint", &cell));
        if (cell != planner->cell && !buggy_waypoints_at(left, cell)) left->waypoints[left->waypoint_count++] = cell;
    }
    return BUGGY_OK;
}

static buggy_error set_up(buggy_planner *planner, const buggy_scenario *scenario) {
    BUGGY_TRY(buggy_world_init(&planner->world, scenario));
    const buggy_grid *grid = &planner->world.grid;
    planner->settings = buggy_settings_in_force(scenario, grid);
    planner->max_ticks = scenario->max_ticks;
    planner->tick_ms = scenario->tick_ms;
    planner->constrained = buggy_scenario_is_constrained(scenario);
    planner->timings.window = planner->options.live ? LIVE_TIMINGS : 0;
    planner->reported_cell = planner->reported_goal = -1;
    BUGGY_TRY(buggy_extent_pack(&grid->extent, &scenario->start, "start", &planner->cell));
    BUGGY_TRY(buggy_extent_pack(&grid->extent, &scenario->goal, "goal", &planner->goal));
    BUGGY_TRY(set_budget(planner, &scenario->constraints));
    planner->outcome =
        planner->cell == planner->goal && planner->left.waypoint_count == 0 ? BUGGY_REACHED : BUGGY_RUNNING;

    if (planner->constrained) return buggy_labels_create(grid, &planner->solver);
    if (planner->settings.backend == BUGGY_BACKEND_GLPK && planner->settings.coarsen == 1)
        BUGGY_TRY(buggy_model_check_size(grid));
    return buggy_solver_for(grid, planner->settings, &planner->solver);
}

buggy_error buggy_planner_create(const buggy_scenario *scenario, const buggy_planner_options *options,
                                 buggy_planner **planner) {
    *planner = NULL;
    BUGGY_TRY(buggy_scenario_check(scenario));
    buggy_planner *created;
    BUGGY_TRY(BUGGY_NEW_ZEROED(created, 1));
    created->options = options ? *options : buggy_default_planner_options();
    const buggy_error error = set_up(created, scenario);
    if (error)
        buggy_planner_destroy(created);
    else
        *planner = created;
    return error;
}

void buggy_planner_destroy(buggy_planner *planner) {
    if (!planner) return;
    buggy_solver_destroy(planner->solver);
    buggy_solver_destroy(planner->query_solver);
    buggy_world_release(&planner->world);
    buggy_plan_release(&planner->plan);
    buggy_model_release(&planner->asked);
    buggy_verifier_release(&planner->verifier);
    free(planner->answer.path.at);
    free(planner->query_answer.path.at);
    free(planner->smoothed.at);
    free(planner->timings.kept.at);
    free(planner);
}

buggy_error buggy_planner_update(buggy_planner *planner, const buggy_update *update) {
    const buggy_extent *extent = &planner->world.grid.extent;
    buggy_index cell = planner->reported_cell;
    buggy_index goal = planner->reported_goal;
    double painted = 0;
    BUGGY_TRY(buggy_shapes_check(update->add, extent, "add", &painted));
    BUGGY_TRY(buggy_shapes_check(update->remove, extent, "remove", &painted));
    if (update->cell) BUGGY_TRY(buggy_extent_pack(extent, update->cell, "cell", &cell));
    if (update->goal) BUGGY_TRY(buggy_extent_pack(extent, update->goal, "goal", &goal));
    if (planner->outcome != BUGGY_RUNNING) return BUGGY_OK; // No tick will come to use it up.
    BUGGY_TRY(buggy_world_report(&planner->world, update->add, update->remove));
    planner->reported_cell = cell;
    planner->reported_goal = goal;
    return BUGGY_OK;
}

static buggy_error solve_tick(buggy_planner *planner) {
    const buggy_question question = buggy_tick_question(planner);
    if (planner->settings.warm_start == BUGGY_WARM_NONE) buggy_solver_forget(planner->solver);
    BUGGY_TRY(buggy_solver_solve(planner->solver, &question, &planner->answer));
    return buggy_replan_from_answer(planner);
}

buggy_error buggy_planner_step(buggy_planner *planner, const buggy_frame **frame) {
    *frame = NULL;
    if (planner->outcome != BUGGY_RUNNING) return BUGGY_OK;
    BUGGY_TRY(buggy_tick_open(planner));
    if (planner->stage == BUGGY_STAGE_OPEN && !buggy_replan_without_solver(planner)) BUGGY_TRY(solve_tick(planner));
    return buggy_tick_close(planner, frame);
}

buggy_error buggy_planner_route(buggy_planner *planner, buggy_cell from, buggy_cell to, buggy_route *route) {
    const buggy_grid *grid = &planner->world.grid;
    const buggy_budget no_budget = buggy_no_budget();
    buggy_meter meter = (planner->options.live ? buggy_meter_of_time : buggy_meter_of_work)(planner->tick_ms);
    buggy_question question = {.left = &no_budget, .meter = &meter};
    BUGGY_TRY(buggy_extent_pack(&grid->extent, &from, "from", &question.from));
    BUGGY_TRY(buggy_extent_pack(&grid->extent, &to, "to", &question.to));
    *route = (buggy_route){.status = BUGGY_INFEASIBLE, .cost = NAN};
    if (buggy_is_blocked(grid, question.from) || buggy_is_blocked(grid, question.to)) return BUGGY_OK;

    buggy_answer *answer = &planner->query_answer;
    if (!planner->query_solver) BUGGY_TRY(buggy_backend_create(grid, planner->settings, &planner->query_solver));
    buggy_solver_forget(planner->query_solver);
    BUGGY_TRY(buggy_solver_solve(planner->query_solver, &question, answer));
    route->status = answer->status;
    if (!buggy_has_route(answer->status)) return BUGGY_OK;
    route->path = buggy_cells_of(&answer->path);
    route->cost = buggy_route_price(grid, route->path).weight;
    return BUGGY_OK;
}

buggy_outcome buggy_planner_outcome(const buggy_planner *planner) {
    return planner->outcome;
}

buggy_error buggy_planner_summary(const buggy_planner *planner, buggy_summary *summary) {
    *summary = (buggy_summary){
        .ticks = planner->tick,
        .outcome = planner->outcome,
        .cost = planner->driven.weight,
        .energy = planner->driven.energy,
    };
    return buggy_timings_summarize(&planner->timings, &summary->solve_ms);
}
