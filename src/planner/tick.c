// The two ends of a tick: bringing the buggies, the world and what is known of it there, and recording its frame.
#include "planner/planner.h"

#include "base/clock.h"
#include "model/model.h"

#include <math.h>

enum { TIMEOUTS_TO_GIVE_UP = 3 };

static void tell_solver(buggy_solver *solver, const buggy_changes *changes) {
    if (!solver) return;
    buggy_solver_update(solver, buggy_cells_of(&changes->added));
    buggy_solver_update(solver, buggy_cells_of(&changes->removed));
}

static bool any(const buggy_changes *changes) {
    return changes->added.count > 0 || changes->removed.count > 0;
}

buggy_error buggy_tick_open(buggy_planner *planner) {
    buggy_knowledge *knowledge = &planner->knowledge;
    planner->opened_at = buggy_now_ms();
    planner->meter = buggy_planner_meter(planner);
    if (planner->stage == BUGGY_STAGE_BETWEEN) {
        buggy_review_conduct(planner, buggy_crew_commit(&planner->crew, knowledge->grid));
        planner->crew.left.ticks = fmax(planner->deadline - (double)planner->tick, 0);
        planner->stage = BUGGY_STAGE_COMMITTED;
    }
    if (planner->stage == BUGGY_STAGE_COMMITTED) {
        BUGGY_TRY(buggy_world_advance(&planner->world, planner->tick));
        if (any(&planner->world.changes)) tell_solver(planner->query_solver, &planner->world.changes);
        planner->stage = BUGGY_STAGE_ADVANCED;
    }
    if (planner->stage != BUGGY_STAGE_ADVANCED) return BUGGY_OK;
    BUGGY_TRY(buggy_knowledge_update(knowledge, &planner->world, planner->tick, buggy_cells_of(&planner->crew.starts)));
    planner->stage = BUGGY_STAGE_OPEN;
    buggy_review_news(planner);
    if (!any(knowledge->changes)) return BUGGY_OK;
    planner->timeouts = 0;
    tell_solver(planner->solver, knowledge->changes);
    buggy_verifier_forget(&planner->verifier);
    return BUGGY_OK;
}

buggy_question buggy_tick_question(buggy_planner *planner) {
    const buggy_crew *crew = &planner->crew;
    buggy_question question = {
        .left = &crew->left,
        .meter = &planner->meter,
        .starts = buggy_cells_of(&crew->starts),
        .goals = buggy_cells_of(&crew->goals),
        .forecast = &planner->knowledge.forecast,
    };
    if (crew->starts.count == 0) return question;
    question.from = crew->starts.at[0];
    question.to = crew->goals.at[0];
    const buggy_rover *first = crew->rovers.at;
    while (first->parked)
        first++;
    const buggy_cells plan = planner->plans.complete ? buggy_plan_rest(&first->plan) : (buggy_cells){0};
    if (planner->plans.standing == BUGGY_BROKEN)
        question.broken_plan = plan;
    else if (planner->settings.warm_start != BUGGY_WARM_NONE)
        question.plan = plan;
    return question;
}

static bool is_idle(const buggy_planner *planner, const buggy_frame *frame) {
    for (int32_t i = 0; i < frame->buggy_count; i++)
        if (frame->buggies[i].path.count > 0) return false;
    return frame->status == BUGGY_INFEASIBLE && frame->approach.count < 2 && !planner->plans.wants_approach;
}

static buggy_outcome outcome_after(const buggy_planner *planner, const buggy_frame *frame) {
    if (buggy_crew_will_have_arrived(&planner->crew)) return BUGGY_REACHED;
    if (planner->options.live) return BUGGY_RUNNING;
    if (frame->left.ticks == 0 || (frame->tick >= planner->world.settles_at && is_idle(planner, frame)))
        return BUGGY_STUCK;
    if (planner->timeouts >= TIMEOUTS_TO_GIVE_UP) return BUGGY_GAVE_UP;
    return frame->tick >= planner->max_ticks ? BUGGY_OUT_OF_TICKS : BUGGY_RUNNING;
}

static buggy_error verify(buggy_planner *planner, buggy_frame *frame) {
    if (planner->over_time) return buggy_verify_over_time(planner, frame);
    const buggy_solver *maker = frame->solver == planner->solver->name ? planner->solver : NULL;
    return buggy_verify(&planner->verifier, planner->knowledge.grid, maker, frame);
}

buggy_error buggy_tick_close(buggy_planner *planner, const buggy_frame **frame) {
    buggy_frame made;
    BUGGY_TRY(buggy_replan_finish(planner));
    buggy_crew_propose(&planner->crew, planner->knowledge.grid);
    BUGGY_TRY(buggy_fill_frame(planner, &made));
    made.solve_ms = buggy_now_ms() - planner->opened_at;
    if (planner->options.verify) BUGGY_TRY(verify(planner, &made));
    BUGGY_TRY(buggy_timings_record(&planner->timings, made.solve_ms));
    planner->frame = made;
    if (planner->asked.row_count > 0) buggy_model_release(&planner->asked);
    planner->plans.changed = false;
    planner->collisions += made.collisions;
    planner->timeouts = made.status == BUGGY_TIMEOUT && !planner->answer.resumable ? planner->timeouts + 1 : 0;
    planner->outcome = outcome_after(planner, &made);
    planner->tick++;
    planner->stage = BUGGY_STAGE_BETWEEN;
    *frame = &planner->frame;
    return BUGGY_OK;
}
