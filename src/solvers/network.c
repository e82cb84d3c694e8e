// The flow LP solved through its network structure, by the primal-dual method.
//
// The solver keeps a potential y for every cell that is dual feasible, y(tail) <= cost + y(head) on every allowed
// arc, with y(goal) = 0. So y is a lower bound on the cost to go, and a route of cost y(buggy) is proven cheapest.
//
// - A first solve is A* backwards from the goal. Settled cells get their true distances, and the rest a formula.
// - A new obstacle only takes arcs away, so y stays feasible. A repair is Dijkstra's method on the reduced costs,
//   which is A* forwards with y as its heuristic; it then raises y on the cells it settled, as successive shortest
//   paths does.
// - A removed obstacle brings arcs back, and y is lowered from them outward until it is feasible again.
//
// Everything here is in units of the cell size.
#include "solvers/solvers.h"

#include "base/queue.h"

#include <math.h>
#include <string.h>

enum {
    LABELLED = 1, ///< The first search has put a tentative distance in `potential`.
    STORED = 2,   ///< `potential` holds y.
    REACHED = 4,  ///< The repair in hand has put a tentative cost in `spent`.
    SETTLED = 8,  ///< That cost is final.
};

typedef enum phase {
    EMPTY,
    SEARCHING, ///< The first search ran out of time, and goes on if the next question is the same.
    PRICED,    ///< y is feasible.
} phase;

typedef struct network {
    buggy_solver base;
    phase phase;
    uint8_t *marks;
    double *potential;
    double *spent;
    uint16_t *link; ///< The direction back along the search that last labelled a cell.
    buggy_queue queue;
    buggy_cell_list scratch;

    buggy_index goal, anchor; ///< The two ends of the first search.
    buggy_point goal_point, anchor_point;
    double anchor_cost;
    int64_t search_work; ///< The cells that the first search settled.
    int64_t repair_work; ///< The cells that repairs have settled since, their routes aside.
} network;

/// A cell that the first search did not settle lies on no route from the anchor cheaper than anchor_cost.
static inline double potential_at(const network *n, buggy_index cell, const buggy_point *point) {
    if (n->marks[cell] & STORED) return n->potential[cell];
    const double direct = buggy_estimate(n->base.grid, point, &n->goal_point);
    const double implied = n->anchor_cost - buggy_estimate(n->base.grid, point, &n->anchor_point);
    return direct > implied ? direct : implied;
}

static inline double cost_of(const buggy_grid *grid, buggy_index cell, const buggy_direction *step) {
    return step->search_length * buggy_rates_between(grid, cell, cell + step->offset).weight;
}

static buggy_error begin_queue(network *n, double key, buggy_index cell) {
    buggy_queue_clear(&n->queue);
    BUGGY_TRY(buggy_queue_make_room(&n->queue, 1));
    buggy_queue_push(&n->queue, key, cell);
    return BUGGY_OK;
}

static buggy_error follow_links(const network *n, buggy_index cell, buggy_index end, buggy_cell_list *path) {
    BUGGY_TRY(BUGGY_PUSH(path, cell));
    while (cell != end) {
        cell += n->base.grid->directions[n->link[cell]].offset;
        BUGGY_TRY(BUGGY_PUSH(path, cell));
    }
    return BUGGY_OK;
}

static buggy_error begin_search(network *n, const buggy_question *question) {
    const buggy_extent *extent = &n->base.grid->extent;
    if (!n->potential) BUGGY_TRY(BUGGY_NEW(n->potential, extent->count));
    if (!n->link) BUGGY_TRY(BUGGY_NEW(n->link, extent->count));
    if (!n->marks) BUGGY_TRY(BUGGY_NEW(n->marks, extent->count));
    memset(n->marks, 0, (size_t)extent->count);
    n->goal = question->to;
    n->anchor = question->from;
    n->goal_point = buggy_point_of(extent, n->goal);
    n->anchor_point = buggy_point_of(extent, n->anchor);
    n->search_work = n->repair_work = 0;
    n->potential[n->goal] = 0;
    n->phase = SEARCHING;
    return begin_queue(n, buggy_estimate(n->base.grid, &n->goal_point, &n->anchor_point), n->goal);
}

