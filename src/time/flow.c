#include "time/flow.h"

#include <math.h>
#include <string.h>

static buggy_error list_goals(buggy_layered *net, buggy_cells goals) {
    net->goals.count = 0;
    BUGGY_TRY(BUGGY_RESERVE(&net->slots, goals.count));
    for (int32_t i = 0; i < goals.count; i++) {
        if (i == 0 || goals.at[i] != goals.at[i - 1])
            BUGGY_TRY(BUGGY_PUSH(&net->goals, ((buggy_goal){.cell = goals.at[i], .first_slot = i})));
        net->goals.at[net->goals.count - 1].room++;
        net->loosest[goals.at[i]] |= BUGGY_CELL_GOAL;
    }
    return BUGGY_OK;
}

static buggy_error loosen(buggy_layered *net, buggy_meter *meter) {
    const int32_t cells = net->view.extent.count;
    if (!net->loosest) BUGGY_TRY(BUGGY_NEW(net->loosest, cells));
    uint8_t *loosest = net->loosest;
    memset(loosest, BUGGY_CELL_BLOCKED | BUGGY_CELL_EDGE, (size_t)cells);
    for (int32_t layer = 0; layer < net->forecast.count; layer++) {
        const uint8_t *flags = net->forecast.layers[layer];
        for (buggy_index cell = 0; cell < cells; cell++)
            loosest[cell] &= flags[cell];
    }
    buggy_meter_charge(meter, (int64_t)cells * (net->forecast.count + 4));
    return BUGGY_OK;
}

static buggy_error plant_goals(buggy_layered *net, buggy_field *field) {
    net->view.flags = net->loosest;
    BUGGY_TRY(buggy_field_reset(field, &net->view));
    for (int32_t i = 0; i < net->goals.count; i++)
        BUGGY_TRY(buggy_field_plant(field, &net->view, net->goals.at[i].cell, 0));
    return BUGGY_OK;
}

buggy_error buggy_time_flow_begin(buggy_time_flow *flow, const buggy_grid *grid, const buggy_question *question) {
    buggy_layered *net = &flow->network;
    flow->stage = BUGGY_FLOW_GUIDING;
    flow->searching = flow->assigned = flow->on_deadline = false;
    flow->turn = flow->starts.count = flow->goals.count = flow->hopefuls.count = 0;
    flow->deadline = question->left->ticks;
    BUGGY_TRY(buggy_cell_list_append(&flow->starts, question->starts));
    BUGGY_TRY(buggy_cell_list_append(&flow->goals, question->goals));
    net->view = *grid;
    net->view.cell_size = 1;
    net->forecast = *question->forecast;
    net->ticks_to_go = NULL;
    buggy_nodes_clear(&net->nodes);
    net->nodes.guide = &flow->distances;
    net->nodes.cell_count = grid->extent.count;
    BUGGY_TRY(loosen(net, question->meter));
    BUGGY_TRY(list_goals(net, buggy_cells_of(&flow->goals)));
    return plant_goals(net, &flow->distances);
}

static buggy_error bind_deadline(buggy_time_flow *flow) {
    flow->on_deadline = true;
    flow->network.horizon = (int32_t)flow->deadline;
    return plant_goals(&flow->network, &flow->ticks);
}

static void clear_flow(buggy_time_flow *flow) {
    buggy_layered *net = &flow->network;
    buggy_nodes_clear(&net->nodes);
    net->visit = 0;
    net->sink_owed = flow->hopefuls.count;
    for (int32_t i = 0; i < net->goals.count; i++)
        net->goals.at[i].parked = net->goals.at[i].counted = 0;
}

