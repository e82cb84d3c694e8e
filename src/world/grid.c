#include "world/grid.h"

#include "world/moves.h"

#include <inttypes.h>
#include <stdio.h>

buggy_extent buggy_extent_of(int32_t axes, const int32_t *size) {
    buggy_extent extent = {.axes = axes, .count = 1};
    for (int32_t axis = 0; axis < axes; axis++) {
        extent.size[axis] = size[axis];
        extent.stride[axis] = extent.count;
        extent.count *= size[axis];
    }
    return extent;
}

buggy_error buggy_extent_pack(const buggy_extent *extent, const buggy_cell *cell, const char *field,
                              buggy_index *index) {
    buggy_point point = {{0}};
    for (int32_t axis = 0; axis < extent->axes; axis++) {
        if (cell->at[axis] < 0 || cell->at[axis] >= extent->size[axis])
            return BUGGY_FAIL(BUGGY_ERROR_INPUT,
                              "%s[%d]: %" PRId64 " is outside the grid; expected a coordinate from 0 to %d", field,
                              axis, cell->at[axis], extent->size[axis] - 1);
        point.at[axis] = (int32_t)cell->at[axis];
    }
    *index = buggy_index_of(extent, &point);
    return BUGGY_OK;
}

const char *buggy_extent_format(const buggy_extent *extent, buggy_index cell, char text[BUGGY_NAME_SIZE]) {
    const buggy_point point = buggy_point_of(extent, cell);
    int length = 0;
    for (int32_t axis = 0; axis < extent->axes; axis++)
        length += snprintf(text + length, (size_t)(BUGGY_NAME_SIZE - length), "%s%d%s", axis == 0 ? "[" : ", ",
                           point.at[axis], axis == extent->axes - 1 ? "]" : "");
    return text;
}

buggy_box buggy_extent_box(const buggy_extent *extent) {
    return (buggy_box){.high = buggy_point_of(extent, extent->count - 1)};
}

buggy_box buggy_box_around(const buggy_extent *extent, buggy_cells cells, int32_t margin) {
    buggy_box box = {.low = buggy_extent_box(extent).high};
    for (int32_t i = 0; i < cells.count; i++) {
        const buggy_point point = buggy_point_of(extent, cells.at[i]);
        for (int32_t axis = 0; axis < extent->axes; axis++) {
            const int32_t low = point.at[axis] - margin;
            const int32_t high = point.at[axis] + margin;
            if (low < box.low.at[axis]) box.low.at[axis] = low < 0 ? 0 : low;
            if (high > box.high.at[axis]) box.high.at[axis] = high < extent->size[axis] ? high : extent->size[axis] - 1;
        }
    }
    return box;
}

static void mark_edges(buggy_grid *grid) {
    const buggy_extent *extent = &grid->extent;
    for (int32_t axis = 0; axis < extent->axes; axis++) {
        if (extent->size[axis] == 1) continue; // No direction runs along it.
        const int32_t face = extent->stride[axis];
        const int32_t slab = face * extent->size[axis];
        for (buggy_index first = 0; first < extent->count; first += slab)
            for (int32_t i = 0; i < face; i++)
                grid->flags[first + i] = grid->flags[first + slab - face + i] = BUGGY_CELL_EDGE;
    }
}

buggy_error buggy_grid_init(buggy_grid *grid, buggy_extent extent, double cell_size, buggy_diagonals diagonals) {
    *grid = (buggy_grid){.extent = extent, .cell_size = cell_size, .diagonals = diagonals, .min_weight = 1};
    BUGGY_TRY(BUGGY_NEW_ZEROED(grid->flags, extent.count));
    mark_edges(grid);
    return buggy_grid_init_directions(grid);
}

buggy_error buggy_grid_init_terrain(buggy_grid *grid, int32_t rate_count) {
    BUGGY_TRY(BUGGY_NEW_ZEROED(grid->rates, rate_count));
    return BUGGY_NEW_ZEROED(grid->patch, grid->extent.count);
}

buggy_error buggy_grid_init_window(buggy_grid *window, const buggy_grid *grid, const buggy_box *box) {
    const int32_t axes = grid->extent.axes;
    int32_t size[BUGGY_MAX_AXES] = {0};
    for (int32_t axis = 0; axis < axes; axis++)
        size[axis] = box->high.at[axis] - box->low.at[axis] + 1;
    BUGGY_TRY(buggy_grid_init(window, buggy_extent_of(axes, size), grid->cell_size, grid->diagonals));
    if (grid->patch) BUGGY_TRY(buggy_grid_init_terrain(window, window->extent.count));
    window->min_weight = grid->min_weight;
    buggy_point point = box->low;
    for (buggy_index cell = 0; cell < window->extent.count; cell++, buggy_box_next(box, 0, axes, &point)) {
        const buggy_index source = buggy_index_of(&grid->extent, &point);
        buggy_set_blocked(window, cell, buggy_is_blocked(grid, source));
        if (!window->patch) continue;
        window->patch[cell] = (uint32_t)cell;
        window->rates[cell] = buggy_rates_at(grid, source);
    }
    return BUGGY_OK;
}

void buggy_grid_release(buggy_grid *grid) {
    free(grid->flags);
    free(grid->patch);
    free(grid->rates);
    free(grid->directions);
    *grid = (buggy_grid){0};
}
