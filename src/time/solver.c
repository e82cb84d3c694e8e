// A solve that outlasts its budget goes on in the next tick, on a copy of the worlds that it began with.
//
// By the time that it ends, movers may have driven on and the deadline come nearer, so that its plans no longer hold.
// The next solve then asks about the tick at which it should itself be done, and the buggies set off at that tick.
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
    buggy_pool old_world;  ///< Owns a paused flow's forecast.
    int32_t ticks_spent;   ///< On the flow's question.
    int32_t ticks_early;   ///< Until the tick that the question is about.
    int32_t ticks_to_rest; ///< While the buggies drive, a solve that needs several ticks cannot end, so tries are
                           ///< spaced out.
    int32_t last_rest;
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

/// Takes up the question as it will be `early` ticks from now, if the buggies stay where they are.
static buggy_error begin(time_solver *s, const buggy_question *question, int32_t early) {
    buggy_pool_release(&s->old_world);
    s->paused = false;
    s->ticks_spent = 0;
    s->ticks_early = early < question->left->ticks ? early : 0;
    const int32_t last = question->forecast->count - 1;
    const int32_t skipped = s->ticks_early < last ? s->ticks_early : last;
    const buggy_forecast forecast = {question->forecast->layers + skipped, question->forecast->count - skipped};
    const buggy_budget left = {.ticks = question->left->ticks - s->ticks_early};
    buggy_question later = *question;
    later.forecast = &forecast;
    later.left = &left;
    return buggy_time_flow_begin(&s->flow, s->base.grid, &later);
}

static bool is_same_question(const time_solver *s, const buggy_question *question) {
    const buggy_forecast *old = &s->flow.network.forecast;
    unsigned differences = 0;
    for (int32_t layer = 0; layer < old->count || layer < question->forecast->count; layer++) {
        const uint8_t *then = buggy_forecast_layer(old, layer);
        const uint8_t *now = buggy_forecast_layer(question->forecast, layer);
        for (buggy_index cell = 0; cell < s->base.grid->extent.count; cell++)
            differences |= then[cell] ^ now[cell];
    }
    return !(differences & BUGGY_CELL_BLOCKED) && s->flow.deadline == question->left->ticks;
}

/// Whether the answer to another question can still be driven by all.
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

static buggy_error give_answer(time_solver *s, const buggy_question *question, bool exact, buggy_answer *answer) {
    const buggy_time_flow *flow = &s->flow;
    s->paused = false;
    s->last_rest = s->ticks_to_rest = 0;
    BUGGY_TRY(buggy_cell_list_append(&answer->path, buggy_cells_of(&flow->paths)));
    for (int32_t i = 0; i < flow->lengths.count; i++)
        BUGGY_TRY(BUGGY_PUSH(&answer->lengths, flow->lengths.at[i]));
    answer->dead_end = flow->dead_end;
    answer->blur = BUGGY_SEARCH_BLUR * buggy_answer_total(answer, s->base.grid).cost;
    answer->status = flow->arrivals < flow->starts.count ? BUGGY_INFEASIBLE : BUGGY_OPTIMAL;
    if (exact) return s->by_glpk ? buggy_glpk_solve_layers(s->base.grid, question, answer) : BUGGY_OK;
    answer->status = BUGGY_FEASIBLE;
    answer->remark = "This plan took several ticks to find, and was cheapest for the world as it was then.";
    return BUGGY_OK;
}

static buggy_error pause_flow(time_solver *s, const buggy_question *question, buggy_answer *answer) {
    if (question->plan.count > 0) s->ticks_to_rest = s->last_rest = 2 * s->last_rest + 1;
    answer->resumable = question->plan.count == 0 && !buggy_nodes_are_full(&s->flow.network.nodes);
    if (answer->resumable && !s->paused) BUGGY_TRY(keep_world(s));
    s->paused = answer->resumable;
    return BUGGY_OK;
}

static buggy_error work_on(time_solver *s, buggy_meter *meter) {
    if (s->flow.stage == BUGGY_FLOW_SOLVED) return BUGGY_OK;
    s->ticks_spent++;
    return buggy_time_flow_advance(&s->flow, meter);
}

static buggy_error solve(buggy_solver *solver, const buggy_question *question, buggy_answer *answer) {
    time_solver *s = (time_solver *)solver;
    const buggy_time_flow *flow = &s->flow;
    answer->solver = BUGGY_SOLVER_NETWORK;
    if (question->plan.count > 0 && s->ticks_to_rest > 0) {
        s->ticks_to_rest--;
        return BUGGY_OK;
    }
    if (!s->paused || solver->fresh || !same_cells(&flow->starts, question->starts) ||
        !same_cells(&flow->goals, question->goals))
        BUGGY_TRY(begin(s, question, 0));
    else if (s->ticks_early > 0)
        s->ticks_early--;
    BUGGY_TRY(work_on(s, question->meter));
    if (flow->stage != BUGGY_FLOW_SOLVED || s->ticks_early > 0) return pause_flow(s, question, answer);
    const bool exact = !s->paused || is_same_question(s, question);
    if (exact || still_holds(s, question)) return give_answer(s, question, exact, answer);
    BUGGY_TRY(begin(s, question, s->ticks_spent + s->ticks_spent / 4 + 1));
    return pause_flow(s, question, answer);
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
