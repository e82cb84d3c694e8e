// Paths over time: a cell for each tick, for each buggy of a question.
#pragma once

#include "knowledge/forecast.h"
#include "solvers/solver.h"

/// Whether each step is allowed in its layer.
bool buggy_path_holds(const buggy_grid *grid, const buggy_forecast *forecast, buggy_cells path);

/// Moves each wait of a buggy on its own as early as it can go at no cost. While there is more to come than it can
/// foresee, that keeps its choices open until it knows more.
void buggy_wait_early(const buggy_grid *grid, const buggy_forecast *forecast, buggy_cell_list *path);

/// Walks through an answer's paths. An answer with no `lengths` has one.
typedef struct buggy_path_cursor {
    const buggy_answer *answer;
    int32_t buggy;
    int32_t cell;
} buggy_path_cursor;

static inline buggy_cells buggy_next_path(buggy_path_cursor *cursor) {
    const buggy_answer *answer = cursor->answer;
    const int32_t count =
        answer->lengths.count > 0 ? answer->lengths.at[cursor->buggy++] : answer->path.count - cursor->cell;
    cursor->cell += count;
    return count > 0 ? (buggy_cells){answer->path.at + cursor->cell - count, count} : (buggy_cells){0};
}

typedef struct buggy_paths_total {
    double cost;
    int32_t arrivals;
    int32_t ticks; ///< Of the longest.
} buggy_paths_total;

buggy_paths_total buggy_answer_total(const buggy_answer *answer, const buggy_grid *grid);

/// Why a path for each start is not a plan for the question, or NULL. A buggy with an empty one stays for a tick.
buggy_error buggy_paths_fault(const buggy_grid *grid, const buggy_question *question, const buggy_driver *buggies,
                              const char **fault);
