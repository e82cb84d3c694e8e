// The proof of a flow over time: a toll on each place that is full, and the bound that any such tolls give.
//
// Let each buggy take its own cheapest way, heedless of the others, paying the tolls. No plan for the fleet pays a
// toll more often than its place has room, so it costs at least the sum of those ways less all the tolls. Where driving
// is free and each toll is 1, the same sum bounds from below how many cannot arrive, and the tolled places are a cut.
#pragma once

#include "solvers/solver.h"

typedef struct buggy_toll {
    buggy_bottleneck place;
    double price;
} buggy_toll;

/// All zeros is an empty one.
typedef struct buggy_tolls {
    BUGGY_LIST(buggy_toll) all;
    bool needs_deadline; ///< The bound falls short if later ways are allowed.
} buggy_tolls;

/// The least that the fleet's plans can cost; or with `counting`, the fewest buggies that can be left without one.
/// It shares nothing with the solver, and trusts nothing about the tolls.
buggy_error buggy_tolls_bound(const buggy_tolls *tolls, const buggy_grid *grid, const buggy_question *question,
                              bool counting, double *bound);
