// The two ends of a tick: bringing the world to it, and recording its frame and moving the buggy.
#include "planner/planner.h"

#include "base/clock.h"
#include "model/model.h"
#include "planner/smooth.h"

#include <math.h>

enum { TIMEOUTS_TO_GIVE_UP = 3 };

static void stand_on(buggy_planner *planner, buggy_index cell) {
    buggy_budget *left = &planner->left;
    planner->cell = cell;
    int32_t kept = 0;
    for (int32_t i = 0; i < left->waypoint_count; i++)
        if (left->waypoints[i] != cell) left->waypoints[kept++] = left->waypoints[i];
    left->waypoint_count = kept;
}

static void apply_reported_ends(buggy_planner *planner) {
    const buggy_index cell = planner->reported_cell < 0 ? planner->cell : planner->reported_cell;
    const buggy_index goal = planner->reported_goal < 0 ? planner->goal : planner->reported_goal;
    planner->reported_cell = planner->reported_goal = -1;
    if (cell == planner->cell && goal == planner->goal) return;
    stand_on(planner, cell);
    planner->goal = goal;
    planner->dead_end.cause = BUGGY_CAUSE_NONE;
    buggy_plan_drop(&planner->plan);
}

buggy_error buggy_tick_open(buggy_planner *planner) {
    planner->opened_at = buggy_now_ms();
    planner->meter = (planner->options.live ? buggy_meter_of_time : buggy_meter_of_work)(planner->tick_ms);
    if (planner->stage != BUGGY_STAGE_BETWEEN) return BUGGY_OK;
    BUGGY_TRY(buggy_world_advance(&planner->world, planner->tick));
    planner->stage = BUGGY_STAGE_OPEN;
    planner->left.ticks = fmax(planner->deadline - (double)planner->tick, 0);
    planner->frame.plan_changed = planner->tick == 0;
    apply_reported_ends(planner);

    const buggy_cells added = buggy_cells_of(&planner->world.added);
    const buggy_cells removed = buggy_cells_of(&planner->world.removed);
    if (added.count == 0 && removed.count == 0) return BUGGY_OK;
    planner->timeouts = 0;
    if (removed.count > 0) planner->dead_end.cause = BUGGY_CAUSE_NONE;
    buggy_plan_review(&planner->plan, &planner->world.grid, added, removed);
    buggy_solver_update(planner->solver, added);
    buggy_solver_update(planner->solver, removed);
    buggy_verifier_forget(&planner->verifier);
    return BUGGY_OK;
}

buggy_question buggy_tick_question(buggy_planner *planner) {
    return (buggy_question){
        .from = planner->cell,
        .to = planner->goal,
        .left = &planner->left,
        .broken_plan = planner->plan.broken ? buggy_plan_rest(&planner->plan) : (buggy_cells){0},
        .meter = &planner->meter,
    };
}

/// The price of the plan's next move, or nothing where there is none.
static buggy_rates next_move_price(const buggy_planner *planner) {
    const buggy_cells rest = buggy_plan_rest(&planner->plan);
    return buggy_route_price(&planner->world.grid, (buggy_cells){rest.at, rest.count < 2 ? 0 : 2});
}

static buggy_error fill_frame(buggy_planner *planner, buggy_frame *frame) {
    const buggy_answer *answer = &planner->answer;
    const buggy_plan *plan = &planner->plan;
    const bool has_route = buggy_has_route(answer->status);
    const double cost = has_route ? buggy_plan_cost(plan) : NAN;
    const double bound = answer->bound > cost ? cost : answer->bound;
    buggy_write_message(planner);
    *frame = (buggy_frame){
        .tick = planner->tick,
        .cell = planner->cell,
        .goal = planner->goal,
        .status = answer->status,
        .cause = answer->status == BUGGY_INFEASIBLE ? answer->dead_end.cause : BUGGY_CAUSE_NONE,
        .message = planner->message,
        .cost = cost,
        .bound = answer->status == BUGGY_OPTIMAL ? cost : (has_route ? bound : NAN),
        .move_cost = next_move_price(planner).weight,
        .path = buggy_plan_rest(plan),
        .plan_changed = planner->frame.plan_changed || (!has_route && planner->frame.path.count > 0),
        .added = buggy_cells_of(&planner->world.added),
        .removed = buggy_cells_of(&planner->world.removed),
        .left = planner->left,
        .solver = answer->solver,
        .pivots = answer->pivots,
        .variables = answer->variables,
        .work = (double)planner->meter.spent / BUGGY_STEPS_PER_MS,
    };
    if (planner->options.smooth && has_route) {
        BUGGY_TRY(buggy_smooth(&planner->world.grid, &planner->left, frame->path, plan->cost_from.at + plan->at,
                               &planner->smoothed, &frame->smoothed_cost));
        frame->smoothed = buggy_cells_of(&planner->smoothed);
    }
    frame->solve_ms = buggy_now_ms() - planner->opened_at;
    if (!planner->options.verify) return BUGGY_OK;
    const buggy_solver *maker = answer->solver == planner->solver->name ? planner->solver : NULL;
    return buggy_verify(&planner->verifier, &planner->world.grid, maker, frame);
}

static void move(buggy_planner *planner) {
    const buggy_cells rest = buggy_plan_rest(&planner->plan);
    if (rest.count < 2) return;
    const buggy_rates price = next_move_price(planner);
    planner->driven.weight += price.weight;
    planner->driven.energy += price.energy;
    planner->left.energy = fmax(planner->left.energy - price.energy, 0);
    planner->plan.at++;
    stand_on(planner, rest.at[1]);
}

static buggy_outcome outcome_after(const buggy_planner *planner, const buggy_frame *frame) {
    if (planner->cell == planner->goal && planner->left.waypoint_count == 0) return BUGGY_REACHED;
    if (planner->options.live) return BUGGY_RUNNING;
    if (frame->status == BUGGY_INFEASIBLE && !buggy_world_has_future(&planner->world, frame->tick)) return BUGGY_STUCK;
    if (frame->left.ticks == 0) return BUGGY_STUCK;
    if (planner->timeouts >= TIMEOUTS_TO_GIVE_UP) return BUGGY_GAVE_UP;
    return frame->tick >= planner->max_ticks ? BUGGY_OUT_OF_TICKS : BUGGY_RUNNING;
}

buggy_error buggy_tick_close(buggy_planner *planner, const buggy_frame **frame) {
    buggy_frame made;
    BUGGY_TRY(fill_frame(planner, &made));
    BUGGY_TRY(buggy_timings_record(&planner->timings, made.solve_ms));
    planner->frame = made;
    if (planner->asked.row_count > 0) buggy_model_release(&planner->asked);
    move(planner);
    planner->timeouts = made.status == BUGGY_TIMEOUT && !planner->answer.resumable ? planner->timeouts + 1 : 0;
    planner->outcome = outcome_after(planner, &made);
    planner->tick++;
    planner->stage = BUGGY_STAGE_BETWEEN;
    *frame = &planner->frame;
    return BUGGY_OK;
}
