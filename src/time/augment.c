// Sends one more buggy along the way that a search has found, turning others aside where it runs against them.
#include "time/layered.h"

static buggy_error raise_potentials(buggy_layered *net) {
    const double level = buggy_layered_node(net, net->end)->key;
    for (int32_t i = 0; i < net->settled.count; i++) {
        const double shortfall = level - buggy_layered_node(net, net->settled.at[i])->key;
        if (shortfall > 0) BUGGY_TRY(buggy_node_raise(&net->nodes, net->settled.at[i], shortfall, net->horizon));
    }
    return BUGGY_OK;
}

/// Lists the way's nodes, from its end back to its source.
static buggy_error trace_way(buggy_layered *net) {
    net->way.count = 0;
    for (int32_t node = net->end; node != BUGGY_NO_NODE; node = buggy_layered_node(net, node)->parent)
        BUGGY_TRY(BUGGY_PUSH(&net->way, node));
    return BUGGY_OK;
}

static bool is_timeless(const buggy_layered *net, int32_t node) {
    return buggy_node_layer(&net->nodes, node) == BUGGY_TIMELESS;
}

/// The layer that the way would reach if each of its stretches in the timeless layer were driven.
static int32_t last_layer_of_way(const buggy_layered *net) {
    int32_t longest = 0;
    for (int32_t i = 0, stretch = 0; i < net->way.count; i++) {
        stretch = is_timeless(net, net->way.at[i]) ? stretch + 1 : 0;
        if (stretch > longest) longest = stretch;
    }
    return net->horizon + longest;
}

/// Moves those stretches to layers of their own. They share no cell, since the way passes no node twice.
static buggy_error unroll_way(buggy_layered *net) {
    BUGGY_TRY(buggy_nodes_make_room(&net->nodes, net->way.count));
    for (int32_t i = net->way.count - 1, layer = net->horizon; i >= 0; i--) {
        const int32_t node = net->way.at[i];
        layer = is_timeless(net, node) ? layer + 1 : net->horizon;
        if (layer == net->horizon) continue;
        net->way.at[i] = buggy_node_at(&net->nodes, layer, buggy_node_cell(&net->nodes, node));
        buggy_layered_node(net, net->way.at[i])->choice = buggy_layered_node(net, node)->choice;
    }
    return BUGGY_OK;
}

/// NULL for a cell's node and for the sink.
static buggy_goal *goal_of(const buggy_layered *net, int32_t node) {
    const int32_t number = buggy_node_cell(&net->nodes, node);
    return buggy_node_layer(&net->nodes, node) == BUGGY_GOAL_LAYER && number < net->goals.count ? &net->goals.at[number]
                                                                                                : NULL;
}

static void park(buggy_layered *net, buggy_goal *goal, int32_t node) {
    net->slots.at[goal->first_slot + goal->parked++] = node;
}

static void unpark(buggy_layered *net, buggy_goal *goal, int32_t node) {
    int32_t *slot = &net->slots.at[goal->first_slot];
    while (*slot != node)
        slot++;
    *slot = net->slots.at[goal->first_slot + --goal->parked];
}

static void set_step(buggy_layered *net, int32_t node, int16_t step) {
    buggy_node *changed = buggy_layered_node(net, node);
    const buggy_index cell = buggy_node_cell(&net->nodes, node);
    if (changed->step == BUGGY_STEP_PARK) unpark(net, &net->goals.at[buggy_layered_goal_at(net, cell)], node);
    changed->step = step;
    if (step == BUGGY_STEP_PARK) {
        park(net, &net->goals.at[buggy_layered_goal_at(net, cell)], node);
    } else if (step == BUGGY_STEP_NONE) {
        changed->before = BUGGY_NO_NODE;
    } else {
        const int32_t layer = buggy_node_layer(&net->nodes, node) + 1;
        buggy_layered_node(net, buggy_node_at(&net->nodes, layer, buggy_cell_after(&net->view, cell, step)))->before =
            node;
    }
}

static void recount_goals(buggy_layered *net) {
    for (int32_t i = 0; i < net->way.count; i++) {
        if (buggy_node_layer(&net->nodes, net->way.at[i]) != BUGGY_GOAL_LAYER || goal_of(net, net->way.at[i])) continue;
        goal_of(net, net->way.at[i + 1])->counted++;
        if (i > 0)
            goal_of(net, net->way.at[i - 1])->counted--;
        else
            net->sink_owed--;
    }
}

/// From the end backwards, so that a goal gives up a buggy before it takes another.
static void reroute(buggy_layered *net) {
    for (int32_t i = 0; i < net->way.count; i++) {
        if (buggy_node_layer(&net->nodes, net->way.at[i]) == BUGGY_GOAL_LAYER) continue;
        set_step(net, net->way.at[i],
                 (int16_t)(i > 0 ? buggy_layered_node(net, net->way.at[i - 1])->choice : BUGGY_STEP_NONE));
    }
}

/// With no layers, each stretch of cells on the way leads from a buggy's start to its new goal.
static void reassign(buggy_layered *net) {
    buggy_goal *bound_for = NULL;
    for (int32_t i = 0; i < net->way.count; i++) {
        const int32_t node = net->way.at[i];
        if (!is_timeless(net, node)) {
            bound_for = goal_of(net, node);
            continue;
        }
        const bool is_source = i + 1 == net->way.count;
        if (!is_source && is_timeless(net, net->way.at[i + 1])) continue;
        if (!is_source) unpark(net, goal_of(net, net->way.at[i + 1]), node);
        if (bound_for) park(net, bound_for, node);
    }
}

buggy_error buggy_layered_augment(buggy_layered *net, double deadline, bool *late) {
    *late = false;
    BUGGY_TRY(raise_potentials(net));
    BUGGY_TRY(trace_way(net));
    if (net->horizon == BUGGY_TIMELESS) {
        reassign(net);
    } else {
        const int32_t last = last_layer_of_way(net);
        *late = last > deadline;
        if (*late) return BUGGY_OK;
        BUGGY_TRY(unroll_way(net));
        net->horizon = last;
        reroute(net);
    }
    recount_goals(net);
    return BUGGY_OK;
}
