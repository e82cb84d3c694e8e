// A solve that outlasts its budget goes on in the next tick, on a copy of the worlds that it began with.
#include "time/solver.h"

#include "glpk/layers.h"
#include "time/flow.h"
#include "time/paths.h"

#include <string.h>

typedef struct time_solver {
    buggy_solver base;
    bool by_glpk;
    buggy_time_flow flow;
    bool paused;
    bool stale;           ///< The question has changed since the flow took it up.
    buggy_pool old_world; ///< Owns a paused flow's forecast.
} time_solver;

static bool same_cells(const buggy_cell_list *kept, buggy_cells cells) {
    return kept->count == cells.count && memcmp(kept->at, cells.at, (size_t)cells.count * sizeof *cells.at) == 0;
}

static buggy_error keep_world(time_solver *s) {
    buggy_forecast *forecast = &s->flow.network.forecast;
    uint8_t **layers = buggy_pool_allocate(&s->old_world, forecast->count, sizeof(uint8_t *));
    if (!layers) return BUGGY_ERROR_MEMORY;
    for (int32_t layer = 0; layer < forecast->count; layer++)
        BUGGY_TRY(BUGGY_POOL_COPY(&s->old_world, layers[layer], forecast->layers[layer], s->base.grid->extent.count));
    forecast->layers = layers;
    return BUGGY_OK;
}

static buggy_error begin(time_solver *s, const buggy_question *question) {
    buggy_pool_release(&s->old_world);
    s->paused = s->stale = false;
    return buggy_time_flow_begin(&s->flow, s->base.grid, question);
}

/// Whether the answer to an earlier question can still be driven by all.
static bool still_holds(const time_solver *s, const buggy_question *question) {
    const buggy_time_flow *flow = &s->flow;
    if (flow->arrivals < flow->starts.count) return false;
    for (int32_t i = 0, first = 0; i < flow->starts.count; first += flow->lengths.at[i++]) {
        const buggy_cells path = {flow->paths.at + first, flow->lengths.at[i]};
        if (path.count - 1 > question->left->ticks || !buggy_path_holds(s->base.grid, question->forecast, path))
            return false;
    }
    return true;
}

static buggy_error give_answer(const time_solver *s, buggy_answer *answer) {
    const buggy_time_flow *flow = &s->flow;
    BUGGY_TRY(buggy_cell_list_append(&answer->path, buggy_cells_of(&flow->paths)));
    for (int32_t i = 0; i < flow->lengths.count; i++)
        BUGGY_TRY(BUGGY_PUSH(&answer->lengths, flow->lengths.at[i]));
    answer->dead_end = flow->dead_end;
    answer->status = flow->arrivals < flow->starts.count ? BUGGY_INFEASIBLE : BUGGY_OPTIMAL;
    if (!s->stale) return BUGGY_OK;
    answer->status = BUGGY_FEASIBLE;
    answer->remark = "This plan took several ticks to find, and was cheapest for the world as it was then.";
    return BUGGY_OK;
}

static buggy_error solve(buggy_solver *solver, const buggy_question *question, buggy_answer *answer) {
    time_solver *s = (time_solver *)solver;
    const buggy_time_flow *flow = &s->flow;
    answer->solver = BUGGY_SOLVER_NETWORK;
    if (s->paused && !solver->fresh && same_cells(&flow->starts, question->starts) &&
        same_cells(&flow->goals, question->goals))
        s->stale |= solver->changed.count > 0 || flow->network.forecast.count > 1 || question->forecast->count > 1 ||
                    flow->deadline != question->left->ticks;
    else
        BUGGY_TRY(begin(s, question));
    BUGGY_TRY(buggy_time_flow_advance(&s->flow, question->meter));
    if (flow->stage == BUGGY_FLOW_SOLVED && s->stale && !still_holds(s, question)) {
        BUGGY_TRY(begin(s, question));
        BUGGY_TRY(buggy_time_flow_advance(&s->flow, question->meter));
    }
    if (flow->stage != BUGGY_FLOW_SOLVED) {
        answer->resumable = !buggy_nodes_are_full(&flow->network.nodes);
        if (answer->resumable && !s->paused) BUGGY_TRY(keep_world(s));
        s->paused = answer->resumable;
        return BUGGY_OK;
    }
    s->paused = false;
    BUGGY_TRY(give_answer(s, answer));
    return s->by_glpk && !s->stale ? buggy_glpk_solve_layers(solver->grid, question, answer) : BUGGY_OK;
}

static void release(buggy_solver *solver) {
    time_solver *s = (time_solver *)solver;
    buggy_time_flow_release(&s->flow);
    buggy_pool_release(&s->old_world);
}

buggy_error buggy_time_solver_create(const buggy_grid *grid, bool by_glpk, buggy_solver **solver) {
    static const buggy_solver_kind kind = {.solve = solve, .release = release};
    BUGGY_TRY(buggy_solver_create(sizeof(time_solver), &kind, by_glpk ? BUGGY_SOLVER_GLPK : BUGGY_SOLVER_NETWORK, grid,
                                  solver));
    ((time_solver *)*solver)->by_glpk = by_glpk;
    return BUGGY_OK;
}

const buggy_tolls *buggy_time_solver_tolls(const buggy_solver *solver) {
    return &((const time_solver *)solver)->flow.tolls;
}
