// The buggies of a run: where they are, what they plan, and what they have spent.
//
// Closing a tick only proposes each buggy's step. The steps are committed when the next tick opens, so that a report
// of where a buggy really is can take the place of its own.
#pragma once

#include "planner/plan.h"

typedef struct buggy_step {
    buggy_index to;
    buggy_rates price;
    bool ends_plan; ///< In a fleet: the buggy parks.
} buggy_step;

typedef struct buggy_rover {
    buggy_index cell;
    buggy_index reported; ///< For the next commit; -1 for no report.
    bool parked;          ///< It has left the grid, as only one of a fleet does.
    buggy_plan plan;
    buggy_step proposed;
} buggy_rover;

typedef struct buggy_ledger {
    buggy_rates driven;
    double distance;
    double idle_cost;
    int64_t waits;
} buggy_ledger;

typedef struct buggy_crew {
    bool is_fleet;
    BUGGY_LIST(buggy_rover) rovers; ///< By id.
    buggy_cell_list starts;         ///< The cells of those that have not parked.
    buggy_cell_list goals;          ///< Those with room, in rising order.
    buggy_index reported_goal;
    double energy_budget;
    buggy_budget left; ///< As of the last commit.
    buggy_ledger ledger;
    bool has_proposed;
} buggy_crew;

/// From a checked scenario. Release it even if this fails.
buggy_error buggy_crew_init(buggy_crew *crew, const buggy_scenario *scenario, const buggy_extent *extent);
void buggy_crew_release(buggy_crew *crew);

/// Each buggy is to take its plan's next step, or stay where it has none.
void buggy_crew_propose(buggy_crew *crew, const buggy_grid *grid);

typedef enum buggy_conduct {
    BUGGY_AS_PLANNED,
    BUGGY_STALLED, ///< A buggy on its own has stayed where it was. Its plan is as it was, too.
    BUGGY_STRAYED, ///< The plans no longer fit the buggies or the goal.
} buggy_conduct;

/// Makes the proposed steps, as corrected by reports.
buggy_conduct buggy_crew_commit(buggy_crew *crew, const buggy_grid *grid);

// What a commit would come to, if it were made now.
buggy_index buggy_crew_next_cell(const buggy_rover *rover);
bool buggy_crew_will_be_parked(const buggy_rover *rover);
bool buggy_crew_will_have_arrived(const buggy_crew *crew);
buggy_ledger buggy_crew_next_ledger(const buggy_crew *crew, const buggy_grid *grid);
