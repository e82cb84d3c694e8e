#include "solvers/bounds.h"

#include <math.h>

enum {
    MULTIPLIER_TRIES = 8,
    PRICED_CELLS = 1 << 22, ///< Past this many cells x (1 + waypoints), the priced bounds take too much memory.
};

typedef struct finder {
    buggy_bounds *bounds;
    const buggy_grid *grid;
    const buggy_question *question;
    buggy_answer *answer;
    unsigned waypoints;
    bool in_time;
    buggy_spending least[BUGGY_QUANTITIES]; ///< What the route that is least in each quantity spends.
} finder;

static double lower_bound(const buggy_bounds *bounds, const buggy_bound *bound, buggy_index cell, unsigned waypoints,
                          const buggy_spending *spent) {
    const double total = spent->of[bound->bounded] + buggy_tour_distance(&bound->tour, cell, waypoints);
    if (bound->multiplier == 0) return total;
    return total - bound->multiplier * (bounds->limit.of[bound->priced] - spent->of[bound->priced]);
}

double buggy_bounds_promise(const buggy_bounds *bounds, buggy_index cell, unsigned waypoints,
                            const buggy_spending *spent) {
    double cost = 0;
    for (int32_t i = 0; i < bounds->count; i++) {
        const buggy_bound *bound = &bounds->at[i];
        const double least = lower_bound(bounds, bound, cell, waypoints, spent);
        if (least > bounds->limit.of[bound->bounded]) return INFINITY;
        if (bound->bounded == BUGGY_COST && least > cost) cost = least;
    }
    return cost;
}

static buggy_metric metric_of(const buggy_bound *bound) {
    buggy_spending mix = {{0}};
    mix.of[bound->priced] = bound->multiplier;
    mix.of[bound->bounded] = 1;
    return (buggy_metric){mix.of[BUGGY_COST], mix.of[BUGGY_TICKS], mix.of[BUGGY_ENERGY]};
}

/// Solves the next bound's tour, and keeps its route if it is the best so far. With no route it spends INFINITY.
static buggy_error try_bound(finder *f, buggy_quantity bounded, buggy_quantity priced, double multiplier,
                             buggy_spending *spent) {
    buggy_bounds *bounds = f->bounds;
    buggy_bound *bound = &bounds->at[bounds->count];
    bound->bounded = bounded;
    bound->priced = priced;
    bound->multiplier = multiplier;
    *spent = (buggy_spending){{INFINITY, INFINITY, INFINITY}};
    BUGGY_TRY(buggy_tour_solve(&bound->tour, f->grid, f->question, metric_of(bound), &f->in_time));
    if (!f->in_time || isinf(buggy_tour_distance(&bound->tour, f->question->from, f->waypoints))) return BUGGY_OK;

    BUGGY_TRY(buggy_tour_route(&bound->tour, f->grid, f->question->from, &bounds->trial));
    const buggy_rates price = buggy_route_price(f->grid, buggy_cells_of(&bounds->trial));
    *spent = (buggy_spending){{price.weight, bounds->trial.count - 1, price.energy}};
    if (bounded == BUGGY_COST) {
        const buggy_spending nothing = {{0}};
        f->answer->bound =
            fmax(f->answer->bound, lower_bound(bounds, bound, f->question->from, f->waypoints, &nothing));
    }
    for (int32_t q = 0; q < BUGGY_QUANTITIES; q++)
        if (spent->of[q] > bounds->limit.of[q]) return BUGGY_OK;
    bounds->limit.of[BUGGY_COST] = price.weight * (1 - BUGGY_COST_TOLERANCE);
    f->answer->status = BUGGY_FEASIBLE;
    f->answer->path.count = 0;
    return buggy_cell_list_append(&f->answer->path, buggy_cells_of(&bounds->trial));
}

static buggy_error add_plain_bound(finder *f, buggy_quantity quantity) {
    BUGGY_TRY(try_bound(f, quantity, quantity, 0, &f->least[quantity]));
    f->bounds->count++;
    return BUGGY_OK;
}

