#include "world/moves.h"

#include <math.h>

static const int32_t power_of_three[] = {1, 3, 9, 27, 81, 243, 729};

/// The direction whose delta + 1 reads as `code` in base 3. Its order is 0 if the grid has no use for it.
static buggy_direction decode_direction(const buggy_grid *grid, int32_t code) {
    buggy_direction step = {0};
    for (int32_t axis = 0; axis < grid->extent.axes; axis++) {
        const int32_t delta = code / power_of_three[axis] % 3 - 1;
        if (delta == 0) continue;
        if (grid->extent.size[axis] == 1) return (buggy_direction){0};
        step.delta.at[axis] = delta;
        step.offset += delta * grid->extent.stride[axis];
        step.order++;
        *(delta < 0 ? &step.falls : &step.rises) |= (uint8_t)(1U << axis);
    }
    step.search_length = grid->search_length[step.order];
    return step;
}

static void link_direction(buggy_grid *grid, int32_t code) {
    const int32_t still = power_of_three[grid->extent.axes] / 2;
    buggy_direction *step = &grid->directions[grid->direction_by_code[code]];
    step->opposite = (uint16_t)grid->direction_by_code[2 * still - code];
    int32_t changed = 0;
    for (int32_t axis = 0; axis < grid->extent.axes && step->order > 1; axis++) {
        const int32_t along = step->delta.at[axis] * power_of_three[axis];
        if (along == 0) continue;
        step->faces[changed] = (uint16_t)grid->direction_by_code[code - along];
        step->units[changed++] = (uint16_t)grid->direction_by_code[still + along];
    }
}

/// Lists the allowed moves, given which neighbours are free. It overwrites `open`.
static void apply_rule(const buggy_grid *grid, bool *open, buggy_heading heading, buggy_moves *moves) {
    moves->count = 0;
    for (int32_t d = 0; d < grid->direction_count; d++) {
        const buggy_direction *step = &grid->directions[d];
        bool allowed = open[d];
        if (step->order > 1 && grid->diagonals != BUGGY_DIAGONALS_ALWAYS) {
            // The cells that share a face with the arrival cell are one axis short of it, or one axis out from it.
            const bool arriving_here = heading == BUGGY_INWARD && grid->diagonals == BUGGY_DIAGONALS_ARRIVAL;
            const uint16_t *needed = arriving_here ? step->units : step->faces;
            for (int32_t i = 0; i < step->order; i++)
                allowed &= open[needed[i]];
            // A box is clear if its far corner is free and its faces, which come earlier, are clear.
            if (grid->diagonals == BUGGY_DIAGONALS_CLEAR) open[d] = allowed;
        }
        moves->at[moves->count] = (uint16_t)d;
        moves->count += allowed;
    }
}

static void tabulate_planar_moves(buggy_grid *grid) {
    // In a plane each diagonal has its own rule, which needs at most itself and its two faces.
    for (unsigned d = 0; d < 8; d++) {
        const buggy_direction *step = &grid->directions[d];
        unsigned needed = 1U << d;
        if (step->order > 1 && grid->diagonals != BUGGY_DIAGONALS_ALWAYS)
            needed |= 1U << step->faces[0] | 1U << step->faces[1];
        for (unsigned open = 0; open < 256; open++)
            grid->planar_moves[open] |= (uint8_t)(((open & needed) == needed) << d);
    }
}

buggy_error buggy_grid_init_directions(buggy_grid *grid) {
    const int32_t codes = power_of_three[grid->extent.axes];
    const bool straight_only = grid->diagonals == BUGGY_DIAGONALS_NEVER;
    for (int32_t order = 0; order <= BUGGY_MAX_AXES; order++) {
        grid->length[order] = grid->cell_size * sqrt(order);
        grid->search_length[order] = straight_only ? order : floor(sqrt(order) * 0x1p32) / 0x1p32;
    }
    BUGGY_TRY(BUGGY_NEW(grid->directions, codes));
    for (int32_t code = 0; code < codes; code++)
        grid->direction_by_code[code] = -1;
    for (int32_t order = 1; order <= (straight_only ? 1 : grid->extent.axes); order++) {
        for (int32_t code = 0; code < codes; code++) {
            const buggy_direction step = decode_direction(grid, code);
            if (step.order != order) continue;
            grid->direction_by_code[code] = (int16_t)grid->direction_count;
            grid->directions[grid->direction_count++] = step;
        }
    }
    for (int32_t code = 0; code < codes; code++)
        if (grid->direction_by_code[code] >= 0) link_direction(grid, code);
    grid->planar = grid->direction_count == 8 && !straight_only;
    if (grid->planar) tabulate_planar_moves(grid);
    return BUGGY_OK;
}

/// A bit for each axis on which a cell lies at the low edge, and at the high edge.
typedef struct edges {
    unsigned low, high;
} edges;

static edges edges_at(const buggy_grid *grid, buggy_index cell) {
    edges at = {0, 0};
    if (!(grid->flags[cell] & BUGGY_CELL_EDGE)) return at;
    const buggy_point point = buggy_point_of(&grid->extent, cell);
    for (int32_t axis = 0; axis < grid->extent.axes; axis++) {
        at.low |= (unsigned)(point.at[axis] == 0) << axis;
        at.high |= (unsigned)(point.at[axis] == grid->extent.size[axis] - 1) << axis;
    }
    return at;
}

static bool stays_on_grid(const buggy_direction *step, edges at) {
    return !((step->falls & at.low) | (step->rises & at.high));
}

