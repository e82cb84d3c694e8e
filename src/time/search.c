// Dijkstra's method on the reduced costs of the residual network.
#include "time/layered.h"

#include <math.h>

void buggy_layered_release(buggy_layered *net) {
    buggy_nodes_release(&net->nodes);
    buggy_queue_release(&net->queue);
    free(net->loosest);
    free(net->goals.at);
    free(net->slots.at);
    free(net->settled.at);
    free(net->way.at);
}

int32_t buggy_layered_goal_at(const buggy_layered *net, buggy_index cell) {
    int32_t low = 0;
    for (int32_t high = net->goals.count - 1; low < high;) {
        const int32_t middle = low + (high - low) / 2;
        if (net->goals.at[middle].cell < cell)
            low = middle + 1;
        else
            high = middle;
    }
    return low;
}

static inline void reach(buggy_layered *net, int32_t node, double key, int32_t parent, int32_t choice) {
    buggy_node *reached = buggy_layered_node(net, node);
    if (reached->visit > net->visit || (reached->visit == net->visit && reached->key <= key)) return;
    reached->visit = net->visit;
    reached->key = key;
    reached->parent = parent;
    reached->choice = (int16_t)choice;
    buggy_queue_push(&net->queue, key, node);
}

static inline void try_arc(buggy_layered *net, int32_t tail, int32_t head, double cost, int32_t choice) {
    const buggy_node *from = buggy_layered_node(net, tail);
    const double reduced = cost + buggy_layered_node(net, head)->potential - from->potential;
    if (reduced < INFINITY) reach(net, head, reduced > 0 ? from->key + reduced : from->key, tail, choice);
}

static double cost_of_leaving(const buggy_layered *net, int32_t node) {
    return buggy_step_rate(&net->view, buggy_node_cell(&net->nodes, node), buggy_layered_node(net, node)->step);
}

static inline void try_step(buggy_layered *net, int32_t tail, buggy_index cell, int32_t step, int32_t layer,
                            const uint8_t *flags) {
    const buggy_index next = buggy_cell_after(&net->view, cell, step);
    if ((flags[next] & BUGGY_CELL_BLOCKED) || (net->ticks_to_go && layer + net->ticks_to_go[next] > net->horizon))
        return;
    const int32_t head = buggy_node_at(&net->nodes, layer, next);
    const int32_t holder = layer == BUGGY_TIMELESS ? BUGGY_NO_NODE : buggy_layered_node(net, head)->before;
    const double cost = buggy_step_rate(&net->view, cell, step);
    if (holder == BUGGY_NO_NODE)
        try_arc(net, tail, head, cost, step);
    else
        try_arc(net, tail, holder, cost - cost_of_leaving(net, holder), step);
}

static uint8_t *flags_of(const buggy_layered *net, int32_t layer) {
    if (net->horizon == BUGGY_TIMELESS) return net->loosest;
    return buggy_forecast_layer(&net->forecast, layer == BUGGY_TIMELESS ? INT32_MAX : layer);
}

/// Of arcs that tie, the last tried is followed first: so a buggy parks if it can, and waits only once it must.
static void leave_cell(buggy_layered *net, int32_t node, int32_t layer) {
    const buggy_index cell = buggy_node_cell(&net->nodes, node);
    const int32_t next = layer == BUGGY_TIMELESS || layer == net->horizon ? BUGGY_TIMELESS : layer + 1;
    const int32_t before = layer == BUGGY_TIMELESS ? BUGGY_NO_NODE : buggy_layered_node(net, node)->before;
    if (before != BUGGY_NO_NODE) try_arc(net, node, before, -cost_of_leaving(net, before), BUGGY_STEP_NONE);
    if (next != BUGGY_TIMELESS || !net->ticks_to_go) {
        const uint8_t *next_flags = flags_of(net, next);
        buggy_moves moves;
        net->view.flags = flags_of(net, layer);
        buggy_list_moves(&net->view, cell, BUGGY_OUTWARD, &moves);
        if (layer != BUGGY_TIMELESS) try_step(net, node, cell, BUGGY_STEP_WAIT, next, next_flags);
        for (int32_t m = 0; m < moves.count; m++)
            try_step(net, node, cell, moves.at[m], next, next_flags);
    }
    if (net->loosest[cell] & BUGGY_CELL_GOAL)
        try_arc(net, node, buggy_node_at(&net->nodes, BUGGY_GOAL_LAYER, buggy_layered_goal_at(net, cell)), 0,
                BUGGY_STEP_PARK);
}

