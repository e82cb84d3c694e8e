// A run replayed to one tick, and the experiments on that tick's model.
#include "glpk/study.h"
#include "lab/parts.h"
#include "model/certificate.h"
#include "model/flow.h"
#include "model/model.h"
#include "planner/planner.h"
#include "world/reach.h"

#include <inttypes.h>

struct buggy_lab {
    buggy_planner *planner;
    buggy_study study;
    buggy_model models[BUGGY_SIDES_FULL + 1]; ///< Each is built when it is first asked for.
    buggy_pool results;
};

static buggy_error replay(buggy_lab *lab, const buggy_scenario *scenario, int64_t tick) {
    BUGGY_TRY(buggy_planner_create(scenario, NULL, &lab->planner));
    buggy_study *study = &lab->study;
    *study = (buggy_study){.grid = &lab->planner->world.grid, .previous_cell = -1, .pool = &lab->results};
    for (int64_t reached = 0; reached <= tick; reached++) {
        if (study->frame) study->previous_cell = study->frame->cell;
        BUGGY_TRY(buggy_planner_step(lab->planner, &study->frame));
        if (study->frame) continue;
        if (reached == 0)
            return BUGGY_FAIL(BUGGY_ERROR_INPUT, "tick: the run has no ticks, since it starts on the goal");
        return BUGGY_FAIL(BUGGY_ERROR_INPUT, "tick: found %" PRId64 "; the run's last tick is %" PRId64, tick,
                          reached - 1);
    }
    return BUGGY_OK;
}

buggy_error buggy_lab_create(const buggy_scenario *scenario, int64_t tick, buggy_lab **lab) {
    *lab = NULL;
    if (tick < 0) return BUGGY_FAIL(BUGGY_ERROR_INPUT, "tick: found %" PRId64 "; expected 0 or more", tick);
    buggy_lab *created;
    BUGGY_TRY(BUGGY_NEW_ZEROED(created, 1));
    const buggy_error error = replay(created, scenario, tick);
    if (error)
        buggy_lab_destroy(created);
    else
        *lab = created;
    return error;
}

void buggy_lab_destroy(buggy_lab *lab) {
    if (!lab) return;
    buggy_planner_destroy(lab->planner);
    for (int32_t sides = 0; sides <= BUGGY_SIDES_FULL; sides++)
        buggy_model_release(&lab->models[sides]);
    buggy_pool_release(&lab->results);
    free(lab);
}

const buggy_frame *buggy_lab_frame(const buggy_lab *lab) {
    return lab->study.frame;
}

buggy_error buggy_lab_model(buggy_lab *lab, buggy_sides sides, const buggy_model **model) {
    if ((unsigned)sides > BUGGY_SIDES_FULL) return BUGGY_FAIL(BUGGY_ERROR_INPUT, "sides: expected none, lone or full");
    const buggy_frame *frame = lab->study.frame;
    buggy_model *kept = &lab->models[sides];
    *model = kept;
    if (kept->row_count > 0) return BUGGY_OK;
    const buggy_error error = buggy_model_build(kept, lab->study.grid, frame->cell, frame->goal, &frame->left, sides);
    if (error) buggy_model_release(kept);
    return error;
}

static buggy_error begin_experiment(buggy_lab *lab, buggy_sides sides, double time_limit_ms,
                                    const buggy_model **model) {
    if (!(time_limit_ms > 0))
        return BUGGY_FAIL(BUGGY_ERROR_INPUT, "timeLimitMs: found %g; expected more than 0", time_limit_ms);
    buggy_pool_release(&lab->results);
    return buggy_lab_model(lab, sides, model);
}

static buggy_error certify(buggy_lab *lab, const buggy_model *model, buggy_flow_solution *solution) {
    const buggy_frame *frame = lab->study.frame;
    double *duals;
    BUGGY_TRY(BUGGY_POOL_NEW(&lab->results, duals, lab->study.grid->extent.count));
    for (int32_t i = 0; i < model->row_count; i++)
        duals[model->row_cell[i]] = solution->duals[i];
    solution->certificate = buggy_certify(solution->route.cost, duals[frame->cell], duals[frame->goal],
                                          buggy_bound_term(lab->study.grid, duals));
    if (!solution->certificate.holds) solution->route.status = BUGGY_FEASIBLE;
    return BUGGY_OK;
}

