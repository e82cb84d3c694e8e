#include "world/blocks.h"

#include <math.h>

buggy_index buggy_block_of(const buggy_grid *blocks, const buggy_grid *grid, int32_t factor, buggy_index cell) {
    buggy_point point = buggy_point_of(&grid->extent, cell);
    for (int32_t axis = 0; axis < grid->extent.axes; axis++)
        point.at[axis] /= factor;
    return buggy_index_of(&blocks->extent, &point);
}

buggy_box buggy_cells_of_blocks(const buggy_grid *grid, int32_t factor, buggy_box blocks) {
    buggy_box cells = {0};
    for (int32_t axis = 0; axis < grid->extent.axes; axis++) {
        const int32_t end = (blocks.high.at[axis] + 1) * factor;
        cells.low.at[axis] = blocks.low.at[axis] * factor;
        cells.high.at[axis] = (end < grid->extent.size[axis] ? end : grid->extent.size[axis]) - 1;
    }
    return cells;
}

static buggy_box cells_of_block(const buggy_grid *blocks, const buggy_grid *grid, int32_t factor, buggy_index block) {
    const buggy_point point = buggy_point_of(&blocks->extent, block);
    return buggy_cells_of_blocks(grid, factor, (buggy_box){point, point});
}

bool buggy_block_is_blocked(const buggy_grid *blocks, const buggy_grid *grid, int32_t factor, buggy_index block) {
    const buggy_box box = cells_of_block(blocks, grid, factor, block);
    buggy_point point = box.low;
    do {
        if (buggy_is_blocked(grid, buggy_index_of(&grid->extent, &point))) return true;
    } while (buggy_box_next(&box, 0, grid->extent.axes, &point));
    return false;
}

static buggy_rates mean_rates(const buggy_grid *grid, buggy_box box) {
    buggy_rates sum = {0, 0};
    int32_t count = 0;
    buggy_point point = box.low;
    do {
        const buggy_rates rates = buggy_rates_at(grid, buggy_index_of(&grid->extent, &point));
        sum.weight += rates.weight;
        sum.energy += rates.energy;
        count++;
    } while (buggy_box_next(&box, 0, grid->extent.axes, &point));
    return (buggy_rates){sum.weight / count, sum.energy / count};
}

buggy_error buggy_blocks_begin(buggy_grid *blocks, const buggy_grid *grid, int32_t factor) {
    int32_t size[BUGGY_MAX_AXES] = {0};
    for (int32_t axis = 0; axis < grid->extent.axes; axis++)
        size[axis] = (grid->extent.size[axis] - 1) / factor + 1;
    BUGGY_TRY(
        buggy_grid_init(blocks, buggy_extent_of(grid->extent.axes, size), grid->cell_size * factor, grid->diagonals));
    if (!grid->patch) return BUGGY_OK;
    blocks->min_weight = INFINITY;
    return buggy_grid_init_terrain(blocks, blocks->extent.count);
}

void buggy_blocks_fill(buggy_grid *blocks, const buggy_grid *grid, int32_t factor, buggy_index block) {
    if (buggy_block_is_blocked(blocks, grid, factor, block))
        blocks->flags[block] |= BUGGY_CELL_BLOCKED | BUGGY_CELL_OBSTACLE;
    if (!grid->patch) return;
    blocks->patch[block] = (uint32_t)block;
    blocks->rates[block] = mean_rates(grid, cells_of_block(blocks, grid, factor, block));
    blocks->min_weight = fmin(blocks->min_weight, blocks->rates[block].weight);
}

buggy_error buggy_blocks_init(buggy_grid *blocks, const buggy_grid *grid, int32_t factor) {
    BUGGY_TRY(buggy_blocks_begin(blocks, grid, factor));
    for (buggy_index block = 0; block < blocks->extent.count; block++)
        buggy_blocks_fill(blocks, grid, factor, block);
    return BUGGY_OK;
}
