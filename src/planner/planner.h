// The replan loop's state, shared by the files of this folder.
//
//     world -> knowledge -> question -> solver -> plans -> frame
//                                         | meter            | commit, or correct
#pragma once

#include "knowledge/knowledge.h"
#include "planner/approach.h"
#include "planner/crew.h"
#include "planner/standing.h"
#include "planner/statistics.h"
#include "planner/verify.h"
#include "solvers/solvers.h"

/// How far the tick in hand has got. A call that fails leaves it where it was, so that it can be made again.
typedef enum buggy_stage {
    BUGGY_STAGE_BETWEEN,
    BUGGY_STAGE_COMMITTED, ///< The buggies are where the tick finds them.
    BUGGY_STAGE_ADVANCED,  ///< So is the world.
    BUGGY_STAGE_OPEN,      ///< What is known of it has been held against the plans.
    BUGGY_STAGE_ANSWERED,  ///< The answer is the tick's.
    BUGGY_STAGE_PLANNED,   ///< So are the plans.
} buggy_stage;

/// What the plans of all the buggies have in common.
typedef struct buggy_plans {
    buggy_standing standing;
    bool complete;           ///< Each leads to a goal. Otherwise some are empty, or the one is an approach.
    bool changed;            ///< Since the last frame, they have done more than lose their first step.
    double blur;             ///< How much dearer than the cheapest they may be, by rounding.
    buggy_dead_end dead_end; ///< Why not all can arrive.
    bool wants_approach;     ///< The dead end is new, or the search for a way has not ended.
} buggy_plans;

enum { BUGGY_MESSAGE_SIZE = 480 };

struct buggy_planner {
    buggy_planner_options options;
    buggy_solver_settings settings; ///< In force.
    int64_t max_ticks;
    double tick_ms;
    double deadline;
    bool constrained;
    bool over_time;
    bool approaches;

    buggy_world world;
    buggy_knowledge knowledge;
    buggy_crew crew;
    buggy_plans plans;

    int64_t tick;
    buggy_stage stage;
    buggy_outcome outcome;
    int32_t timeouts; ///< In a row, in an unchanged world, with no work kept.
    int64_t collisions;
    double opened_at;
    buggy_meter meter;

    buggy_solver *solver;
    buggy_answer answer;
    buggy_approach approach;

    buggy_solver *query_solver; ///< For single queries, which must not disturb the run's.
    buggy_answer query_answer;
    buggy_solver *referee; ///< A second opinion, which keeps nothing from one question to the next.
    buggy_answer ruling;
    buggy_model asked; ///< The model that an outside solver has in hand. It has no rows otherwise.
    buggy_model shown; ///< That of buggy_planner_model.

    buggy_frame frame;
    char message[BUGGY_MESSAGE_SIZE];
    BUGGY_LIST(buggy_driver) drivers;
    BUGGY_LIST(buggy_bottleneck) cut;
    buggy_cell_list smoothed;
    buggy_timings timings;
    buggy_verifier verifier;
};

/// A tick's budget: counted work in a run, and the clock in a live planner.
buggy_meter buggy_planner_meter(const buggy_planner *planner);

/// Commits the last tick's steps and brings the world to the next, unless one is open.
buggy_error buggy_tick_open(buggy_planner *planner);

/// Makes the frame of an answered tick, and proposes the buggies' steps.
buggy_error buggy_tick_close(buggy_planner *planner, const buggy_frame **frame);

/// The open tick, or the last one closed, as a solver sees it.
buggy_question buggy_tick_question(buggy_planner *planner);

// What the buggies' conduct, and then the news, mean for the plans.
void buggy_review_conduct(buggy_planner *planner, buggy_conduct conduct);
void buggy_review_news(buggy_planner *planner);

/// Answers the open tick if that needs no solver: an end is blocked, or the last answer still holds.
bool buggy_replan_without_solver(buggy_planner *planner);

/// Answers the open tick with the solver's answer in `planner->answer`.
buggy_error buggy_replan_from_answer(buggy_planner *planner);

/// Completes the plans of an answered tick, with an approach where one is called for.
buggy_error buggy_replan_finish(buggy_planner *planner);

/// The cost of all that is left of the plans.
double buggy_plans_cost(const buggy_planner *planner);

/// Has the core's own exact solver answer the tick afresh, in `planner->ruling`.
buggy_error buggy_consult_referee(buggy_planner *planner, buggy_meter meter);

/// Fills in a planned tick's frame.
buggy_error buggy_fill_frame(buggy_planner *planner, buggy_frame *frame);

/// Sets the `proof` and `fault` of a frame over time.
buggy_error buggy_verify_over_time(buggy_planner *planner, buggy_frame *frame);

/// Writes a frame's message into the planner.
void buggy_write_message(buggy_planner *planner, const buggy_frame *frame);
