// A finished flow over time, read as paths, and as the duals or the cut that prove them.
#include "time/flow.h"

#include <math.h>

static buggy_error add_toll(buggy_time_flow *flow, buggy_index cell, int32_t ahead, double price) {
    return price > 0 ? BUGGY_PUSH(&flow->tolls.all, ((buggy_toll){{cell, ahead}, price})) : BUGGY_OK;
}

static buggy_error read_path(buggy_time_flow *flow, buggy_index cell) {
    buggy_layered *net = &flow->network;
    const int32_t first = flow->paths.count;
    BUGGY_TRY(buggy_nodes_make_room(&net->nodes, 1));
    for (int32_t layer = 0;; layer++) {
        const int16_t step = buggy_layered_node(net, buggy_node_at(&net->nodes, layer, cell))->step;
        if (step == BUGGY_STEP_NONE) break;
        BUGGY_TRY(BUGGY_PUSH(&flow->paths, cell));
        if (step == BUGGY_STEP_PARK) break;
        cell = buggy_cell_after(&net->view, cell, step);
    }
    flow->arrivals += flow->paths.count > first;
    return BUGGY_PUSH(&flow->lengths, flow->paths.count - first);
}

/// A cell's toll is what its buggy's potential loses on the step into it, beyond the step's own cost.
static buggy_error price_path(buggy_time_flow *flow, buggy_cells path, double cell_size) {
    buggy_layered *net = &flow->network;
    for (int32_t layer = 1; layer < path.count; layer++) {
        const buggy_node *node = buggy_layered_node(net, buggy_node_at(&net->nodes, layer, path.at[layer]));
        const buggy_node *before = buggy_layered_node(net, node->before);
        const double toll =
            before->potential - buggy_step_rate(&net->view, path.at[layer - 1], before->step) - node->potential;
        BUGGY_TRY(add_toll(flow, path.at[layer], layer, toll * cell_size));
    }
    return BUGGY_OK;
}

/// The last search, from those left out, reached the beginning of each path and no more. The cut is where it stopped.
static buggy_error cut_path(buggy_time_flow *flow, buggy_cells path, bool searched) {
    buggy_layered *net = &flow->network;
    for (int32_t layer = 0; layer < path.count; layer++)
        if (!searched || !buggy_layered_has_settled(net, buggy_node_at(&net->nodes, layer, path.at[layer])))
            return add_toll(flow, path.at[layer], layer, 1);
    return BUGGY_OK;
}

static buggy_error toll_goals(buggy_time_flow *flow, bool all_arrive, bool searched) {
    buggy_layered *net = &flow->network;
    BUGGY_TRY(buggy_nodes_make_room(&net->nodes, net->goals.count / BUGGY_BLOCK + 1));
    const double base =
        buggy_layered_node(net, buggy_node_at(&net->nodes, BUGGY_GOAL_LAYER, net->goals.count))->potential;
    for (int32_t i = 0; i < net->goals.count; i++) {
        const int32_t node = buggy_node_at(&net->nodes, BUGGY_GOAL_LAYER, i);
        const double dual = (buggy_layered_node(net, node)->potential - base) * net->view.length[1];
        BUGGY_TRY(add_toll(flow, net->goals.at[i].cell, -1,
                           all_arrive ? dual : searched && buggy_layered_has_settled(net, node)));
    }
    return BUGGY_OK;
}

static buggy_dead_end explain(const buggy_time_flow *flow) {
    const buggy_layered *net = &flow->network;
    buggy_dead_end dead_end = {
        .cause = BUGGY_CAUSE_CUT_OFF, .needed = NAN, .lasts = flow->arrivals == flow->hopefuls.count};
    int32_t buried = 0;
    for (int32_t i = 0; i < flow->starts.count; i++) {
        if (!buggy_forecast_blocks(&net->forecast, 0, flow->starts.at[i])) continue;
        buried++;
        dead_end.lasts &= (net->loosest[flow->starts.at[i]] & BUGGY_CELL_BLOCKED) != 0;
    }
    int32_t open_goals = 0;
    for (int32_t i = 0; i < flow->goals.count; i++)
        open_goals += !(net->loosest[flow->goals.at[i]] & BUGGY_CELL_BLOCKED);
    if (flow->arrivals + buried == flow->starts.count)
        dead_end.cause = BUGGY_CAUSE_BUGGY_BLOCKED;
    else if (flow->arrivals == open_goals)
        dead_end.cause = BUGGY_CAUSE_GOAL_BLOCKED;
    return dead_end;
}

buggy_error buggy_time_flow_read(buggy_time_flow *flow) {
    flow->paths.count = flow->lengths.count = flow->tolls.all.count = flow->arrivals = 0;
    flow->tolls.needs_deadline = flow->on_deadline;
    for (int32_t i = 0; i < flow->starts.count; i++)
        BUGGY_TRY(read_path(flow, flow->starts.at[i]));
    const bool all_arrive = flow->arrivals == flow->starts.count;
    const bool searched = flow->arrivals < flow->hopefuls.count;
    for (int32_t i = 0, first = 0; i < flow->starts.count; first += flow->lengths.at[i++]) {
        const buggy_cells path = {flow->paths.at + first, flow->lengths.at[i]};
        BUGGY_TRY(all_arrive ? price_path(flow, path, flow->network.view.length[1]) : cut_path(flow, path, searched));
    }
    flow->dead_end = all_arrive ? (buggy_dead_end){0} : explain(flow);
    return toll_goals(flow, all_arrive, searched);
}
