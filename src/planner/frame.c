// A planned tick, as the caller sees it.
#include "planner/planner.h"

#include "planner/smooth.h"
#include "time/solver.h"

#include <math.h>

static void list_buggies(buggy_planner *planner, buggy_frame *frame) {
    const buggy_crew *crew = &planner->crew;
    const bool is_approach = planner->approaches && !planner->plans.complete;
    planner->drivers.count = 0;
    for (int32_t id = 0; id < crew->rovers.count; id++) {
        const buggy_rover *rover = &crew->rovers.at[id];
        if (rover->parked) continue;
        const buggy_cells rest = buggy_plan_rest(&rover->plan);
        if (is_approach) frame->approach = rest;
        planner->drivers.at[planner->drivers.count++] =
            (buggy_driver){id, rover->cell, is_approach ? (buggy_cells){0} : rest};
        frame->move_cost += rover->proposed.price.weight;
        frame->collisions += buggy_is_blocked(&planner->world.grid, rover->cell);
    }
    frame->buggies = planner->drivers.at;
    frame->buggy_count = planner->drivers.count;
    frame->goals = buggy_cells_of(&crew->goals);
    if (frame->buggy_count == 0) { // A fleet that is kept open, and has all parked.
        frame->cell = frame->goal = crew->rovers.at[0].cell;
        return;
    }
    frame->cell = frame->buggies[0].cell;
    frame->path = frame->buggies[0].path;
    frame->goal = frame->path.count > 0 ? frame->path.at[frame->path.count - 1] : crew->goals.at[0];
}

/// A buggy that is in no one's way is cut at its own start, which shows nothing.
static buggy_error list_cut(buggy_planner *planner, buggy_frame *frame) {
    const buggy_solver *maker = frame->solver == BUGGY_SOLVER_EXTERNAL ? planner->referee : planner->solver;
    const buggy_tolls *tolls = buggy_time_solver_tolls(maker);
    planner->cut.count = 0;
    for (int32_t i = 0; i < tolls->all.count && !planner->plans.dead_end.lasts; i++)
        if (tolls->all.at[i].place.ahead != 0) BUGGY_TRY(BUGGY_PUSH(&planner->cut, tolls->all.at[i].place));
    frame->cut = planner->cut.at;
    frame->cut_count = planner->cut.count;
    return BUGGY_OK;
}

buggy_error buggy_fill_frame(buggy_planner *planner, buggy_frame *frame) {
    const buggy_answer *answer = &planner->answer;
    const buggy_belief *belief = &planner->knowledge.belief;
    const bool has_route = buggy_has_route(answer->status);
    const double cost = has_route ? buggy_plans_cost(planner) : NAN;
    const double bound = answer->bound > cost ? cost : answer->bound;
    *frame = (buggy_frame){
        .tick = planner->tick,
        .status = answer->status,
        .cause = answer->status == BUGGY_INFEASIBLE ? answer->dead_end.cause : BUGGY_CAUSE_NONE,
        .message = planner->message,
        .cost = cost,
        .bound = answer->status == BUGGY_OPTIMAL ? cost : (has_route ? bound : NAN),
        .plan_changed = planner->plans.changed,
        .added = buggy_cells_of(&planner->world.changes.added),
        .removed = buggy_cells_of(&planner->world.changes.removed),
        .left = planner->crew.left,
        .solver = answer->solver,
        .pivots = answer->pivots,
        .variables = answer->variables,
        .work = (double)planner->meter.spent / BUGGY_STEPS_PER_MS,
        .seen = buggy_cells_of(&belief->first_seen),
        .believed_added = buggy_cells_of(&belief->changes.added),
        .believed_removed = buggy_cells_of(&belief->changes.removed),
    };
    list_buggies(planner, frame);
    if (planner->over_time && answer->status == BUGGY_INFEASIBLE) BUGGY_TRY(list_cut(planner, frame));
    buggy_write_message(planner, frame);
    if (!planner->options.smooth || !has_route || planner->over_time) return BUGGY_OK;
    const buggy_plan *plan = &planner->crew.rovers.at[0].plan;
    BUGGY_TRY(buggy_smooth(planner->knowledge.grid, &frame->left, frame->path, plan->cost_from.at + plan->at,
                           &planner->smoothed, &frame->smoothed_cost));
    frame->smoothed = buggy_cells_of(&planner->smoothed);
    return BUGGY_OK;
}
