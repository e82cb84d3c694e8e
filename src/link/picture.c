#include "link/picture.h"

#include "world/scenario.h"
#include "world/shape.h"

typedef struct canvas {
    buggy_extent grid;
    buggy_box bounds;
    bool has_cells;
    buggy_extent box;
    uint16_t *cells;
    uint16_t layer;
} canvas;

static buggy_error widen_bounds(void *context, buggy_index first, int32_t length) {
    canvas *sheet = context;
    const buggy_point from = buggy_point_of(&sheet->grid, first);
    buggy_point to = from;
    to.at[0] += length - 1;
    if (!sheet->has_cells) sheet->bounds = (buggy_box){from, to};
    sheet->has_cells = true;
    for (int32_t axis = 0; axis < sheet->grid.axes; axis++) {
        if (from.at[axis] < sheet->bounds.low.at[axis]) sheet->bounds.low.at[axis] = from.at[axis];
        if (to.at[axis] > sheet->bounds.high.at[axis]) sheet->bounds.high.at[axis] = to.at[axis];
    }
    return BUGGY_OK;
}

static buggy_error paint_run(void *context, buggy_index first, int32_t length) {
    const canvas *sheet = context;
    buggy_point from = buggy_point_of(&sheet->grid, first);
    for (int32_t axis = 0; axis < sheet->grid.axes; axis++)
        from.at[axis] -= sheet->bounds.low.at[axis];
    uint16_t *run = sheet->cells + buggy_index_of(&sheet->box, &from);
    for (int32_t i = 0; i < length; i++)
        run[i] = sheet->layer;
    return BUGGY_OK;
}

double buggy_picture_cell_count(const buggy_picture *picture) {
    double count = 1;
    for (int32_t axis = 0; axis < picture->axes; axis++)
        count *= picture->size[axis];
    return count;
}

buggy_error buggy_picture_draw(const buggy_scenario *scenario, const buggy_shapes *layers, int32_t layer_count,
                               int32_t most_cells, buggy_picture *picture) {
    *picture = (buggy_picture){.axes = scenario->axes, .layers = layer_count};
    if (layer_count > UINT16_MAX) return BUGGY_FAIL(BUGGY_ERROR_LIMIT, "a picture has at most %d layers", UINT16_MAX);
    canvas sheet = {0};
    double painted = 0;
    BUGGY_TRY(buggy_scenario_extent(scenario, &sheet.grid));
    for (int32_t i = 0; i < layer_count; i++)
        BUGGY_TRY(buggy_shapes_check(layers[i], &sheet.grid, "shapes", &painted));
    for (int32_t i = 0; i < layer_count; i++)
        BUGGY_TRY(buggy_shapes_visit(layers[i], &sheet.grid, NULL, widen_bounds, &sheet));

    for (int32_t axis = 0; axis < picture->axes; axis++) {
        picture->low[axis] = sheet.bounds.low.at[axis];
        picture->size[axis] = sheet.bounds.high.at[axis] - sheet.bounds.low.at[axis] + 1;
    }
    sheet.box = buggy_extent_of(picture->axes, picture->size);
    if (sheet.box.count > most_cells) return BUGGY_FAIL(BUGGY_ERROR_LIMIT, "the picture is too large");
    BUGGY_TRY(BUGGY_NEW_ZEROED(picture->cells, sheet.box.count));
    sheet.cells = picture->cells;
    for (int32_t i = 0; i < layer_count; i++) {
        sheet.layer = (uint16_t)(i + 1);
        BUGGY_TRY(buggy_shapes_visit(layers[i], &sheet.grid, NULL, paint_run, &sheet));
    }
    return BUGGY_OK;
}
