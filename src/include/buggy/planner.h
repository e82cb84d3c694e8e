// The planner. A part of buggy.h.
#ifndef BUGGY_PLANNER_H
#define BUGGY_PLANNER_H

#include "frame.h"

typedef struct buggy_planner buggy_planner;

typedef struct buggy_planner_options {
    bool live;   ///< End only by reaching the goal.
    bool smooth; ///< Give each plan a smoothed line.
    bool verify; ///< Check each frame apart from the solver.
} buggy_planner_options;

/// All off.
buggy_planner_options buggy_default_planner_options(void);

/// `options` may be NULL.
buggy_error buggy_planner_create(const buggy_scenario *scenario, const buggy_planner_options *options,
                                 buggy_planner **planner);
void buggy_planner_destroy(buggy_planner *planner);

/// Runs one tick: brings the world to it, plans, and moves one cell. `*frame` is NULL once the run has ended.
/// After an error the tick is still open, and may be stepped again.
buggy_error buggy_planner_step(buggy_planner *planner, const buggy_frame **frame);

/// A report from a live feed.
typedef struct buggy_update {
    buggy_shapes add;
    buggy_shapes remove;    ///< Applies before `add`.
    const buggy_cell *cell; ///< Where the buggy really is, or NULL.
    const buggy_cell *goal; ///< A new goal, or NULL.
} buggy_update;

/// Queues a report for the next tick, to apply after that tick's events. On an error nothing changes.
buggy_error buggy_planner_update(buggy_planner *planner, const buggy_update *update);

typedef struct buggy_route {
    buggy_status status;
    double cost; ///< NAN where there is none.
    buggy_cells path;
} buggy_route;

/// One query from scratch on the world as it stands, with no side constraints. The run is left as it was.
buggy_error buggy_planner_route(buggy_planner *planner, buggy_cell from, buggy_cell to, buggy_route *route);

/// How the run has ended, or BUGGY_RUNNING.
buggy_outcome buggy_planner_outcome(const buggy_planner *planner);

/// The run so far.
buggy_error buggy_planner_summary(const buggy_planner *planner, buggy_summary *summary);

#endif
