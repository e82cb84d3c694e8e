// Exact label setting, backwards from the goal.
//
// A label is the end of a route: where it begins, which waypoints it lacks, and what it spends. Labels are extended in
// the order of a lower bound on the whole route's cost. One that another at the same place matches or beats in
// everything is dropped, as is one that the bounds rule out. The end of a route does not depend on where the buggy is,
// so the work goes on while it drives, for as long as its limits only tighten.
#pragma once

#include "solvers/labels/bounds.h"
#include "solvers/labels/fronts.h"

typedef struct buggy_label {
    double cost, energy;
    int32_t ticks;
    buggy_index cell;
    int32_t parent;
    uint16_t direction; ///< From its parent's cell to its own.
    uint8_t lacks;
    bool beaten;
} buggy_label;

/// One bound, as it applies in this tick.
typedef struct buggy_sieve {
    double head_start;
    double most;      ///< What the bound's mix may come to, from the buggy on.
    double allowance; ///< At the anchor, since the queue's keys must keep their meaning.
} buggy_sieve;

/// All zeros is an empty one.
typedef struct buggy_setting {
    BUGGY_LIST(buggy_label) labels;
    buggy_fronts fronts;
    buggy_queue queue;
    buggy_sieve sieves[BUGGY_MAX_BOUNDS];
    buggy_spending limit; ///< The errand's, as the sieves have it.
    double key_offset;    ///< Makes a key a lower bound on the cost from the buggy.
    int32_t sieve_steps;  ///< What a meter is charged for putting a label through them.
    int32_t first_sifted; ///< The labels from this one on have passed them as they now are.
    buggy_cell_list scratch;
} buggy_setting;

/// The bounds must be complete.
buggy_error buggy_setting_begin(buggy_setting *setting, const buggy_bounds *bounds, buggy_errand *errand);

/// Takes up a new tick. `*holds` is false if a limit has loosened, so that a label that was dropped might be needed.
buggy_error buggy_setting_resume(buggy_setting *setting, const buggy_bounds *bounds, buggy_errand *errand, bool *holds);

/// Extends labels until none can beat the errand's best route, or it is misled, or the meter or the room runs out,
/// or it has spent that many steps.
buggy_error buggy_setting_advance(buggy_setting *setting, const buggy_bounds *bounds, buggy_errand *errand,
                                  int64_t steps);

/// Takes up a bound that has been added.
void buggy_setting_refit(buggy_setting *setting, const buggy_bounds *bounds, const buggy_errand *errand);

/// A lower bound on the cost of any route from the buggy that beats the best.
double buggy_setting_least_cost(const buggy_setting *setting);

bool buggy_setting_is_full(const buggy_setting *setting);

void buggy_setting_release(buggy_setting *setting);