static inline void label_tails(network *n, buggy_index cell) {
    const buggy_grid *grid = n->base.grid;
    const buggy_point point = buggy_point_of(&grid->extent, cell);
    // In locals, since a store through a byte pointer would make the compiler load them all again.
    const buggy_direction *directions = grid->directions;
    uint8_t *marks = n->marks;
    double *potential = n->potential;
    const double here = potential[cell];
    const double weight = buggy_rates_at(grid, cell).weight;
    buggy_moves moves;
    buggy_list_moves(grid, cell, BUGGY_INWARD, &moves);
    for (int32_t m = 0; m < moves.count; m++) {
        const buggy_direction *step = &directions[moves.at[m]];
        const buggy_index tail = cell + step->offset;
        const uint8_t mark = marks[tail];
        if (mark & STORED) continue;
        const double distance = here + step->search_length * ((weight + buggy_rates_at(grid, tail).weight) / 2);
        if (mark && potential[tail] <= distance) continue;
        marks[tail] = LABELLED;
        potential[tail] = distance;
        n->link[tail] = step->opposite;
        const buggy_point next = buggy_point_after(grid, &point, step);
        buggy_queue_push(&n->queue, distance + buggy_estimate(grid, &next, &n->anchor_point), tail);
    }
}

static buggy_error search(network *n, buggy_meter *meter, buggy_answer *answer) {
    while (!buggy_queue_is_empty(&n->queue)) {
        answer->resumable = buggy_meter_spend(meter, buggy_visit_steps(n->base.grid));
        if (answer->resumable) return BUGGY_OK;
        const buggy_index cell = buggy_queue_pop(&n->queue);
        if (n->marks[cell] & STORED) continue;
        n->marks[cell] = STORED;
        n->search_work++;
        if (cell == n->anchor) {
            n->anchor_cost = n->potential[cell];
            n->phase = PRICED;
            answer->status = BUGGY_OPTIMAL;
            return follow_links(n, cell, n->goal, &answer->path);
        }
        BUGGY_TRY(buggy_queue_make_room(&n->queue, n->base.grid->direction_count));
        label_tails(n, cell);
    }
    n->phase = EMPTY;
    buggy_answer_no_route(answer, BUGGY_CAUSE_CUT_OFF);
    return BUGGY_OK;
}

/// Lowers the potential of each cell that can move to this one, where that arc's reduced cost is negative.
static void lower_tails(network *n, buggy_index cell) {
    const buggy_grid *grid = n->base.grid;
    const buggy_point point = buggy_point_of(&grid->extent, cell);
    const double here = potential_at(n, cell, &point);
    buggy_moves moves;
    buggy_list_moves(grid, cell, BUGGY_INWARD, &moves);
    for (int32_t m = 0; m < moves.count; m++) {
        const buggy_direction *step = &grid->directions[moves.at[m]];
        const buggy_index tail = cell + step->offset;
        const buggy_point next = buggy_point_after(grid, &point, step);
        const double through = here + cost_of(grid, cell, step);
        if (through >= potential_at(n, tail, &next) * (1 - 1e-14)) continue;
        n->marks[tail] |= STORED;
        n->potential[tail] = through;
        buggy_queue_push(&n->queue, through, tail);
    }
}

/// Whether repairs have cost as much as a new first search would, which also gives sharper potentials.
static bool is_worn_out(const network *n) {
    return n->repair_work > n->search_work + 256;
}

static buggy_error restore_feasibility(network *n) {
    const buggy_grid *grid = n->base.grid;
    buggy_cell_list *freed = &n->base.changed;
    int32_t kept = 0;
    for (int32_t i = 0; i < freed->count; i++)
        if (!buggy_is_blocked(grid, freed->at[i])) freed->at[kept++] = freed->at[i];
    freed->count = kept;
    // Both ends of an arc that has come back lie next to a freed cell.
    BUGGY_TRY(buggy_list_affected(grid, buggy_cells_of(freed), &n->scratch));
    buggy_queue_clear(&n->queue);
    for (int32_t seed = 0; !is_worn_out(n) && (seed < n->scratch.count || !buggy_queue_is_empty(&n->queue));) {
        const bool seeding = seed < n->scratch.count;
        const buggy_index cell = seeding ? n->scratch.at[seed++] : buggy_queue_pop(&n->queue);
        if (buggy_is_blocked(grid, cell)) continue;
        BUGGY_TRY(buggy_queue_make_room(&n->queue, grid->direction_count));
        lower_tails(n, cell);
        n->repair_work += !seeding;
    }
    return BUGGY_OK;
}