/// Seeks the best multiplier as Handler and Zang do: the one at which a route over the budget and a route within it
/// weigh the same, again and again, each new route replacing the one on its side.
static buggy_error add_priced_bound(finder *f, buggy_quantity bounded, buggy_quantity priced) {
    const double budget = f->bounds->limit.of[priced];
    if (isinf(budget) || (bounded != BUGGY_COST && isinf(f->bounds->limit.of[bounded]))) return BUGGY_OK;
    buggy_spending over = f->least[bounded];
    buggy_spending within = f->least[priced];
    int32_t tries = 0;
    for (; tries < MULTIPLIER_TRIES && f->in_time && over.of[priced] > budget; tries++) {
        const double multiplier = (within.of[bounded] - over.of[bounded]) / (over.of[priced] - within.of[priced]);
        if (!(multiplier > 0)) break;
        buggy_spending found;
        BUGGY_TRY(try_bound(f, bounded, priced, multiplier, &found));
        const double before = over.of[bounded] + multiplier * over.of[priced];
        if (buggy_at_most(before, found.of[bounded] + multiplier * found.of[priced])) tries = MULTIPLIER_TRIES;
        *(found.of[priced] > budget ? &over : &within) = found;
    }
    f->bounds->count += tries > 0;
    return BUGGY_OK;
}

static void explain_no_tour(const finder *f) {
    const buggy_tour *tour = &f->bounds->at[0].tour;
    const buggy_budget *left = f->question->left;
    const bool goal_in_reach = isfinite(tour->to_goal.distance[f->question->from]);
    buggy_answer_no_route(f->answer, goal_in_reach ? BUGGY_CAUSE_WAYPOINT : BUGGY_CAUSE_CUT_OFF);
    f->answer->dead_end.waypoint = -1; // With one-way moves, each waypoint alone may be possible.
    for (int32_t w = left->waypoint_count - 1; w >= 0; w--)
        if (isinf(buggy_tour_distance(tour, f->question->from, 1U << w)))
            f->answer->dead_end.waypoint = left->waypoints[w];
}

/// Adds the plain bound on a budget, and finds out whether that budget alone can be met.
static buggy_error check_budget(finder *f, buggy_quantity quantity, buggy_cause cause) {
    if (!f->in_time || isinf(f->bounds->limit.of[quantity])) return BUGGY_OK;
    BUGGY_TRY(add_plain_bound(f, quantity));
    if (!f->in_time || f->least[quantity].of[quantity] <= f->bounds->limit.of[quantity]) return BUGGY_OK;
    buggy_answer_no_route(f->answer, cause);
    f->answer->dead_end.needed = f->least[quantity].of[quantity];
    return BUGGY_OK;
}

buggy_error buggy_bounds_find(buggy_bounds *bounds, const buggy_grid *grid, const buggy_question *question,
                              buggy_answer *answer, bool *settled) {
    const buggy_budget *left = question->left;
    finder f = {bounds, grid, question, answer, (1U << left->waypoint_count) - 1, true, {{{0}}}};
    bounds->count = 0;
    bounds->limit = (buggy_spending){{INFINITY, left->ticks, left->energy * (1 + BUGGY_COST_TOLERANCE)}};
    *settled = true;

    BUGGY_TRY(add_plain_bound(&f, BUGGY_COST));
    if (!f.in_time) return BUGGY_OK;
    if (isinf(f.least[BUGGY_COST].of[BUGGY_COST])) explain_no_tour(&f);
    if (answer->status == BUGGY_FEASIBLE) answer->status = BUGGY_OPTIMAL; // The cheapest of all keeps the budgets.
    if (answer->status != BUGGY_TIMEOUT) return BUGGY_OK;

    BUGGY_TRY(check_budget(&f, BUGGY_TICKS, BUGGY_CAUSE_DEADLINE));
    if (answer->status == BUGGY_INFEASIBLE) return BUGGY_OK;
    BUGGY_TRY(check_budget(&f, BUGGY_ENERGY, BUGGY_CAUSE_ENERGY));
    if (answer->status == BUGGY_INFEASIBLE) return BUGGY_OK;

    if ((int64_t)grid->extent.count * (1 + left->waypoint_count) <= PRICED_CELLS) {
        BUGGY_TRY(add_priced_bound(&f, BUGGY_ENERGY, BUGGY_TICKS));
        BUGGY_TRY(add_priced_bound(&f, BUGGY_COST, BUGGY_TICKS));
        BUGGY_TRY(add_priced_bound(&f, BUGGY_COST, BUGGY_ENERGY));
    }
    *settled = !f.in_time || buggy_meter_is_out(question->meter);
    return BUGGY_OK;
}

void buggy_bounds_release(buggy_bounds *bounds) {
    for (int32_t i = 0; i < BUGGY_MAX_BOUNDS; i++)
        buggy_tour_release(&bounds->at[i].tour);
    free(bounds->trial.at);
}
