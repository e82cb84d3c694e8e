#include "solvers/network/guide.h"

#include <math.h>

/// On a smaller grid even a blind search is over in a moment.
enum { LEAST_CELLS = 1024 };

int64_t buggy_guide_price(const buggy_grid *grid) {
    if (!grid->patch || grid->extent.count < LEAST_CELLS || grid->direction_count <= 2) return INT64_MAX;
    return (int64_t)grid->extent.count * (grid->extent.axes == 2 ? 3 : 1);
}

buggy_error buggy_guide_begin_sharpening(buggy_guide *guide, const buggy_grid *grid) {
    if (grid->extent.axes == 2) return buggy_lattice_begin(&guide->lattice, grid, &guide->anchor);
    guide->cheap = (buggy_box){.low = buggy_extent_box(&grid->extent).high};
    guide->elsewhere = INFINITY;
    guide->unread = 0;
    return BUGGY_OK;
}

static void read_row(buggy_guide *guide, const buggy_grid *grid) {
    const buggy_index end = guide->unread + grid->extent.size[0];
    buggy_index ends[2] = {-1, -1};
    double elsewhere = guide->elsewhere;
    for (buggy_index cell = guide->unread; cell < end; cell++) {
        const double weight = grid->rates[grid->patch[cell]].weight;
        if (weight < 1)
            ends[ends[0] >= 0] = cell;
        else if (weight < elsewhere)
            elsewhere = weight;
    }
    guide->elsewhere = elsewhere;
    guide->unread = end;
    if (ends[0] < 0) return;
    const buggy_box row = buggy_box_around(&grid->extent, (buggy_cells){ends, ends[1] < 0 ? 1 : 2}, 1);
    for (int32_t axis = 0; axis < grid->extent.axes; axis++) {
        if (row.low.at[axis] < guide->cheap.low.at[axis]) guide->cheap.low.at[axis] = row.low.at[axis];
        if (row.high.at[axis] > guide->cheap.high.at[axis]) guide->cheap.high.at[axis] = row.high.at[axis];
    }
}

static double estimate_to_box(const buggy_grid *grid, const buggy_point *point, const buggy_box *box) {
    buggy_point nearest = *point;
    for (int32_t axis = 0; axis < grid->extent.axes; axis++) {
        if (nearest.at[axis] < box->low.at[axis]) nearest.at[axis] = box->low.at[axis];
        if (nearest.at[axis] > box->high.at[axis]) nearest.at[axis] = box->high.at[axis];
    }
    return buggy_estimate(grid, point, &nearest);
}

buggy_error buggy_guide_sharpen(buggy_guide *guide, const buggy_grid *grid, buggy_meter *meter, bool *finished) {
    if (grid->extent.axes == 2) return buggy_lattice_build(&guide->lattice, grid, meter, finished);
    do
        read_row(guide, grid);
    while (!buggy_meter_spend(meter, 10 + grid->extent.size[0]) && guide->unread < grid->extent.count);
    *finished = guide->unread == grid->extent.count;
    guide->to_box = estimate_to_box(grid, &guide->anchor, &guide->cheap);
    return BUGGY_OK;
}

void buggy_guide_release(buggy_guide *guide) {
    buggy_lattice_release(&guide->lattice);
}

double buggy_guide_by_box(const buggy_guide *guide, const buggy_grid *grid, const buggy_point *point) {
    const double direct = buggy_estimate(grid, point, &guide->anchor);
    if (grid->min_weight >= 1 || isinf(guide->elsewhere)) return direct;
    const double by_box = guide->to_box < direct ? guide->to_box + estimate_to_box(grid, point, &guide->cheap) : direct;
    const double sharp = (by_box < direct ? by_box : direct) / grid->min_weight * guide->elsewhere;
    return sharp > direct ? sharp : direct;
}