static inline void reach_heads(network *n, buggy_index cell) {
    const buggy_grid *grid = n->base.grid;
    const buggy_point point = buggy_point_of(&grid->extent, cell);
    const double here = n->spent[cell];
    buggy_moves moves;
    buggy_list_moves(grid, cell, BUGGY_OUTWARD, &moves);
    for (int32_t m = 0; m < moves.count; m++) {
        const buggy_direction *step = &grid->directions[moves.at[m]];
        const buggy_index head = cell + step->offset;
        const uint8_t mark = n->marks[head];
        if (mark & SETTLED) continue;
        const double spent = here + cost_of(grid, cell, step);
        if (!(mark & REACHED))
            n->scratch.at[n->scratch.count++] = head;
        else if (n->spent[head] <= spent)
            continue;
        n->marks[head] = mark | REACHED;
        n->spent[head] = spent;
        n->link[head] = step->opposite;
        const buggy_point next = buggy_point_after(grid, &point, step);
        buggy_queue_push(&n->queue, spent + potential_at(n, head, &next), head);
    }
}

/// Searches forwards, listing the cells that it marks in `scratch`. It leaves a time-out if it stops early.
static buggy_error reach_goal(network *n, const buggy_question *question, buggy_answer *answer) {
    const buggy_grid *grid = n->base.grid;
    n->scratch.count = 0;
    BUGGY_TRY(BUGGY_PUSH(&n->scratch, question->from));
    BUGGY_TRY(begin_queue(n, 0, question->from));
    n->marks[question->from] |= REACHED;
    n->spent[question->from] = 0;
    while (!buggy_queue_is_empty(&n->queue)) {
        if (is_worn_out(n) || buggy_meter_spend(question->meter, buggy_visit_steps(grid))) return BUGGY_OK;
        const buggy_index cell = buggy_queue_pop(&n->queue);
        if (n->marks[cell] & SETTLED) continue;
        n->marks[cell] |= SETTLED;
        n->repair_work++;
        if (cell == n->goal) {
            answer->status = BUGGY_OPTIMAL;
            return follow_links(n, cell, question->from, &answer->path);
        }
        BUGGY_TRY(buggy_queue_make_room(&n->queue, grid->direction_count));
        BUGGY_TRY(BUGGY_RESERVE(&n->scratch, (int64_t)n->scratch.count + grid->direction_count));
        reach_heads(n, cell);
    }
    buggy_answer_no_route(answer, BUGGY_CAUSE_CUT_OFF);
    return BUGGY_OK;
}

static buggy_error repair(network *n, const buggy_question *question, buggy_answer *answer) {
    if (!n->spent) BUGGY_TRY(BUGGY_NEW(n->spent, n->base.grid->extent.count));
    BUGGY_TRY(restore_feasibility(n));
    BUGGY_TRY(reach_goal(n, question, answer));
    const bool found = answer->status == BUGGY_OPTIMAL;
    for (int32_t i = 0; i < n->scratch.count; i++) {
        const buggy_index cell = n->scratch.at[i];
        if (found && (n->marks[cell] & SETTLED)) {
            n->potential[cell] = n->spent[n->goal] - n->spent[cell];
            n->marks[cell] |= STORED;
        }
        n->marks[cell] &= STORED;
    }
    buggy_route_reverse(&answer->path);
    n->repair_work -= answer->path.count;
    return BUGGY_OK;
}

static buggy_error solve(buggy_solver *solver, const buggy_question *question, buggy_answer *answer) {
    network *n = (network *)solver;
    if (solver->fresh || question->to != n->goal) n->phase = EMPTY;
    if (n->phase == PRICED) {
        BUGGY_TRY(repair(n, question, answer));
        if (answer->status != BUGGY_TIMEOUT) return BUGGY_OK;
    }
    const bool resumes = n->phase == SEARCHING && solver->changed.count == 0 && question->from == n->anchor;
    if (!resumes) BUGGY_TRY(begin_search(n, question));
    return search(n, question->meter, answer);
}

static bool duals(const buggy_solver *solver, double *by_cell) {
    const network *n = (const network *)solver;
    if (n->phase != PRICED) return false;
    const buggy_extent *extent = &solver->grid->extent;
    const buggy_box all = buggy_extent_box(extent);
    buggy_point point = all.low;
    for (buggy_index cell = 0; cell < extent->count; cell++, buggy_box_next(&all, 0, extent->axes, &point))
        by_cell[cell] = potential_at(n, cell, &point) * solver->grid->cell_size;
    return true;
}

static void release(buggy_solver *solver) {
    network *n = (network *)solver;
    free(n->marks);
    free(n->potential);
    free(n->spent);
    free(n->link);
    free(n->scratch.at);
    buggy_queue_release(&n->queue);
}

buggy_error buggy_network_create(const buggy_grid *grid, buggy_solver **solver) {
    static const buggy_solver_kind kind = {.solve = solve, .duals = duals, .release = release};
    return buggy_solver_create(sizeof(network), &kind, BUGGY_SOLVER_NETWORK, grid, solver);
}
