// A flow over time with its potentials, and the search for a cheapest way to send one more buggy through it.
//
// Problem: each buggy supplies a unit in layer 0, each cell of each layer holds at most one, and each goal takes as
// many as it has room for. Dual: a potential y for each node, with y(tail) <= cost + y(head) on every arc of the
// residual network. While that holds, the flow is cheapest for the buggies that it serves.
//
// A cell's capacity needs no second node. A search that steps into a cell which is taken can only go on by sending
// its holder another way, so it goes straight to the node that the holder came from.
//
// With `horizon` at BUGGY_TIMELESS there are no layers and no capacities, and the same search assigns buggies to goals.
#pragma once

#include "knowledge/forecast.h"
#include "model/route.h"
#include "time/nodes.h"

typedef struct buggy_goal {
    buggy_index cell;
    int32_t first_slot;
    int32_t room;    ///< Its slots.
    int32_t parked;  ///< The slots in use, which come first.
    int32_t counted; ///< The flow on its arc to the sink. Where that is more than `parked`, it is owed a buggy.
} buggy_goal;

typedef enum buggy_search_end {
    BUGGY_SEARCH_PAUSED,
    BUGGY_SEARCH_FOUND,
    BUGGY_SEARCH_EXHAUSTED,
} buggy_search_end;

/// Marks a goal's cell in `loosest`.
enum { BUGGY_CELL_GOAL = BUGGY_CELL_NOTED };

typedef struct buggy_layered {
    buggy_grid view; ///< The grid with a cell size of 1, whose flags are those of whichever layer is being read.
    buggy_forecast forecast;
    uint8_t *loosest; ///< Blocks only what every layer blocks.
    int32_t horizon;  ///< The last layer of its own.
    /// Where the horizon is the deadline: the fewest ticks from each cell to a goal. Otherwise NULL.
    const double *ticks_to_go;

    buggy_nodes nodes;
    BUGGY_LIST(buggy_goal) goals; ///< By rising cell. The sink is numbered after them.
    BUGGY_LIST(int32_t) slots;    ///< The node that each parked buggy ends on; with no layers, starts on.
    int32_t sink_owed;

    uint32_t visit;
    buggy_queue queue;
    BUGGY_LIST(int32_t) settled;
    BUGGY_LIST(int32_t) way;
    int32_t end; ///< The node that the search found.
} buggy_layered;

void buggy_layered_release(buggy_layered *net);

static inline buggy_node *buggy_layered_node(const buggy_layered *net, int32_t node) {
    return &net->nodes.all.at[node];
}

static inline bool buggy_layered_has_settled(const buggy_layered *net, int32_t node) {
    return buggy_layered_node(net, node)->visit == net->visit + 1;
}

static inline buggy_index buggy_cell_after(const buggy_grid *grid, buggy_index cell, int32_t step) {
    return step < 0 ? cell : cell + grid->directions[step].offset;
}

/// The cost of a move or a wait, in units of the cell size.
static inline double buggy_step_rate(const buggy_grid *grid, buggy_index cell, int32_t step) {
    if (step < 0) return buggy_wait_rate(grid, cell);
    return buggy_search_cost(grid, cell, &grid->directions[step]);
}

/// The number of the goal on a cell that is marked as one.
int32_t buggy_layered_goal_at(const buggy_layered *net, buggy_index cell);

/// Begins a search from these nodes.
buggy_error buggy_layered_begin(buggy_layered *net, const int32_t *sources, int32_t count);

/// Goes on with it until it finds a node that is owed a buggy, or the meter runs out.
buggy_error buggy_layered_search(buggy_layered *net, buggy_meter *meter, buggy_search_end *end);

/// Raises the potentials so that the way to `net->end` costs nothing more than they say, and sends a buggy along it.
/// If `net->end` is a start, its buggy gives way. `*late` is set, and none is sent, if the way outlasts `deadline`.
buggy_error buggy_layered_augment(buggy_layered *net, double deadline, bool *late);
