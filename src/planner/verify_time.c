// Checks a frame over time: its paths against the forecast, and its claim against the bound that some tolls give.
#include "planner/planner.h"

#include "time/paths.h"
#include "time/solver.h"

#include <math.h>

/// Looser than BUGGY_COST_TOLERANCE, since the bound gathers rounding from every toll.
#define BOUND_TOLERANCE 1e-7

static void conclude(buggy_frame *frame, buggy_proof proof, const char *fault) {
    frame->proof = fault ? BUGGY_PROOF_FAILED : proof;
    frame->fault = fault;
}

static buggy_error tolls_prove(buggy_planner *planner, const buggy_solver *source, const buggy_frame *frame,
                               bool *proven) {
    const buggy_question question = buggy_tick_question(planner);
    const bool counting = frame->status == BUGGY_INFEASIBLE;
    double claim = counting ? 0 : frame->cost;
    for (int32_t i = 0; i < frame->buggy_count; i++)
        claim += frame->buggies[i].path.count == 0;
    double bound;
    BUGGY_TRY(buggy_tolls_bound(buggy_time_solver_tolls(source), planner->knowledge.grid, &question, counting, &bound));
    *proven = bound >= claim * (1 - BOUND_TOLERANCE);
    return BUGGY_OK;
}

/// The rest of a plan that was proven at the last tick is proven too, unless a way has opened, or so much of the cost
/// has gone that the last proof's rounding may matter.
static bool inherits_proof(const buggy_planner *planner, const buggy_frame *frame) {
    const buggy_frame *last = &planner->frame;
    return frame->status == BUGGY_OPTIMAL && frame->solver == BUGGY_SOLVER_REUSED && !frame->plan_changed &&
           (last->proof == BUGGY_PROOF_DUALS || last->proof == BUGGY_PROOF_DISTANCES) &&
           !buggy_news_opens(&planner->knowledge.news) && frame->cost > last->cost / 2;
}

static buggy_error verify_claim(buggy_planner *planner, buggy_frame *frame) {
    const bool is_cut = frame->status == BUGGY_INFEASIBLE;
    bool proven = false;
    if (frame->solver == BUGGY_SOLVER_NETWORK) BUGGY_TRY(tolls_prove(planner, planner->solver, frame, &proven));
    const buggy_proof proof = proven ? BUGGY_PROOF_DUALS : BUGGY_PROOF_DISTANCES;
    if (!proven) {
        BUGGY_TRY(buggy_consult_referee(planner, buggy_meter_of_work(INFINITY)));
        if (planner->ruling.status == BUGGY_TIMEOUT) return BUGGY_OK;
        BUGGY_TRY(tolls_prove(planner, planner->referee, frame, &proven));
    }
    const char *fault = is_cut ? "no cut shows that so few can arrive" : "no duals show that the plan is cheapest";
    conclude(frame, is_cut ? BUGGY_PROOF_CUT : proof, proven ? NULL : fault);
    return BUGGY_OK;
}

buggy_error buggy_verify_over_time(buggy_planner *planner, buggy_frame *frame) {
    const buggy_question question = buggy_tick_question(planner);
    conclude(frame, BUGGY_PROOF_NONE, NULL);
    if (frame->status == BUGGY_TIMEOUT || frame->buggy_count == 0) return BUGGY_OK;
    const char *fault;
    BUGGY_TRY(buggy_paths_fault(planner->knowledge.grid, &question, frame->buggies, &fault));
    double cost = 0;
    for (int32_t i = 0; i < frame->buggy_count && !fault; i++)
        cost += buggy_route_price(planner->knowledge.grid, frame->buggies[i].path).weight;
    if (!fault && buggy_has_route(frame->status) &&
        !(buggy_at_most(cost, frame->cost) && buggy_at_most(frame->cost, cost)))
        fault = "the cost is not that of the paths";
    conclude(frame, inherits_proof(planner, frame) ? planner->frame.proof : BUGGY_PROOF_ROUTE, fault);
    return frame->proof == BUGGY_PROOF_ROUTE && frame->status != BUGGY_FEASIBLE ? verify_claim(planner, frame)
                                                                                : BUGGY_OK;
}
