// The coarse grid: blocks of factor^N cells, smaller at the far edges.
#pragma once

#include "world/grid.h"

/// A block is blocked if any of its cells is, and has their mean rates. Release `blocks` even if this fails.
buggy_error buggy_blocks_init(buggy_grid *blocks, const buggy_grid *grid, int32_t factor);

/// The same in parts: begin, and then fill each block.
buggy_error buggy_blocks_begin(buggy_grid *blocks, const buggy_grid *grid, int32_t factor);
void buggy_blocks_fill(buggy_grid *blocks, const buggy_grid *grid, int32_t factor, buggy_index block);

buggy_index buggy_block_of(const buggy_grid *blocks, const buggy_grid *grid, int32_t factor, buggy_index cell);

/// The cells of a box of blocks.
buggy_box buggy_cells_of_blocks(const buggy_grid *grid, int32_t factor, buggy_box blocks);

bool buggy_block_is_blocked(const buggy_grid *blocks, const buggy_grid *grid, int32_t factor, buggy_index block);
