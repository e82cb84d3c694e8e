#include "time/nodes.h"

#include <math.h>

static void refill_table(buggy_nodes *nodes) {
    for (uint32_t at = 0; at < nodes->table_size; at++)
        nodes->table[at].first_node = BUGGY_NO_NODE;
    for (int32_t i = 0; i < nodes->blocks.count; i++)
        *buggy_nodes_place(nodes, nodes->blocks.at[i].layer, nodes->blocks.at[i].run) = nodes->blocks.at[i];
}

void buggy_nodes_clear(buggy_nodes *nodes) {
    nodes->all.count = nodes->blocks.count = nodes->history.count = 0;
    free(nodes->table); // One hard solve must not make every later one clear a large table.
    nodes->table = NULL;
    nodes->table_size = 0;
}

void buggy_nodes_release(buggy_nodes *nodes) {
    free(nodes->all.at);
    free(nodes->blocks.at);
    free(nodes->table);
    free(nodes->history.at);
}

buggy_error buggy_nodes_make_room(buggy_nodes *nodes, int32_t calls) {
    const int64_t blocks = (int64_t)nodes->blocks.count + 2 * (int64_t)calls; // Each may need a timeless one too.
    BUGGY_TRY(BUGGY_RESERVE(&nodes->blocks, blocks));
    BUGGY_TRY(BUGGY_RESERVE(&nodes->all, blocks * BUGGY_BLOCK));
    if (2 * blocks <= nodes->table_size) return BUGGY_OK;
    uint32_t size = 1024;
    while (size < 4 * blocks)
        size *= 2;
    buggy_block *table;
    BUGGY_TRY(BUGGY_NEW(table, size));
    free(nodes->table);
    nodes->table = table;
    nodes->table_size = size;
    refill_table(nodes);
    return BUGGY_OK;
}

/// A cell that the guide has not settled is at least as far from the goals as the last one that it did.
static double first_potential(const buggy_nodes *nodes, buggy_index cell) {
    const buggy_field *guide = nodes->guide;
    if (cell >= nodes->cell_count) return INFINITY;
    if (guide->settled[cell]) return guide->distance[cell];
    return buggy_queue_is_empty(&guide->queue) ? INFINITY : guide->queue.level;
}

static double inherited_potential(const buggy_nodes *nodes, const buggy_node *timeless, int32_t layer) {
    double potential = timeless->potential;
    for (int32_t old = timeless->before; old >= 0 && nodes->history.at[old].until >= layer;
         old = nodes->history.at[old].older)
        potential = nodes->history.at[old].potential;
    return potential;
}

static int32_t append_block(buggy_nodes *nodes, int32_t layer, int32_t run, int32_t timeless) {
    const buggy_block block = {layer, run, nodes->all.count};
    for (int32_t i = 0; i < BUGGY_BLOCK; i++) {
        buggy_node node = {.before = BUGGY_NO_NODE, .step = BUGGY_STEP_NONE};
        if (layer == BUGGY_TIMELESS) node.potential = first_potential(nodes, run * BUGGY_BLOCK + i);
        if (layer >= 0) node.potential = inherited_potential(nodes, &nodes->all.at[timeless + i], layer);
        nodes->all.at[nodes->all.count++] = node;
    }
    nodes->blocks.at[nodes->blocks.count++] = block;
    *buggy_nodes_place(nodes, layer, run) = block;
    return block.first_node;
}

int32_t buggy_nodes_add_block(buggy_nodes *nodes, int32_t layer, int32_t run) {
    int32_t timeless = buggy_nodes_place(nodes, BUGGY_TIMELESS, run)->first_node;
    if (layer >= 0 && timeless == BUGGY_NO_NODE) timeless = append_block(nodes, BUGGY_TIMELESS, run, BUGGY_NO_NODE);
    return append_block(nodes, layer, run, timeless);
}

buggy_error buggy_node_raise(buggy_nodes *nodes, int32_t node, double by, int32_t horizon) {
    buggy_node *raised = &nodes->all.at[node];
    if (horizon >= 0 && buggy_node_layer(nodes, node) == BUGGY_TIMELESS &&
        (raised->before < 0 || nodes->history.at[raised->before].until < horizon)) {
        BUGGY_TRY(BUGGY_PUSH(&nodes->history, ((buggy_old_potential){raised->potential, horizon, raised->before})));
        raised->before = nodes->history.count - 1;
    }
    raised->potential += by;
    return BUGGY_OK;
}
