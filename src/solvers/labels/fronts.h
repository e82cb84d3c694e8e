// For each place, the labels there that no other matches or beats in everything, from the cheapest on.
#pragma once

#include "base/numbering.h"

typedef struct buggy_rival {
    double cost, energy;
    int32_t ticks;
    int32_t label;
} buggy_rival;

typedef struct buggy_front {
    int32_t first; ///< In `rivals`.
    int32_t count, capacity;
} buggy_front;

/// All zeros is an empty one.
typedef struct buggy_fronts {
    buggy_numbering places;
    BUGGY_LIST(buggy_front) at;
    BUGGY_LIST(buggy_rival) rivals;
    bool two_budgets; ///< With only one, a dearer rival always uses less of it, so that only neighbours are compared.
} buggy_fronts;

void buggy_fronts_clear(buggy_fronts *fronts, bool two_budgets);

/// Valid until another place is first asked for.
buggy_error buggy_front_at(buggy_fronts *fronts, uint32_t place, buggy_front **front);

/// Adds a rival unless one there covers it, and takes out those that it covers. Their labels are appended to `beaten`.
buggy_error buggy_front_admit(buggy_fronts *fronts, buggy_front *front, buggy_rival fresh, bool *admitted,
                              buggy_cell_list *beaten);

void buggy_fronts_release(buggy_fronts *fronts);