/// Where the assignment does not stand, a goal's price may be too high, so the potentials start again as well.
static buggy_error begin_sending(buggy_time_flow *flow, bool assigned) {
    buggy_layered *net = &flow->network;
    flow->stage = BUGGY_FLOW_SENDING;
    flow->turn = 0;
    flow->assigned = assigned;
    if (!assigned) clear_flow(flow);
    for (int32_t i = 0; i < net->goals.count; i++)
        net->goals.at[i].parked = 0;
    if (flow->on_deadline) return BUGGY_OK;
    net->horizon = net->forecast.count - 1;
    return flow->deadline <= net->horizon ? bind_deadline(flow) : BUGGY_OK;
}

static int compare_hopefuls(const void *a, const void *b) {
    const buggy_hopeful *first = a;
    const buggy_hopeful *second = b;
    if (first->distance != second->distance) return first->distance < second->distance ? -1 : 1;
    return first->start - second->start;
}

static buggy_error guide(buggy_time_flow *flow, buggy_meter *meter) {
    buggy_layered *net = &flow->network;
    net->view.flags = net->loosest;
    for (; flow->turn < flow->starts.count; flow->turn++) {
        const buggy_index start = flow->starts.at[flow->turn];
        bool finished;
        if (buggy_forecast_blocks(&net->forecast, 0, start)) continue;
        BUGGY_TRY(
            buggy_field_spread(&flow->distances, &net->view, BUGGY_COST_METRIC, BUGGY_INWARD, start, meter, &finished));
        if (!finished) return BUGGY_OK;
        if (flow->distances.settled[start])
            BUGGY_TRY(BUGGY_PUSH(&flow->hopefuls, ((buggy_hopeful){start, flow->distances.distance[start]})));
    }
    if (flow->hopefuls.count < 2) return begin_sending(flow, false);
    qsort(flow->hopefuls.at, (size_t)flow->hopefuls.count, sizeof *flow->hopefuls.at, compare_hopefuls);
    clear_flow(flow);
    net->horizon = BUGGY_TIMELESS;
    flow->stage = BUGGY_FLOW_ASSIGNING;
    flow->turn = 0;
    return BUGGY_OK;
}

static buggy_error count_ticks(buggy_time_flow *flow, buggy_meter *meter) {
    buggy_layered *net = &flow->network;
    bool finished;
    net->view.flags = net->loosest;
    BUGGY_TRY(
        buggy_field_spread(&flow->ticks, &net->view, (buggy_metric){.ticks = 1}, BUGGY_INWARD, -1, meter, &finished));
    if (finished) net->ticks_to_go = flow->ticks.distance;
    return BUGGY_OK;
}

/// From the buggy whose turn it is, or from all that have not been sent.
static buggy_error begin_search(buggy_time_flow *flow) {
    buggy_layered *net = &flow->network;
    const bool together = flow->stage >= BUGGY_FLOW_SHARING;
    const int32_t layer = net->horizon == BUGGY_TIMELESS ? BUGGY_TIMELESS : 0;
    const int32_t first = together ? 0 : flow->turn;
    const int32_t end = together ? flow->hopefuls.count : first + 1;
    flow->sources.count = 0;
    BUGGY_TRY(buggy_nodes_make_room(&net->nodes, end - first));
    for (int32_t i = first; i < end; i++) {
        const int32_t node = buggy_node_at(&net->nodes, layer, flow->hopefuls.at[i].start);
        if (buggy_layered_node(net, node)->step == BUGGY_STEP_NONE) BUGGY_TRY(BUGGY_PUSH(&flow->sources, node));
    }
    flow->searching = true;
    return buggy_layered_begin(net, flow->sources.at, flow->sources.count);
}

static buggy_error send(buggy_time_flow *flow) {
    bool late;
    BUGGY_TRY(buggy_layered_augment(&flow->network, flow->deadline, &late));
    flow->turn += !late;
    return late ? bind_deadline(flow) : BUGGY_OK;
}

