// The cheapest flow over time for as many buggies as can arrive, by successive shortest paths.
//
// 1. Distances to the nearest goal, in the loosest of the worlds ahead, are the first potentials.
// 2. The buggies are assigned to goals as if they could drive through each other. The potentials of that assignment
//    are nearly right for the real problem, so each search of the next stage looks at little but its own route.
// 3. The buggies are sent through the layers one at a time, nearest first.
// 4. If one cannot be sent, all that are left search together, until none can be sent and none can take the place of
//    another for less.
#pragma once

#include "time/layered.h"
#include "time/tolls.h"

typedef enum buggy_flow_stage {
    BUGGY_FLOW_GUIDING,
    BUGGY_FLOW_ASSIGNING,
    BUGGY_FLOW_SENDING,
    BUGGY_FLOW_SHARING,
    BUGGY_FLOW_PROBING, ///< Whether more could arrive with no deadline.
    BUGGY_FLOW_SOLVED,
} buggy_flow_stage;

typedef struct buggy_hopeful {
    buggy_index start;
    double distance;
} buggy_hopeful;

/// All zeros is an empty one.
typedef struct buggy_time_flow {
    buggy_layered network;
    buggy_cell_list starts;
    buggy_cell_list goals;
    double deadline;

    buggy_flow_stage stage;
    bool searching;   ///< A search has begun and not ended.
    bool assigned;    ///< The goals are owed what stage 2 gave them.
    bool on_deadline; ///< The deadline binds, so no timeless layer lies past the horizon.
    int32_t turn;
    BUGGY_LIST(buggy_hopeful) hopefuls; ///< The buggies that could arrive if they were alone and the world loosest.
    BUGGY_LIST(int32_t) sources;
    buggy_field distances;
    buggy_field ticks;

    // The result.
    buggy_cell_list paths;
    BUGGY_LIST(int32_t) lengths;
    int32_t arrivals;
    buggy_dead_end dead_end;
    buggy_tolls tolls; ///< The duals where all arrive, and otherwise a cut.
} buggy_time_flow;

/// Takes up a question whose goals are in rising order. Its forecast is read until the flow is solved.
buggy_error buggy_time_flow_begin(buggy_time_flow *flow, const buggy_grid *grid, const buggy_question *question);

/// Works until `stage` is BUGGY_FLOW_SOLVED or the meter runs out.
buggy_error buggy_time_flow_advance(buggy_time_flow *flow, buggy_meter *meter);

/// Reads the paths and their proof from the residual network. It is the flow's own last step.
buggy_error buggy_time_flow_read(buggy_time_flow *flow);

void buggy_time_flow_release(buggy_time_flow *flow);
