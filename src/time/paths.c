#include "time/paths.h"

bool buggy_path_holds(const buggy_grid *grid, const buggy_forecast *forecast, buggy_cells path) {
    buggy_grid view = *grid;
    for (int32_t layer = 0; layer < path.count; layer++) {
        view.flags = buggy_forecast_layer(forecast, layer);
        if (buggy_is_blocked(&view, path.at[layer])) return false;
        const bool moves = layer + 1 < path.count && path.at[layer + 1] != path.at[layer];
        if (moves && !buggy_route_allows(&view, path, layer)) return false;
    }
    return true;
}

void buggy_wait_early(const buggy_grid *grid, const buggy_forecast *forecast, buggy_cell_list *path) {
    buggy_grid view = *grid;
    buggy_index *cells = path->at;
    for (int32_t wait = 1; wait + 1 < path->count; wait++) {
        for (int32_t layer = wait; layer > 0 && cells[layer] == cells[layer + 1] && cells[layer - 1] != cells[layer];
             layer--) {
            view.flags = buggy_forecast_layer(forecast, layer);
            if (buggy_wait_rate(grid, cells[layer - 1]) > buggy_wait_rate(grid, cells[layer]) ||
                !buggy_route_allows(&view, buggy_cells_of(path), layer - 1))
                break;
            cells[layer] = cells[layer - 1];
        }
    }
}

buggy_paths_total buggy_answer_total(const buggy_answer *answer, const buggy_grid *grid) {
    buggy_paths_total total = {0};
    for (buggy_path_cursor cursor = {.answer = answer}; cursor.cell < answer->path.count;) {
        const buggy_cells path = buggy_next_path(&cursor);
        total.cost += buggy_route_price(grid, path).weight;
        total.arrivals += path.count > 0;
        if (path.count - 1 > total.ticks) total.ticks = path.count - 1;
    }
    return total;
}

static const char *fault_of_each(const buggy_grid *grid, const buggy_question *question, const buggy_driver *buggies,
                                 int32_t *room) {
    for (int32_t i = 0; i < question->goals.count; i++)
        room[question->goals.at[i]]++;
    for (int32_t i = 0; i < question->starts.count; i++) {
        const buggy_cells path = buggies[i].path;
        if (path.count == 0) continue;
        if (path.at[0] != question->starts.at[i] || room[path.at[path.count - 1]]-- == 0)
            return "a path does not join its buggy to a goal with room";
        if (!buggy_path_holds(grid, question->forecast, path)) return "a path holds a step that is not allowed";
        if (path.count - 1 > question->left->ticks) return "a path misses the deadline";
    }
    for (int32_t i = 0; i < question->goals.count; i++)
        room[question->goals.at[i]] = 0;
    return NULL;
}

static bool share_a_cell(const buggy_question *question, const buggy_driver *buggies, int32_t *last_held) {
    for (int32_t layer = 1, held = 1; held > 0; layer++) {
        held = 0;
        for (int32_t i = 0; i < question->starts.count; i++) {
            const buggy_cells path = buggies[i].path;
            if (layer >= path.count && (path.count > 0 || layer > 1)) continue;
            const buggy_index cell = path.count > 0 ? path.at[layer] : question->starts.at[i];
            if (last_held[cell] == layer) return true;
            last_held[cell] = layer;
            held++;
        }
    }
    return false;
}

buggy_error buggy_paths_fault(const buggy_grid *grid, const buggy_question *question, const buggy_driver *buggies,
                              const char **fault) {
    int32_t *by_cell;
    BUGGY_TRY(BUGGY_NEW_ZEROED(by_cell, grid->extent.count));
    *fault = fault_of_each(grid, question, buggies, by_cell);
    if (!*fault && share_a_cell(question, buggies, by_cell)) *fault = "two buggies share a cell";
    free(by_cell);
    return BUGGY_OK;
}
