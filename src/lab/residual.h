// A stored network, and its cheapest flow by successive shortest paths.
//
// Each arc has a twin that runs the other way, at minus its cost, with room for what the arc carries. The potentials
// keep the reduced cost of every arc with room at 0 or more, which lets Dijkstra's method search among them, and
// proves the flow the cheapest of its size.
#pragma once

#include "base/queue.h"

typedef struct buggy_residual_arc {
    int32_t head;
    int32_t next; ///< Another arc with this tail, or -1.
    double room;
    double cost;
} buggy_residual_arc;

typedef struct buggy_residual {
    int32_t node_count;
    int32_t *first;                      ///< By node: an arc out of it, or -1.
    BUGGY_LIST(buggy_residual_arc) arcs; ///< Those that were added are even, and the twin of arc a is a ^ 1.
    double *potential;
    double *distance; ///< From the last search, in reduced costs.
    int32_t *via;     ///< From the last search: the arc by which it came to each node.
    bool *marked;
    buggy_queue queue;
} buggy_residual;

/// Release it even if this fails.
buggy_error buggy_residual_init(buggy_residual *network, int32_t node_count);
void buggy_residual_release(buggy_residual *network);

/// No cost is negative. The arc's number is the count of arcs before the call.
buggy_error buggy_residual_add(buggy_residual *network, int32_t tail, int32_t head, double capacity, double cost);

static inline int32_t buggy_residual_tail(const buggy_residual *network, int32_t arc) {
    return network->arcs.at[arc ^ 1].head;
}

static inline double buggy_residual_flow(const buggy_residual *network, int32_t arc) {
    return network->arcs.at[arc ^ 1].room;
}

/// Sends all that fits along a cheapest path with room, which `via` then holds. `*sent` is 0 if there is none.
buggy_error buggy_residual_augment(buggy_residual *network, int32_t source, int32_t sink, double *sent);

/// Augments until no path is left. `*total` is all that was sent.
buggy_error buggy_residual_fill(buggy_residual *network, int32_t source, int32_t sink, double *total);

/// What the flow would save if a full arc could carry one more.
buggy_error buggy_residual_worth(buggy_residual *network, int32_t arc, double *worth);

/// Marks the nodes that a root can reach through arcs with room or, if `inward`, that can reach it. It spoils `via`.
void buggy_residual_reach(buggy_residual *network, int32_t root, bool inward, bool *reached);
