// Runs of moves A, B, A become A, A, B or B, A, A wherever that can be driven for no more: one turn fewer each time.
#include "model/straighten.h"

/// Whether the moves that begin at cells i and j are the same. Offsets alone can coincide on a grid two cells wide.
static bool same_move(const buggy_grid *grid, const buggy_index *cells, int32_t i, int32_t j) {
    if (cells[i + 1] - cells[i] != cells[j + 1] - cells[j]) return false;
    for (int32_t axis = 0; axis < grid->extent.axes; axis++)
        if (grid->extent.size[axis] == 2)
            return buggy_direction_between(grid, cells[i], cells[i + 1]) ==
                   buggy_direction_between(grid, cells[j], cells[j + 1]);
    return true;
}

static int32_t end_of_run(const buggy_grid *grid, const buggy_cell_list *route, int32_t first) {
    int32_t end = first + 1;
    while (end + 1 < route->count && same_move(grid, route->at, first, end))
        end++;
    return end;
}

static int32_t start_of_run(const buggy_grid *grid, const buggy_cell_list *route, int32_t end) {
    int32_t first = end - 1;
    while (first > 0 && same_move(grid, route->at, first - 1, end - 1))
        first--;
    return first;
}

/// Swaps the run of moves from cell `first` to `middle` with the run from there to `last`, if that does no harm.
static bool swap_runs(const buggy_grid *grid, const buggy_budget *left, buggy_index *cells, int32_t first,
                      int32_t middle, int32_t last) {
    const int32_t early = buggy_direction_between(grid, cells[first], cells[first + 1]);
    const int32_t late = buggy_direction_between(grid, cells[middle], cells[middle + 1]);
    const int32_t turn = first + last - middle;
    // The new corner is the only place where the swapped runs can leave the grid.
    buggy_point corner = buggy_point_of(&grid->extent, cells[first]);
    for (int32_t axis = 0; axis < grid->extent.axes; axis++) {
        corner.at[axis] += (last - middle) * grid->directions[late].delta.at[axis];
        if (corner.at[axis] < 0 || corner.at[axis] >= grid->extent.size[axis]) return false;
    }
    buggy_rates before = {0, 0};
    buggy_rates after = {0, 0};
    buggy_index cell = cells[first];
    for (int32_t i = first; i < last; i++) {
        const int32_t direction = i < turn ? late : early;
        if (!buggy_move_is_allowed(grid, cell, direction) || (i > first && buggy_waypoints_at(left, cells[i])))
            return false;
        const buggy_rates old_price = buggy_move_price(grid, cells[i], i < middle ? early : late);
        const buggy_rates new_price = buggy_move_price(grid, cell, direction);
        before = (buggy_rates){before.weight + old_price.weight, before.energy + old_price.energy};
        after = (buggy_rates){after.weight + new_price.weight, after.energy + new_price.energy};
        cell += grid->directions[direction].offset;
    }
    if (after.weight > before.weight * (1 + 1e-13) || after.energy > before.energy * (1 + 1e-13)) return false;
    for (int32_t i = first; i < last; i++)
        cells[i + 1] = cells[i] + grid->directions[i < turn ? late : early].offset;
    return true;
}

void buggy_straighten(const buggy_grid *grid, const buggy_budget *left, buggy_cell_list *route) {
    const int32_t last = route->count - 1;
    for (int32_t first = 0; first < last;) {
        const int32_t second = end_of_run(grid, route, first);
        const int32_t third = second < last ? end_of_run(grid, route, second) : last;
        if (third == last) return;
        const bool swapped = same_move(grid, route->at, first, third) &&
                             (swap_runs(grid, left, route->at, second, third, end_of_run(grid, route, third)) ||
                              swap_runs(grid, left, route->at, first, second, third));
        if (!swapped)
            first = second;
        else if (first > 0)
            first = start_of_run(grid, route, first); // The swap may have made a new zigzag with the run before.
    }
}
