// Exact label setting for a deadline, an energy budget and waypoints.
//
// A label is the start of a route: where it is, which waypoints it has left, and what it has spent. Labels are
// extended in the order of a lower bound on their final cost, so the first to finish is cheapest. One that another
// at the same place matches or beats in everything is dropped, as is one that the bounds rule out.
#include "solvers/solvers.h"

#include "solvers/bounds.h"

#include <math.h>

enum { MAX_LABELS = 4000000 }; // Some 300 MB. Reaching it counts as running out of time.

typedef struct label {
    buggy_spending spent;
    buggy_index cell;
    int32_t parent;
    int32_t next; ///< In its bucket.
    uint8_t waypoints;
    bool beaten;
} label;

typedef struct labels {
    buggy_solver base;
    buggy_bounds bounds;
    BUGGY_LIST(label) all;
    int32_t *buckets; ///< The first unbeaten label of each place, by a hash of the place; -1 for none.
    int32_t bucket_count;
    buggy_queue queue;
} labels;

static buggy_error empty_buckets(labels *l, int32_t waypoint_count) {
    const int64_t places = (int64_t)l->base.grid->extent.count << waypoint_count;
    if (!l->buckets) {
        l->bucket_count = (int32_t)(places < MAX_LABELS ? places : MAX_LABELS);
        BUGGY_TRY(BUGGY_NEW(l->buckets, l->bucket_count));
    }
    for (int32_t i = 0; i < l->bucket_count; i++)
        l->buckets[i] = -1;
    return BUGGY_OK;
}

static int32_t *bucket_of(const labels *l, const label *place) {
    return &l->buckets[((int64_t)place->waypoints * l->base.grid->extent.count + place->cell) % l->bucket_count];
}

/// The margin lets routes with the same moves in another order tie in spite of rounding.
static bool covers(const buggy_spending *a, const buggy_spending *b) {
    return a->of[BUGGY_TICKS] <= b->of[BUGGY_TICKS] && a->of[BUGGY_COST] <= b->of[BUGGY_COST] * (1 + 1e-13) &&
           a->of[BUGGY_ENERGY] <= b->of[BUGGY_ENERGY] * (1 + 1e-13);
}

/// False if an older label covers the new one. Older labels that the new one covers are unlinked.
static bool survives(labels *l, const label *fresh) {
    for (int32_t *link = bucket_of(l, fresh); *link >= 0;) {
        label *old = &l->all.at[*link];
        if (old->cell == fresh->cell && old->waypoints == fresh->waypoints) {
            if (covers(&old->spent, &fresh->spent)) return false;
            old->beaten = covers(&fresh->spent, &old->spent);
        }
        if (old->beaten)
            *link = old->next;
        else
            link = &old->next;
    }
    return true;
}

/// There must be room for it.
static void offer(labels *l, label fresh) {
    const double promise = buggy_bounds_promise(&l->bounds, fresh.cell, fresh.waypoints, &fresh.spent);
    if (isinf(promise) || !survives(l, &fresh)) return;
    int32_t *bucket = bucket_of(l, &fresh);
    fresh.next = *bucket;
    *bucket = l->all.count;
    buggy_queue_push(&l->queue, promise, l->all.count);
    l->all.at[l->all.count++] = fresh;
}

static buggy_error make_room(labels *l, int32_t more) {
    BUGGY_TRY(BUGGY_RESERVE(&l->all, (int64_t)l->all.count + more));
    return buggy_queue_make_room(&l->queue, more);
}

static buggy_error extend(labels *l, int32_t index, const buggy_budget *left) {
    const buggy_grid *grid = l->base.grid;
    const label from = l->all.at[index];
    buggy_moves moves;
    buggy_list_moves(grid, from.cell, BUGGY_OUTWARD, &moves);
    BUGGY_TRY(make_room(l, moves.count));
    for (int32_t m = 0; m < moves.count; m++) {
        const buggy_rates price = buggy_move_price(grid, from.cell, moves.at[m]);
        label next = {.spent = from.spent, .cell = from.cell + grid->directions[moves.at[m]].offset, .parent = index};
        next.waypoints = (uint8_t)(from.waypoints & ~buggy_waypoints_at(left, next.cell));
        next.spent.of[BUGGY_COST] += price.weight;
        // What has no budget is not counted, so that it keeps no label alive.
        if (isfinite(left->ticks)) next.spent.of[BUGGY_TICKS]++;
        if (isfinite(left->energy)) next.spent.of[BUGGY_ENERGY] += price.energy;
        offer(l, next);
    }
    return BUGGY_OK;
}

static buggy_error trace(const labels *l, int32_t index, buggy_answer *answer) {
    answer->path.count = 0;
    for (; index >= 0; index = l->all.at[index].parent)
        BUGGY_TRY(BUGGY_PUSH(&answer->path, l->all.at[index].cell));
    buggy_route_reverse(&answer->path);
    answer->status = BUGGY_OPTIMAL;
    return BUGGY_OK;
}

static buggy_error set_labels(labels *l, const buggy_question *question, buggy_answer *answer) {
    l->all.count = 0;
    buggy_queue_clear(&l->queue);
    BUGGY_TRY(empty_buckets(l, question->left->waypoint_count));
    BUGGY_TRY(make_room(l, 1));
    offer(l, (label){.cell = question->from,
                     .parent = -1,
                     .waypoints = (uint8_t)((1U << question->left->waypoint_count) - 1)});
    while (!buggy_queue_is_empty(&l->queue)) {
        if (l->all.count > MAX_LABELS || buggy_meter_spend(question->meter, 4 * buggy_visit_steps(l->base.grid))) {
            answer->bound = fmax(answer->bound, l->queue.level);
            return BUGGY_OK;
        }
        const int32_t index = buggy_queue_pop(&l->queue);
        const label *next = &l->all.at[index];
        if (next->beaten) continue;
        if (next->cell == question->to && next->waypoints == 0) return trace(l, index, answer);
        BUGGY_TRY(extend(l, index, question->left));
    }
    // Nothing beats the route that the bounds found. If they found none, each budget alone could still be met.
    if (answer->status == BUGGY_FEASIBLE)
        answer->status = BUGGY_OPTIMAL;
    else
        buggy_answer_no_route(answer, BUGGY_CAUSE_DEADLINE_AND_ENERGY);
    return BUGGY_OK;
}

static buggy_error solve(buggy_solver *solver, const buggy_question *question, buggy_answer *answer) {
    labels *l = (labels *)solver;
    bool settled;
    BUGGY_TRY(buggy_bounds_find(&l->bounds, solver->grid, question, answer, &settled));
    if (!settled) BUGGY_TRY(set_labels(l, question, answer));
    if (answer->status == BUGGY_FEASIBLE) answer->remark = "Time ran out before this route was proven cheapest.";
    return BUGGY_OK;
}

static void release(buggy_solver *solver) {
    labels *l = (labels *)solver;
    buggy_bounds_release(&l->bounds);
    buggy_queue_release(&l->queue);
    free(l->all.at);
    free(l->buckets);
}

buggy_error buggy_labels_create(const buggy_grid *grid, buggy_solver **solver) {
    static const buggy_solver_kind kind = {.solve = solve, .release = release};
    return buggy_solver_create(sizeof(labels), &kind, BUGGY_SOLVER_LABELS, grid, solver);
}