static buggy_error mark_reach(buggy_lab *lab, const buggy_model *model, buggy_flow_solution *solution) {
    const buggy_study *study = &lab->study;
    uint8_t *reached;
    int32_t *reaches_goal;
    BUGGY_TRY(BUGGY_POOL_NEW(&lab->results, reached, study->grid->extent.count));
    BUGGY_TRY(BUGGY_POOL_NEW(&lab->results, reaches_goal, model->row_count));
    BUGGY_TRY(buggy_reach(study->grid, study->frame->goal, BUGGY_INWARD, reached));
    for (int32_t i = 0; i < model->row_count; i++)
        reaches_goal[i] = reached[model->row_cell[i]];
    solution->reaches_goal = reaches_goal;
    if (solution->route.status != BUGGY_INFEASIBLE) return BUGGY_OK;

    buggy_index *cut;
    BUGGY_TRY(BUGGY_POOL_NEW(&lab->results, cut, model->row_count));
    BUGGY_TRY(buggy_reach(study->grid, study->frame->cell, BUGGY_OUTWARD, reached));
    reached[study->frame->cell] = 1; // A blocked buggy is a cut of one cell.
    for (int32_t i = 0; i < model->row_count; i++)
        if (reached[model->row_cell[i]]) cut[solution->cut.count++] = model->row_cell[i];
    solution->cut.at = cut;
    return BUGGY_OK;
}

buggy_error buggy_lab_solve_flow(buggy_lab *lab, buggy_lp_start start, double time_limit_ms,
                                 buggy_flow_solution *solution) {
    const buggy_model *model;
    BUGGY_TRY(begin_experiment(lab, BUGGY_SIDES_NONE, time_limit_ms, &model));
    BUGGY_TRY(buggy_glpk_solve_flow(&lab->study, model, start, time_limit_ms, solution));
    if (solution->route.status == BUGGY_OPTIMAL) BUGGY_TRY(certify(lab, model, solution));
    return mark_reach(lab, model, solution);
}

buggy_error buggy_lab_trace_pivots(buggy_lab *lab, buggy_lp_start start, buggy_pivot_trace *trace) {
    if (buggy_count_arcs(lab->study.grid, BUGGY_MAX_TRACED_ARCS) > BUGGY_MAX_TRACED_ARCS)
        return BUGGY_FAIL(BUGGY_ERROR_LIMIT, "pivots are traced only on models of at most %d arcs",
                          BUGGY_MAX_TRACED_ARCS);
    buggy_pool_release(&lab->results);
    return buggy_glpk_trace_pivots(&lab->study, start, trace);
}

buggy_error buggy_lab_relax(buggy_lab *lab, buggy_sides sides, double time_limit_ms, buggy_relaxation *relaxation) {
    const buggy_model *model;
    BUGGY_TRY(begin_experiment(lab, sides, time_limit_ms, &model));
    BUGGY_TRY(buggy_glpk_relax(model, time_limit_ms, &lab->results, relaxation));
    if (relaxation->status != BUGGY_OPTIMAL) return BUGGY_OK;
    relaxation->integral = true;
    for (int32_t j = 0; j < model->arc_count; j++)
        relaxation->integral &= buggy_is_whole(relaxation->values[j]);
    buggy_parts parts;
    BUGGY_TRY(buggy_split_flow(lab->study.grid, lab->study.frame, model, relaxation->values, relaxation->integral,
                               &lab->results, &parts));
    relaxation->parts = parts.at;
    relaxation->part_count = parts.count;
    return BUGGY_OK;
}

buggy_error buggy_lab_branch_and_bound(buggy_lab *lab, buggy_sides sides, double time_limit_ms,
                                       buggy_integer_solution *solution) {
    const buggy_model *model;
    double *values;
    BUGGY_TRY(begin_experiment(lab, sides, time_limit_ms, &model));
    BUGGY_TRY(BUGGY_POOL_NEW(&lab->results, values, model->arc_count));
    BUGGY_TRY(buggy_glpk_branch_and_bound(model, time_limit_ms, &lab->results, values, solution));
    if (!buggy_has_route(solution->status)) return BUGGY_OK;
    buggy_parts parts;
    BUGGY_TRY(buggy_split_flow(lab->study.grid, lab->study.frame, model, values, true, &lab->results, &parts));
    solution->parts = parts.at;
    solution->part_count = parts.count;
    return BUGGY_OK;
}
