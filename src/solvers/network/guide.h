// The heuristic of a search: a lower bound on the cost from one cell, the anchor, to any other. It changes across a
// move by no more than the move costs, whatever is blocked, so no change of the world spoils it.
//
// At first it takes all ground to be as cheap as the cheapest. That costs nothing, but one cheap cell blinds it. It can
// be sharpened for a pass over the terrain: in a plane by a lattice, and elsewhere by a box round the cheap ground.
#pragma once

#include "solvers/network/lattice.h"
#include "world/moves.h"

/// All zeros is an empty one. Costs are in units of the cell size.
typedef struct buggy_guide {
    buggy_point anchor;
    bool sharp; ///< Set it once sharpening has finished, to use the result.
    buggy_lattice lattice;
    buggy_box cheap;    ///< Holds every move that touches a weight below 1. Crossing it is taken to be free.
    double to_box;      ///< The estimate from the anchor.
    double elsewhere;   ///< The least weight of the other cells.
    buggy_index unread; ///< The first cell that the box does not yet account for.
} buggy_guide;

/// About what sharpening costs, in the steps of a meter. INT64_MAX where it cannot help.
int64_t buggy_guide_price(const buggy_grid *grid);

buggy_error buggy_guide_begin_sharpening(buggy_guide *guide, const buggy_grid *grid);

/// `*finished` is false if the meter ran out first; the same call then goes on.
buggy_error buggy_guide_sharpen(buggy_guide *guide, const buggy_grid *grid, buggy_meter *meter, bool *finished);

void buggy_guide_release(buggy_guide *guide);

double buggy_guide_by_box(const buggy_guide *guide, const buggy_grid *grid, const buggy_point *point);

static inline double buggy_guide_at(const buggy_guide *guide, const buggy_grid *grid, const buggy_point *point) {
    if (!guide->sharp) return buggy_estimate(grid, point, &guide->anchor);
    return grid->extent.axes == 2 ? buggy_lattice_at(&guide->lattice, point) : buggy_guide_by_box(guide, grid, point);
}
