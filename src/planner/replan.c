// Whether a tick needs a solver at all, and what becomes of the old plans once one has answered.
#include "planner/planner.h"

#include "time/paths.h"

#include <math.h>
#include <string.h>

/// Of any cost, this much is rounding, whatever the solver says.
#define LEAST_BLUR 1e-14

static buggy_cause blocked_end(const buggy_planner *planner) {
    const buggy_grid *grid = planner->knowledge.grid;
    if (planner->over_time) return BUGGY_CAUSE_NONE;
    if (buggy_is_blocked(grid, planner->crew.starts.at[0])) return BUGGY_CAUSE_BUGGY_BLOCKED;
    return buggy_is_blocked(grid, planner->crew.goals.at[0]) ? BUGGY_CAUSE_GOAL_BLOCKED : BUGGY_CAUSE_NONE;
}

static bool plans_will_do(const buggy_planner *planner) {
    const buggy_standing standing = planner->plans.standing;
    if (!planner->plans.complete || !buggy_can_be_driven(standing)) return false;
    return standing == BUGGY_PROVEN || planner->settings.warm_start == BUGGY_WARM_PREFIX ||
           (planner->settings.coarsen > 1 && standing == BUGGY_DRIVABLE);
}

static void drop_plans(buggy_planner *planner) {
    for (int32_t id = 0; id < planner->crew.rovers.count; id++) {
        buggy_plan *plan = &planner->crew.rovers.at[id].plan;
        planner->plans.changed |= plan->cells.count > 0;
        plan->cells.count = 0;
    }
    planner->plans.standing = BUGGY_UNPLANNED;
    planner->plans.complete = false;
    planner->plans.blur = 0;
}

/// An approach that can still be driven stays until a better one is found.
static void enter_dead_end(buggy_planner *planner) {
    buggy_plans *plans = &planner->plans;
    const bool is_buried = planner->answer.dead_end.cause == BUGGY_CAUSE_BUGGY_BLOCKED;
    if (!planner->approaches || is_buried || plans->complete || !buggy_can_be_driven(plans->standing))
        drop_plans(planner);
    plans->standing = BUGGY_DEAD_END;
    plans->dead_end = planner->answer.dead_end;
    plans->wants_approach = planner->approaches && !is_buried;
}

bool buggy_replan_without_solver(buggy_planner *planner) {
    buggy_answer *answer = &planner->answer;
    buggy_plans *plans = &planner->plans;
    const bool may_reuse = planner->settings.warm_start != BUGGY_WARM_NONE;
    const buggy_cause blocked = blocked_end(planner);
    buggy_answer_reset(answer, BUGGY_SOLVER_REUSED);
    if (may_reuse && plans->standing == BUGGY_DEAD_END &&
        (blocked == BUGGY_CAUSE_NONE || blocked == plans->dead_end.cause)) {
        answer->status = BUGGY_INFEASIBLE;
        answer->dead_end = plans->dead_end;
    } else if (blocked != BUGGY_CAUSE_NONE) {
        answer->solver = planner->solver->name;
        buggy_answer_no_route(answer, blocked);
        enter_dead_end(planner);
    } else if (planner->crew.starts.count == 0) {
        answer->status = BUGGY_OPTIMAL;
    } else if (may_reuse && plans_will_do(planner)) {
        answer->status = plans->standing == BUGGY_PROVEN ? BUGGY_OPTIMAL : BUGGY_FEASIBLE;
    } else {
        return false;
    }
    planner->stage = BUGGY_STAGE_ANSWERED;
    return true;
}

/// On failure nothing changes.
static buggy_error adopt_answer(buggy_planner *planner) {
    buggy_crew *crew = &planner->crew;
    const buggy_knowledge *knowledge = &planner->knowledge;
    if (planner->over_time && !crew->is_fleet && knowledge->foresight.ahead < planner->world.settles_at - planner->tick)
        buggy_wait_early(knowledge->grid, &knowledge->forecast, &planner->answer.path);
    buggy_path_cursor cursor = {.answer = &planner->answer};
    for (int32_t id = 0; id < crew->rovers.count; id++)
        if (!crew->rovers.at[id].parked)
            BUGGY_TRY(buggy_plan_make_room(&crew->rovers.at[id].plan, buggy_next_path(&cursor)));
    cursor = (buggy_path_cursor){.answer = &planner->answer};
    for (int32_t id = 0; id < crew->rovers.count; id++)
        if (!crew->rovers.at[id].parked)
            buggy_plan_adopt(&crew->rovers.at[id].plan, planner->knowledge.grid, buggy_next_path(&cursor));
    planner->plans.changed = true;
    return BUGGY_OK;
}

