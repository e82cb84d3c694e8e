#include "solvers/network/lattice.h"

#include <math.h>

enum { SIDE = BUGGY_SQUARE_SIDE, RUN_STEPS = 6, CORNER_STEPS = 80 };

buggy_error buggy_lattice_begin(buggy_lattice *lattice, const buggy_grid *grid, const buggy_point *root) {
    int32_t corners[2];
    for (int32_t axis = 0; axis < 2; axis++) {
        lattice->root[axis] = root->at[axis] / SIDE + 1;
        lattice->margin[axis] = lattice->root[axis] * SIDE - root->at[axis];
        corners[axis] = (grid->extent.size[axis] - 1 + lattice->margin[axis]) / SIDE + 2;
    }
    lattice->width = corners[0];
    lattice->height = corners[1];
    lattice->rows_read = 0;
    const int32_t count = corners[0] * corners[1];
    BUGGY_TRY(BUGGY_RESERVE(&lattice->cost, count));
    BUGGY_TRY(BUGGY_RESERVE(&lattice->weight, count));
    for (int32_t corner = 0; corner < count; corner++)
        lattice->cost.at[corner] = lattice->weight.at[corner] = INFINITY;
    const int32_t first = lattice->root[1] * lattice->width + lattice->root[0];
    lattice->cost.at[first] = 0;
    buggy_queue_clear(&lattice->queue);
    BUGGY_TRY(buggy_queue_make_room(&lattice->queue, 1));
    buggy_queue_push(&lattice->queue, 0, first);
    return BUGGY_OK;
}

static inline double lesser(double a, double b) {
    return a < b ? a : b;
}

/// A cell on the border of squares belongs to them all. Returns the steps taken.
static int64_t read_row(buggy_lattice *lattice, const buggy_grid *grid, int32_t y) {
    const int32_t width = grid->extent.size[0];
    const uint32_t *patches = grid->patch + y * width;
    double *above = lattice->weight.at + (y + lattice->margin[1] - 1) / SIDE * lattice->width;
    double *below = lattice->weight.at + (y + lattice->margin[1]) / SIDE * lattice->width;
    int64_t steps = width;
    for (int32_t x = 0, end = 0; x < width; x = end, steps += RUN_STEPS) {
        const uint32_t patch = patches[x];
        while (end < width && patches[end] == patch)
            end++;
        const double weight = grid->rates[patch].weight;
        const int32_t last = (end - 1 + lattice->margin[0]) / SIDE;
        for (int32_t square = (x + lattice->margin[0] - 1) / SIDE; square <= last; square++) {
            above[square] = lesser(above[square], weight);
            below[square] = lesser(below[square], weight);
        }
    }
    return steps;
}

static inline void reach(buggy_lattice *lattice, int32_t from, int32_t to, double length, double weight) {
    if (weight == INFINITY) return;
    const double cost = lattice->cost.at[from] + SIDE * length * weight;
    if (cost >= lattice->cost.at[to]) return;
    lattice->cost.at[to] = cost;
    buggy_queue_push(&lattice->queue, cost, to);
}

static void leave_corner(buggy_lattice *lattice, const buggy_grid *grid, int32_t corner) {
    const int32_t width = lattice->width;
    const int32_t x = corner % width - lattice->root[0];
    const int32_t y = corner / width - lattice->root[1];
    const double diagonal = grid->search_length[2];
    double around[2][2]; // The four squares that meet here. Before a row's first comes the last row's INFINITY.
    for (int32_t j = 0; j < 2; j++) {
        for (int32_t i = 0; i < 2; i++) {
            const int32_t square = corner + (j - 1) * width + i - 1;
            around[j][i] = square < 0 ? INFINITY : lattice->weight.at[square];
        }
    }
    for (int32_t i = 0; i < 2; i++) {
        const int32_t sign = 2 * i - 1;
        reach(lattice, corner, corner + sign, sign * x >= 0 ? 1 : diagonal - 1, lesser(around[0][i], around[1][i]));
        reach(lattice, corner, corner + sign * width, sign * y >= 0 ? 1 : diagonal - 1,
              lesser(around[i][0], around[i][1]));
        for (int32_t j = 0; j < 2; j++)
            if (sign * x >= 0 && (2 * j - 1) * y >= 0)
                reach(lattice, corner, corner + sign + (2 * j - 1) * width, diagonal, around[j][i]);
    }
}

buggy_error buggy_lattice_build(buggy_lattice *lattice, const buggy_grid *grid, buggy_meter *meter, bool *finished) {
    *finished = false;
    while (lattice->rows_read < grid->extent.size[1])
        if (buggy_meter_spend(meter, read_row(lattice, grid, lattice->rows_read++))) return BUGGY_OK;
    while (!buggy_queue_is_empty(&lattice->queue)) {
        BUGGY_TRY(buggy_queue_make_room(&lattice->queue, 8));
        leave_corner(lattice, grid, buggy_queue_pop(&lattice->queue));
        if (buggy_meter_spend(meter, CORNER_STEPS)) return BUGGY_OK;
    }
    *finished = true;
    return BUGGY_OK;
}

void buggy_lattice_release(buggy_lattice *lattice) {
    free(lattice->cost.at);
    free(lattice->weight.at);
    buggy_queue_release(&lattice->queue);
}