/// After a search that found no goal: the start whose buggy could give way to another for the greatest saving.
static int32_t best_to_give_way(buggy_time_flow *flow) {
    buggy_layered *net = &flow->network;
    int32_t best = BUGGY_NO_NODE;
    double most_saved = 0;
    for (int32_t i = 0; i < flow->hopefuls.count; i++) {
        const int32_t start = buggy_node_at(&net->nodes, 0, flow->hopefuls.at[i].start);
        const buggy_node *node = buggy_layered_node(net, start);
        const double saved = node->potential - node->key;
        if (!buggy_layered_has_settled(net, start) || saved <= fmax(most_saved, 1e-12 * node->key)) continue;
        best = start;
        most_saved = saved;
    }
    return best;
}

static buggy_error conclude(buggy_time_flow *flow) {
    buggy_layered *net = &flow->network;
    BUGGY_TRY(buggy_time_flow_read(flow));
    flow->stage = BUGGY_FLOW_SOLVED;
    if (!flow->on_deadline || flow->arrivals == flow->hopefuls.count) return BUGGY_OK;
    // The potentials do not hold past the deadline, but they only order a search that asks what can be reached.
    flow->stage = BUGGY_FLOW_PROBING;
    flow->on_deadline = false;
    net->ticks_to_go = NULL;
    if (net->horizon < net->forecast.count - 1) net->horizon = net->forecast.count - 1;
    return BUGGY_OK;
}

static buggy_error follow_search(buggy_time_flow *flow, bool found) {
    buggy_layered *net = &flow->network;
    bool late;
    if (flow->stage == BUGGY_FLOW_PROBING) {
        if (found) flow->dead_end.cause = BUGGY_CAUSE_DEADLINE;
        flow->stage = BUGGY_FLOW_SOLVED;
        return BUGGY_OK;
    }
    if (found) return send(flow);
    if (flow->stage == BUGGY_FLOW_ASSIGNING || flow->assigned) return begin_sending(flow, false);
    if (flow->stage == BUGGY_FLOW_SENDING && flow->turn + 1 < flow->hopefuls.count) {
        flow->stage = BUGGY_FLOW_SHARING;
        return BUGGY_OK;
    }
    flow->stage = BUGGY_FLOW_SHARING;
    net->end = best_to_give_way(flow);
    if (net->end == BUGGY_NO_NODE) return conclude(flow);
    BUGGY_TRY(buggy_layered_augment(net, flow->deadline, &late));
    return late ? bind_deadline(flow) : BUGGY_OK;
}

static buggy_error take_step(buggy_time_flow *flow, buggy_meter *meter) {
    if (flow->stage == BUGGY_FLOW_GUIDING) return guide(flow, meter);
    if (flow->turn == flow->hopefuls.count)
        return flow->stage == BUGGY_FLOW_ASSIGNING ? begin_sending(flow, true) : conclude(flow);
    if (flow->on_deadline && !flow->network.ticks_to_go) return count_ticks(flow, meter);
    if (!flow->searching) BUGGY_TRY(begin_search(flow));
    buggy_search_end end;
    BUGGY_TRY(buggy_layered_search(&flow->network, meter, &end));
    flow->searching = end == BUGGY_SEARCH_PAUSED;
    return flow->searching ? BUGGY_OK : follow_search(flow, end == BUGGY_SEARCH_FOUND);
}

buggy_error buggy_time_flow_advance(buggy_time_flow *flow, buggy_meter *meter) {
    do
        BUGGY_TRY(take_step(flow, meter));
    while (flow->stage != BUGGY_FLOW_SOLVED && !meter->out && !buggy_nodes_are_full(&flow->network.nodes));
    return BUGGY_OK;
}

void buggy_time_flow_release(buggy_time_flow *flow) {
    buggy_layered_release(&flow->network);
    buggy_field_release(&flow->distances);
    buggy_field_release(&flow->ticks);
    free(flow->starts.at);
    free(flow->goals.at);
    free(flow->hopefuls.at);
    free(flow->sources.at);
    free(flow->paths.at);
    free(flow->lengths.at);
    free(flow->tolls.all.at);
}
