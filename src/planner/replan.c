// Whether a tick needs a solver at all, and what becomes of the old plan once one has answered.
#include "planner/planner.h"

static buggy_cause blocked_end(const buggy_planner *planner) {
    if (buggy_is_blocked(&planner->world.grid, planner->cell)) return BUGGY_CAUSE_BUGGY_BLOCKED;
    return buggy_is_blocked(&planner->world.grid, planner->goal) ? BUGGY_CAUSE_GOAL_BLOCKED : BUGGY_CAUSE_NONE;
}

/// The rest of a cheapest route is cheapest for what is left, and new obstacles that miss it cannot change that.
static bool plan_will_do(const buggy_planner *planner) {
    const buggy_plan *plan = &planner->plan;
    if (!buggy_plan_can_be_driven(plan)) return false;
    return plan->proven || planner->settings.warm_start == BUGGY_WARM_PREFIX ||
           (planner->settings.coarsen > 1 && !plan->outdated);
}

bool buggy_replan_without_solver(buggy_planner *planner) {
    buggy_answer *answer = &planner->answer;
    const bool may_reuse = planner->settings.warm_start != BUGGY_WARM_NONE;
    const buggy_cause blocked = blocked_end(planner);
    buggy_answer_reset(answer, BUGGY_SOLVER_REUSED);
    if (blocked != BUGGY_CAUSE_NONE) {
        if (!may_reuse || planner->dead_end.cause != blocked) answer->solver = planner->solver->name;
        buggy_answer_no_route(answer, blocked);
        planner->dead_end = answer->dead_end;
        buggy_plan_drop(&planner->plan);
    } else if (may_reuse && planner->dead_end.cause != BUGGY_CAUSE_NONE) {
        answer->status = BUGGY_INFEASIBLE;
        answer->dead_end = planner->dead_end;
    } else if (may_reuse && plan_will_do(planner)) {
        answer->status = planner->plan.proven ? BUGGY_OPTIMAL : BUGGY_FEASIBLE;
    } else {
        return false;
    }
    planner->stage = BUGGY_STAGE_PLANNED;
    return true;
}

buggy_error buggy_replan_from_answer(buggy_planner *planner) {
    buggy_answer *answer = &planner->answer;
    buggy_plan *plan = &planner->plan;
    const bool has_old = buggy_plan_can_be_driven(plan);
    if (buggy_has_route(answer->status)) {
        // The old plan stays unless the new one is cheaper: no flicker between equals, and no walking to and fro.
        const double cost = buggy_route_price(&planner->world.grid, buggy_cells_of(&answer->path)).weight;
        if (!has_old || !buggy_at_most(buggy_plan_cost(plan), cost)) {
            BUGGY_TRY(buggy_plan_adopt(plan, &planner->world.grid, &answer->path));
            planner->frame.plan_changed = true;
        } else if (!buggy_at_most(cost, buggy_plan_cost(plan))) {
            answer->solver = BUGGY_SOLVER_REUSED;
        }
        plan->proven = answer->status == BUGGY_OPTIMAL;
    } else if (has_old) {
        answer->status = BUGGY_FEASIBLE;
        answer->solver = BUGGY_SOLVER_REUSED;
        answer->remark = "The solver gave no route in time, so the last plan, which can still be driven, was kept.";
        plan->proven = false;
    } else {
        buggy_plan_drop(plan);
    }
    plan->outdated = false;
    planner->dead_end = answer->status == BUGGY_INFEASIBLE ? answer->dead_end : (buggy_dead_end){0};
    planner->stage = BUGGY_STAGE_PLANNED;
    return BUGGY_OK;
}
