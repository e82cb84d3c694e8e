// What label setting knows before it starts: lower bounds on what any route must still spend, and a route to beat.
//
// For a multiplier m >= 0, any way on from a cell that keeps within the ticks left costs at least
//     tour(cost + m * ticks) - m * (ticks left),
// and likewise for other pairs of quantities. This is Lagrangian relaxation. At the best m, with one budget and no
// waypoint, it equals the value of the LP relaxation.
#pragma once

#include "solvers/tour.h"

typedef enum buggy_quantity { BUGGY_COST, BUGGY_TICKS, BUGGY_ENERGY, BUGGY_QUANTITIES } buggy_quantity;

typedef struct buggy_spending {
    double of[BUGGY_QUANTITIES];
} buggy_spending;

typedef struct buggy_bound {
    buggy_quantity bounded;
    buggy_quantity priced; ///< The budget that `multiplier` prices.
    double multiplier;
    buggy_tour tour;
} buggy_bound;

enum { BUGGY_MAX_BOUNDS = 6 }; // Three plain, and one for each pair.

/// All zeros is an empty one.
typedef struct buggy_bounds {
    buggy_bound at[BUGGY_MAX_BOUNDS];
    int32_t count;
    buggy_spending limit; ///< The budgets, and for cost the best route's: a route must beat it to matter.
    buggy_cell_list trial;
} buggy_bounds;

/// Works out the bounds, and leaves in `answer` the best route that it met, or a proof that there is none.
/// `*settled` is true if label setting has nothing to add, or no time.
buggy_error buggy_bounds_find(buggy_bounds *bounds, const buggy_grid *grid, const buggy_question *question,
                              buggy_answer *answer, bool *settled);
void buggy_bounds_release(buggy_bounds *bounds);

/// A lower bound on the cost of any route that begins with this spending, or INFINITY if none can both keep the
/// budgets and beat the best route.
double buggy_bounds_promise(const buggy_bounds *bounds, buggy_index cell, unsigned waypoints,
                            const buggy_spending *spent);
