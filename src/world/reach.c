#include "world/reach.h"

#include <string.h>

buggy_error buggy_reach_listing(const buggy_grid *grid, buggy_index root, buggy_heading heading, uint8_t *reached,
                                buggy_cell_list *cells) {
    if (buggy_is_blocked(grid, root)) return BUGGY_OK;
    BUGGY_TRY(BUGGY_PUSH(cells, root));
    reached[root] = 1;
    buggy_moves moves;
    for (int32_t i = 0; i < cells->count; i++) {
        buggy_list_moves(grid, cells->at[i], heading, &moves);
        for (int32_t m = 0; m < moves.count; m++) {
            const buggy_index neighbour = cells->at[i] + grid->directions[moves.at[m]].offset;
            if (reached[neighbour]) continue;
            BUGGY_TRY(BUGGY_PUSH(cells, neighbour));
            reached[neighbour] = 1;
        }
    }
    return BUGGY_OK;
}

buggy_error buggy_reach(const buggy_grid *grid, buggy_index root, buggy_heading heading, uint8_t *reached) {
    memset(reached, 0, (size_t)grid->extent.count);
    buggy_cell_list cells = {0};
    const buggy_error error = buggy_reach_listing(grid, root, heading, reached, &cells);
    free(cells.at);
    return error;
}