/// Most cells have nothing in their way, and need no rule.
static bool is_in_the_open(const buggy_grid *grid, buggy_index cell) {
    const uint8_t *flags = grid->flags + cell;
    if (*flags & BUGGY_CELL_EDGE) return false;
    unsigned around = 0;
    for (int32_t d = 0; d < grid->direction_count; d++)
        around |= flags[grid->directions[d].offset];
    return !(around & BUGGY_CELL_BLOCKED);
}

void buggy_list_moves_general(const buggy_grid *grid, buggy_index cell, buggy_heading heading, buggy_moves *moves) {
    if (is_in_the_open(grid, cell)) {
        moves->count = grid->direction_count;
        for (int32_t d = 0; d < moves->count; d++)
            moves->at[d] = (uint16_t)d;
        return;
    }
    const edges at = edges_at(grid, cell);
    bool open[BUGGY_MAX_DIRECTIONS];
    for (int32_t d = 0; d < grid->direction_count; d++) {
        const buggy_direction *step = &grid->directions[d];
        open[d] = stays_on_grid(step, at) && !buggy_is_blocked(grid, cell + step->offset);
    }
    apply_rule(grid, open, heading, moves);
}

int32_t buggy_direction_between(const buggy_grid *grid, buggy_index from, buggy_index to) {
    const buggy_point a = buggy_point_of(&grid->extent, from);
    const buggy_point b = buggy_point_of(&grid->extent, to);
    int32_t code = 0;
    for (int32_t axis = 0; axis < grid->extent.axes; axis++) {
        const int32_t delta = b.at[axis] - a.at[axis];
        if (abs(delta) > 1) return -1;
        code += (delta + 1) * power_of_three[axis];
    }
    return grid->direction_by_code[code];
}

bool buggy_move_is_allowed(const buggy_grid *grid, buggy_index from, int32_t direction) {
    const buggy_direction *step = &grid->directions[direction];
    const buggy_index to = from + step->offset;
    if (buggy_is_blocked(grid, from) || buggy_is_blocked(grid, to)) return false;
    if (step->order == 1 || grid->diagonals == BUGGY_DIAGONALS_ALWAYS) return true;
    if (grid->diagonals == BUGGY_DIAGONALS_ARRIVAL) {
        for (int32_t i = 0; i < step->order; i++)
            if (buggy_is_blocked(grid, to - grid->directions[step->units[i]].offset)) return false;
        return true;
    }
    for (unsigned corner = 1; corner < (1U << step->order) - 1; corner++) {
        buggy_index cell = from;
        for (unsigned i = 0; i < step->order; i++)
            if (corner >> i & 1U) cell += grid->directions[step->units[i]].offset;
        if (buggy_is_blocked(grid, cell)) return false;
    }
    return true;
}

bool buggy_moves_are_symmetric(const buggy_grid *grid) {
    return grid->diagonals != BUGGY_DIAGONALS_ARRIVAL || grid->direction_count <= 8;
}

int64_t buggy_count_arcs(const buggy_grid *grid, int64_t enough) {
    int64_t count = 0;
    buggy_moves moves;
    for (buggy_index cell = 0; cell < grid->extent.count && count <= enough; cell++) {
        if (buggy_is_blocked(grid, cell)) continue;
        buggy_list_moves(grid, cell, BUGGY_OUTWARD, &moves);
        count += moves.count;
    }
    return count;
}

int64_t buggy_count_empty_arcs(const buggy_grid *grid) {
    int64_t count = 0;
    for (int32_t d = 0; d < grid->direction_count; d++) {
        int64_t tails = 1;
        for (int32_t axis = 0; axis < grid->extent.axes; axis++)
            tails *= grid->extent.size[axis] - abs(grid->directions[d].delta.at[axis]);
        count += tails;
    }
    return count;
}

static buggy_error list_once(buggy_index cell, uint8_t *listed, buggy_cell_list *list) {
    const uint8_t bit = (uint8_t)(1U << (cell & 7));
    if (listed[cell >> 3] & bit) return BUGGY_OK;
    listed[cell >> 3] |= bit;
    return BUGGY_PUSH(list, cell);
}

buggy_error buggy_list_affected(const buggy_grid *grid, buggy_cells changed, buggy_cell_list *affected) {
    affected->count = 0;
    if (changed.count == 0) return BUGGY_OK;
    uint8_t *listed;
    buggy_error error = BUGGY_NEW_ZEROED(listed, grid->extent.count / 8 + 1);
    for (int32_t i = 0; i < changed.count && !error; i++) {
        const buggy_index cell = changed.at[i];
        const edges at = edges_at(grid, cell);
        error = list_once(cell, listed, affected);
        for (int32_t d = 0; d < grid->direction_count && !error; d++)
            if (stays_on_grid(&grid->directions[d], at))
                error = list_once(cell + grid->directions[d].offset, listed, affected);
    }
    free(listed);
    return error;
}

double buggy_estimate_general(const buggy_grid *grid, const buggy_point *a, const buggy_point *b) {
    // With the gaps sorted from widest to narrowest, the best route makes gap[k - 1] - gap[k] moves of order k.
    int32_t gap[BUGGY_MAX_AXES + 1] = {0};
    for (int32_t axis = 0; axis < grid->extent.axes; axis++) {
        int32_t carried = abs(a->at[axis] - b->at[axis]);
        for (int32_t i = 0; i <= axis; i++) {
            const int32_t wider = gap[i] > carried ? gap[i] : carried;
            carried += gap[i] - wider;
            gap[i] = wider;
        }
    }
    double length = 0;
    for (int32_t order = 1; order <= grid->extent.axes; order++)
        length += (gap[order - 1] - gap[order]) * grid->search_length[order];
    return length * grid->min_weight;
}