/// The flow of a parked buggy costs what the potentials say, so taking it back costs nothing more.
static void leave_goal(buggy_layered *net, int32_t node, const buggy_goal *goal) {
    for (int32_t i = 0; i < goal->parked; i++)
        reach(net, net->slots.at[goal->first_slot + i], buggy_layered_node(net, node)->key, node, BUGGY_STEP_NONE);
    if (goal->counted < goal->room)
        try_arc(net, node, buggy_node_at(&net->nodes, BUGGY_GOAL_LAYER, net->goals.count), 0, BUGGY_STEP_NONE);
}

static void leave_sink(buggy_layered *net, int32_t node) {
    for (int32_t goal = 0; goal < net->goals.count; goal++)
        if (net->goals.at[goal].counted > 0)
            try_arc(net, node, buggy_node_at(&net->nodes, BUGGY_GOAL_LAYER, goal), 0, BUGGY_STEP_NONE);
}

buggy_error buggy_layered_begin(buggy_layered *net, const int32_t *sources, int32_t count) {
    net->visit += 2;
    net->settled.count = 0;
    buggy_queue_clear(&net->queue);
    BUGGY_TRY(buggy_queue_make_room(&net->queue, count));
    for (int32_t i = 0; i < count; i++)
        reach(net, sources[i], buggy_layered_node(net, sources[i])->potential, BUGGY_NO_NODE, BUGGY_STEP_NONE);
    return BUGGY_OK;
}

/// Leaves a goal or the sink, unless it is owed a buggy.
static buggy_error pass_end(buggy_layered *net, int32_t node, bool *owed) {
    const int32_t number = buggy_node_cell(&net->nodes, node);
    const buggy_goal *goal = number < net->goals.count ? &net->goals.at[number] : NULL;
    *owed = goal ? goal->parked < goal->counted : net->sink_owed > 0;
    if (*owed) return BUGGY_OK;
    BUGGY_TRY(buggy_nodes_make_room(&net->nodes, goal ? 1 : net->goals.count / BUGGY_BLOCK + 1));
    BUGGY_TRY(buggy_queue_make_room(&net->queue, goal ? goal->parked + 1 : net->goals.count));
    if (goal)
        leave_goal(net, node, goal);
    else
        leave_sink(net, node);
    return BUGGY_OK;
}

buggy_error buggy_layered_search(buggy_layered *net, buggy_meter *meter, buggy_search_end *end) {
    const int32_t most_arcs = net->view.direction_count + 3;
    const int64_t visit_steps = 50 + 20 * most_arcs;
    *end = BUGGY_SEARCH_PAUSED;
    while (!buggy_queue_is_empty(&net->queue)) {
        BUGGY_TRY(buggy_queue_make_room(&net->queue, most_arcs));
        const int32_t node = buggy_queue_pop(&net->queue);
        if (buggy_layered_has_settled(net, node)) continue;
        buggy_layered_node(net, node)->visit++;
        BUGGY_TRY(BUGGY_PUSH(&net->settled, node));
        const int32_t layer = buggy_node_layer(&net->nodes, node);
        bool owed = false;
        if (layer == BUGGY_GOAL_LAYER) {
            BUGGY_TRY(pass_end(net, node, &owed));
        } else {
            BUGGY_TRY(buggy_nodes_make_room(&net->nodes, most_arcs));
            leave_cell(net, node, layer);
        }
        if (owed) {
            net->end = node;
            *end = BUGGY_SEARCH_FOUND;
            return BUGGY_OK;
        }
        if (buggy_meter_spend(meter, visit_steps) || buggy_nodes_are_full(&net->nodes)) return BUGGY_OK;
    }
    *end = BUGGY_SEARCH_EXHAUSTED;
    return BUGGY_OK;
}
