#include "world/reach.h"

#include <string.h>

static buggy_error widen(const buggy_grid *grid, buggy_heading heading, const buggy_cell_list *front,
                         buggy_cell_list *next, uint8_t *reached) {
    buggy_moves moves;
    next->count = 0;
    for (int32_t i = 0; i < front->count; i++) {
        buggy_list_moves(grid, front->at[i], heading, &moves);
        for (int32_t m = 0; m < moves.count; m++) {
            const buggy_index neighbour = front->at[i] + grid->directions[moves.at[m]].offset;
            if (reached[neighbour]) continue;
            reached[neighbour] = 1;
            BUGGY_TRY(BUGGY_PUSH(next, neighbour));
        }
    }
    return BUGGY_OK;
}

buggy_error buggy_reach(const buggy_grid *grid, buggy_index root, buggy_heading heading, uint8_t *reached) {
    memset(reached, 0, (size_t)grid->extent.count);
    if (buggy_is_blocked(grid, root)) return BUGGY_OK;
    reached[root] = 1;
    buggy_cell_list fronts[2] = {{0}, {0}};
    buggy_error error = BUGGY_PUSH(&fronts[0], root);
    for (int32_t now = 0; !error && fronts[now].count > 0; now = 1 - now)
        error = widen(grid, heading, &fronts[now], &fronts[1 - now], reached);
    free(fronts[0].at);
    free(fronts[1].at);
    return error;
}
