// The nodes of the flow over time, made on demand: a cell in a layer, a goal, or the sink.
//
// Past the horizon the world stands still and no buggy is planned, so all later layers are alike. One timeless layer
// stands for them, which keeps the network finite. A layer that is split off it later starts from the potentials that
// it had then, so each timeless node remembers those that it has given up.
#pragma once

#include "solvers/field.h"

enum { BUGGY_TIMELESS = -1, BUGGY_GOAL_LAYER = -2 };

/// How a buggy leaves a node, besides the grid's directions.
enum { BUGGY_STEP_NONE = -1, BUGGY_STEP_WAIT = -2, BUGGY_STEP_PARK = -3 };

enum { BUGGY_NO_NODE = -1, BUGGY_BLOCK_BITS = 3, BUGGY_BLOCK = 1 << BUGGY_BLOCK_BITS };

typedef struct buggy_node {
    double potential; ///< A lower bound on the cost to go, in units of the cell size.
    double key;       ///< In the search that last reached it: the cost so far plus the potential.
    int32_t parent;   ///< In that search.
    uint32_t visit;   ///< Twice that search's number, plus 1 once it is settled.
    int32_t before;   ///< The node that its buggy comes from. In the timeless layer, its latest old potential.
    int16_t step;     ///< How its buggy leaves.
    int16_t choice;   ///< How the parent's would leave, on the search's way here.
} buggy_node;

/// Nodes are made a run of cells at a time.
typedef struct buggy_block {
    int32_t layer;
    int32_t run; ///< Its first cell, over BUGGY_BLOCK.
    int32_t first_node;
} buggy_block;

typedef struct buggy_old_potential {
    double potential;
    int32_t until; ///< The last layer that it holds for.
    int32_t older;
} buggy_old_potential;

/// All zeros but `guide` and `cell_count` is an empty one.
typedef struct buggy_nodes {
    const buggy_field *guide; ///< Distances to the nearest goal, as far as they are settled: the first potentials.
    int32_t cell_count;
    BUGGY_LIST(buggy_node) all;
    BUGGY_LIST(buggy_block) blocks;
    buggy_block *table; ///< Open addressing; `first_node` is BUGGY_NO_NODE in an empty place.
    uint32_t table_size;
    BUGGY_LIST(buggy_old_potential) history;
} buggy_nodes;

/// At some 600 MB. That counts as running out of budget, with nothing kept.
static inline bool buggy_nodes_are_full(const buggy_nodes *nodes) {
    return nodes->all.count > 16000000;
}

void buggy_nodes_clear(buggy_nodes *nodes);
void buggy_nodes_release(buggy_nodes *nodes);

/// Makes room for that many calls of buggy_node_at, so that they cannot fail or move a node.
buggy_error buggy_nodes_make_room(buggy_nodes *nodes, int32_t calls);

/// The slow half of buggy_node_at.
int32_t buggy_nodes_add_block(buggy_nodes *nodes, int32_t layer, int32_t run);

static inline buggy_block *buggy_nodes_place(const buggy_nodes *nodes, int32_t layer, int32_t run) {
    const uint32_t mixed = ((uint32_t)run + (uint32_t)layer * 0x632BE5ABU) * 0x9E3779B1U;
    for (uint32_t at = mixed ^ mixed >> 15;; at++) {
        buggy_block *place = &nodes->table[at & (nodes->table_size - 1)];
        if (place->first_node == BUGGY_NO_NODE || (place->run == run && place->layer == layer)) return place;
    }
}

/// In BUGGY_GOAL_LAYER, `cell` is a goal's number.
static inline int32_t buggy_node_at(buggy_nodes *nodes, int32_t layer, buggy_index cell) {
    const int32_t run = cell >> BUGGY_BLOCK_BITS;
    const int32_t first = buggy_nodes_place(nodes, layer, run)->first_node;
    return (first == BUGGY_NO_NODE ? buggy_nodes_add_block(nodes, layer, run) : first) + (cell & (BUGGY_BLOCK - 1));
}

static inline int32_t buggy_node_layer(const buggy_nodes *nodes, int32_t node) {
    return nodes->blocks.at[node >> BUGGY_BLOCK_BITS].layer;
}

static inline buggy_index buggy_node_cell(const buggy_nodes *nodes, int32_t node) {
    return nodes->blocks.at[node >> BUGGY_BLOCK_BITS].run << BUGGY_BLOCK_BITS | (node & (BUGGY_BLOCK - 1));
}

/// Raises a node's potential. That of a timeless node changes only for the layers past the horizon.
buggy_error buggy_node_raise(buggy_nodes *nodes, int32_t node, double by, int32_t horizon);
