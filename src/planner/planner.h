// The replan loop's state, shared by the files of this folder.
#pragma once

#include "planner/plan.h"
#include "planner/statistics.h"
#include "planner/verify.h"
#include "solvers/solvers.h"
#include "world/world.h"

/// How far the tick in hand has got. A call that fails leaves it where it was, so that it can be made again.
typedef enum buggy_stage {
    BUGGY_STAGE_BETWEEN,
    BUGGY_STAGE_OPEN,    ///< The world is at the tick.
    BUGGY_STAGE_PLANNED, ///< The plan and the answer are the tick's.
} buggy_stage;

enum { BUGGY_MESSAGE_SIZE = 480 };

struct buggy_planner {
    buggy_world world;
    buggy_planner_options options;
    buggy_solver_settings settings; ///< In force.
    int64_t max_ticks;
    double tick_ms;
    double deadline;
    bool constrained;

    int64_t tick;
    buggy_stage stage;
    buggy_outcome outcome;
    buggy_index cell, goal;
    buggy_index reported_cell, reported_goal; ///< For the next tick; -1 for no report.
    buggy_budget left;
    buggy_rates driven;
    int32_t timeouts; ///< In a row, in an unchanged world.
    double opened_at;
    buggy_meter meter;

    buggy_solver *solver;
    buggy_answer answer;
    buggy_plan plan;
    buggy_dead_end dead_end; ///< The last proof that there is no route, for as long as it holds.

    buggy_solver *query_solver; ///< For single queries, which must not disturb the run's.
    buggy_answer query_answer;
    buggy_model asked; ///< The model that an outside solver has in hand. It has no rows otherwise.

    buggy_frame frame;
    char message[BUGGY_MESSAGE_SIZE];
    buggy_cell_list smoothed;
    buggy_timings timings;
    buggy_verifier verifier;
};

/// Brings the world to the next tick, unless one is open.
buggy_error buggy_tick_open(buggy_planner *planner);

/// Makes the frame of a planned tick, and moves the buggy.
buggy_error buggy_tick_close(buggy_planner *planner, const buggy_frame **frame);

/// The open tick, as a solver sees it.
buggy_question buggy_tick_question(buggy_planner *planner);

/// Plans the open tick if that needs no solver: an end is blocked, or the last answer still holds.
bool buggy_replan_without_solver(buggy_planner *planner);

/// Plans the open tick from the solver's answer in `planner->answer`.
buggy_error buggy_replan_from_answer(buggy_planner *planner);

/// Writes the planned tick's message.
void buggy_write_message(buggy_planner *planner);
