#include "planner/verify.h"

#include "model/certificate.h"
#include "world/reach.h"

#include <math.h>

void buggy_verifier_forget(buggy_verifier *verifier) {
    verifier->duals_from = BUGGY_PROOF_UNCHECKED;
    verifier->has_cut = false;
}

static void conclude(buggy_frame *frame, bool holds, buggy_proof proof, const char *fault) {
    frame->proof = holds ? proof : BUGGY_PROOF_FAILED;
    frame->fault = holds ? NULL : fault;
}

static bool duals_prove(const buggy_verifier *verifier, const buggy_frame *frame) {
    return verifier->duals_from != BUGGY_PROOF_UNCHECKED &&
           buggy_certify(frame->cost, verifier->duals[frame->cell], verifier->duals[frame->goal], verifier->bound_term)
               .holds;
}

static void take_duals(buggy_verifier *verifier, const buggy_grid *grid, buggy_proof source) {
    verifier->bound_term = buggy_bound_term(grid, verifier->duals);
    verifier->duals_from = source;
}

static buggy_error verify_cheapest(buggy_verifier *verifier, const buggy_grid *grid, const buggy_solver *solver,
                                   buggy_frame *frame) {
    if (!verifier->duals) BUGGY_TRY(BUGGY_NEW(verifier->duals, grid->extent.count));
    if (solver && buggy_solver_duals(solver, verifier->duals)) take_duals(verifier, grid, BUGGY_PROOF_DUALS);
    if (!duals_prove(verifier, frame)) {
        BUGGY_TRY(buggy_field_of_costs(&verifier->field, grid, frame->goal));
        // Capping keeps the duals feasible, and finite where the goal is out of reach.
        for (buggy_index cell = 0; cell < grid->extent.count; cell++)
            verifier->duals[cell] = fmin(verifier->field.distance[cell], frame->cost);
        take_duals(verifier, grid, BUGGY_PROOF_DISTANCES);
    }
    conclude(frame, duals_prove(verifier, frame), verifier->duals_from,
             "the route is called optimal, but a cheaper one exists");
    return BUGGY_OK;
}

static bool cut_separates(const uint8_t *cut, const buggy_frame *frame) {
    bool all_inside = cut[frame->goal];
    for (int32_t w = 0; w < frame->left.waypoint_count; w++)
        all_inside &= cut[frame->left.waypoints[w]];
    return cut[frame->cell] && !all_inside;
}

static buggy_error verify_no_route(buggy_verifier *verifier, const buggy_grid *grid, buggy_frame *frame) {
    frame->proof = BUGGY_PROOF_CUT;
    if (buggy_is_blocked(grid, frame->cell) || buggy_is_blocked(grid, frame->goal)) return BUGGY_OK;
    if (!verifier->cut) BUGGY_TRY(BUGGY_NEW(verifier->cut, grid->extent.count));
    if (!verifier->has_cut || !cut_separates(verifier->cut, frame)) {
        verifier->has_cut = false;
        BUGGY_TRY(buggy_reach(grid, frame->cell, BUGGY_OUTWARD, verifier->cut));
        verifier->has_cut = buggy_cut_is_closed(grid, verifier->cut);
    }
    if (verifier->has_cut && cut_separates(verifier->cut, frame)) return BUGGY_OK;
    const bool beyond_cuts = frame->cause >= BUGGY_CAUSE_DEADLINE ||
                             (frame->cause == BUGGY_CAUSE_WAYPOINT && !buggy_moves_are_symmetric(grid));
    conclude(frame, beyond_cuts, BUGGY_PROOF_NONE, "the frame is called infeasible, but a route exists");
    return BUGGY_OK;
}

buggy_error buggy_verify(buggy_verifier *verifier, const buggy_grid *grid, const buggy_solver *solver,
                         buggy_frame *frame) {
    conclude(frame, true, BUGGY_PROOF_NONE, NULL);
    if (frame->status == BUGGY_TIMEOUT) return BUGGY_OK;
    if (frame->status == BUGGY_INFEASIBLE) return verify_no_route(verifier, grid, frame);

    const char *fault = buggy_route_fault(grid, frame->path, frame->cell, frame->goal, &frame->left);
    if (!fault) {
        const double cost = buggy_route_price(grid, frame->path).weight;
        if (!buggy_at_most(cost, frame->cost) || !buggy_at_most(frame->cost, cost))
            fault = "the cost is not the route's";
    }
    conclude(frame, !fault, BUGGY_PROOF_ROUTE, fault);
    if (fault || frame->status == BUGGY_FEASIBLE || buggy_budget_constrains(&frame->left)) return BUGGY_OK;
    return verify_cheapest(verifier, grid, solver, frame);
}

void buggy_verifier_release(buggy_verifier *verifier) {
    free(verifier->duals);
    free(verifier->cut);
    buggy_field_release(&verifier->field);
    *verifier = (buggy_verifier){0};
}