/// How many of the old plans still lead to a goal and can be driven.
static int32_t old_arrivals(const buggy_planner *planner) {
    if (!buggy_can_be_driven(planner->plans.standing) || (planner->approaches && !planner->plans.complete)) return 0;
    int32_t count = 0;
    for (int32_t id = 0; id < planner->crew.rovers.count; id++)
        count += planner->crew.rovers.at[id].plan.cells.count > 0;
    return count;
}

/// Among movers, most answers only confirm the plan, and pricing them again would be most of the tick.
static bool confirms_plan(const buggy_planner *planner) {
    const buggy_cells plan = buggy_plan_rest(&planner->crew.rovers.at[0].plan);
    const buggy_cell_list *path = &planner->answer.path;
    return !planner->crew.is_fleet && path->count == plan.count &&
           memcmp(path->at, plan.at, (size_t)plan.count * sizeof *plan.at) == 0;
}

/// The old plans stay unless the new are better: no flicker between equals, and no walking to and fro.
static buggy_error take_better(buggy_planner *planner) {
    buggy_answer *answer = &planner->answer;
    buggy_plans *plans = &planner->plans;
    const buggy_paths_total old = {.cost = buggy_plans_cost(planner), .arrivals = old_arrivals(planner)};
    const buggy_paths_total found =
        old.arrivals == 0 || confirms_plan(planner) ? old : buggy_answer_total(answer, planner->knowledge.grid);
    double excess = 0;
    if (old.arrivals == 0 || old.arrivals != found.arrivals || !buggy_at_most(old.cost, found.cost))
        BUGGY_TRY(adopt_answer(planner));
    else if (!buggy_at_most(found.cost, old.cost))
        answer->solver = BUGGY_SOLVER_REUSED;
    else
        excess = fmax(old.cost - found.cost * (1 + 1e-13), 0);
    plans->blur = fmax(answer->blur, LEAST_BLUR * buggy_plans_cost(planner)) + excess;
    plans->complete = answer->status != BUGGY_INFEASIBLE;
    plans->dead_end = answer->dead_end;
    plans->standing =
        answer->status == BUGGY_OPTIMAL ? BUGGY_PROVEN : (plans->complete ? BUGGY_DRIVABLE : BUGGY_DEAD_END);
    return BUGGY_OK;
}

buggy_error buggy_replan_from_answer(buggy_planner *planner) {
    buggy_answer *answer = &planner->answer;
    buggy_plans *plans = &planner->plans;
    plans->wants_approach = false;
    if (answer->status != BUGGY_TIMEOUT && answer->path.count > 0) {
        BUGGY_TRY(take_better(planner));
    } else if (answer->status == BUGGY_INFEASIBLE) {
        enter_dead_end(planner);
    } else if (plans->complete && buggy_can_be_driven(plans->standing)) {
        answer->status = BUGGY_FEASIBLE;
        answer->solver = BUGGY_SOLVER_REUSED;
        answer->remark = "The solver gave no route in time, so the last plan, which can still be driven, was kept.";
        plans->standing = BUGGY_DRIVABLE;
    } else {
        drop_plans(planner);
    }
    planner->stage = BUGGY_STAGE_ANSWERED;
    return BUGGY_OK;
}

static buggy_error take_approach(buggy_planner *planner) {
    const buggy_grid *grid = planner->knowledge.grid;
    const buggy_index goal = planner->crew.goals.at[0];
    buggy_approach *approach = &planner->approach;
    buggy_rover *rover = &planner->crew.rovers.at[0];
    BUGGY_TRY(buggy_approach_seek(approach, grid, rover->cell, goal, &planner->meter));
    if (approach->paused) return BUGGY_OK;
    if (rover->plan.cells.count == 0 || buggy_approach_beats(approach, &rover->plan, grid, goal)) {
        BUGGY_TRY(buggy_plan_make_room(&rover->plan, buggy_cells_of(&approach->path)));
        buggy_plan_adopt(&rover->plan, grid, buggy_cells_of(&approach->path));
        planner->plans.changed = true;
    }
    planner->plans.wants_approach = false;
    return BUGGY_OK;
}

buggy_error buggy_replan_finish(buggy_planner *planner) {
    if (planner->stage != BUGGY_STAGE_ANSWERED) return BUGGY_OK;
    if (planner->plans.wants_approach)
        BUGGY_TRY(take_approach(planner));
    else
        planner->approach.paused = false;
    planner->stage = BUGGY_STAGE_PLANNED;
    return BUGGY_OK;
}
