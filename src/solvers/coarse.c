// Plans on blocks, then finds fine cells inside the corridor of blocks that the coarse route spans.
#include "solvers/solvers.h"

#include "world/blocks.h"

typedef struct coarse {
    buggy_solver base;
    buggy_solver_settings settings;
    int32_t factor;
    buggy_grid blocks;
    buggy_solver *on_blocks;
    buggy_solver *on_cells;
    buggy_answer block_answer;
    buggy_grid corridor; ///< Shares all but its flags with the real grid. Between solves every cell is blocked.
    buggy_solver *in_corridor;
} coarse;

static void release_blocks(coarse *c) {
    buggy_solver_destroy(c->on_blocks);
    c->on_blocks = NULL;
    buggy_grid_release(&c->blocks);
}

static buggy_error update_blocks(coarse *c) {
    const buggy_grid *grid = c->base.grid;
    if (c->base.fresh) {
        release_blocks(c);
        BUGGY_TRY(buggy_blocks_init(&c->blocks, grid, c->factor));
        return buggy_backend_create(&c->blocks, c->settings, &c->on_blocks);
    }
    buggy_cell_list *changed = &c->base.changed;
    for (int32_t i = 0; i < changed->count; i++)
        changed->at[i] = buggy_block_of(&c->blocks, grid, c->factor, changed->at[i]);
    buggy_cell_list_sort(changed);
    for (int32_t i = 0; i < changed->count; i++) {
        const buggy_index block = changed->at[i];
        if (i > 0 && block == changed->at[i - 1]) continue;
        const bool blocked = buggy_block_is_blocked(&c->blocks, grid, c->factor, block);
        if (blocked == buggy_is_blocked(&c->blocks, block)) continue;
        buggy_set_blocked(&c->blocks, block, blocked);
        buggy_solver_update(c->on_blocks, (buggy_cells){&block, 1});
    }
    return BUGGY_OK;
}

static buggy_error prepare_corridor(coarse *c) {
    const buggy_grid *grid = c->base.grid;
    if (!c->corridor.flags) {
        c->corridor = *grid;
        BUGGY_TRY(BUGGY_NEW(c->corridor.flags, grid->extent.count));
        for (buggy_index cell = 0; cell < grid->extent.count; cell++)
            c->corridor.flags[cell] = grid->flags[cell] | BUGGY_CELL_BLOCKED;
    }
    if (!c->in_corridor) BUGGY_TRY(buggy_network_create(&c->corridor, &c->in_corridor));
    buggy_solver_forget(c->in_corridor);
    return BUGGY_OK;
}

/// Opens or closes the free cells of every block that a coarse move spans. An allowed move between blocks is also
/// allowed between their nearest corners, so the open corridor holds a route.
static void set_corridor(coarse *c, bool open) {
    const buggy_grid *grid = c->base.grid;
    const buggy_cell_list *route = &c->block_answer.path;
    for (int32_t i = 0; i < route->count; i++) {
        const buggy_cells move = {route->at + i, i + 1 < route->count ? 2 : 1};
        const buggy_box box = buggy_cells_of_blocks(grid, c->factor, buggy_box_around(&c->blocks.extent, move, 0));
        buggy_point point = box.low;
        do {
            const buggy_index cell = buggy_index_of(&grid->extent, &point);
            buggy_set_blocked(&c->corridor, cell, !open || buggy_is_blocked(grid, cell));
        } while (buggy_box_next(&box, 0, grid->extent.axes, &point));
    }
}

static buggy_error refine(coarse *c, const buggy_question *question, buggy_answer *answer) {
    BUGGY_TRY(prepare_corridor(c));
    set_corridor(c, true);
    const buggy_error error = buggy_solver_solve(c->in_corridor, question, answer);
    set_corridor(c, false);
    if (answer->status == BUGGY_OPTIMAL) answer->status = BUGGY_FEASIBLE;
    answer->solver = c->base.name;
    answer->variables = c->block_answer.variables;
    return error;
}

static buggy_error solve(buggy_solver *solver, const buggy_question *question, buggy_answer *answer) {
    coarse *c = (coarse *)solver;
    if (!c->on_cells) BUGGY_TRY(buggy_backend_create(solver->grid, c->settings, &c->on_cells));
    buggy_solver_pass_on(solver, c->on_cells);
    BUGGY_TRY(update_blocks(c));

    buggy_question on_blocks = *question;
    on_blocks.from = buggy_block_of(&c->blocks, solver->grid, c->factor, question->from);
    on_blocks.to = buggy_block_of(&c->blocks, solver->grid, c->factor, question->to);
    buggy_answer_reset(&c->block_answer, solver->name);
    if (buggy_is_blocked(&c->blocks, on_blocks.from) || buggy_is_blocked(&c->blocks, on_blocks.to))
        buggy_answer_no_route(&c->block_answer, BUGGY_CAUSE_CUT_OFF);
    else
        BUGGY_TRY(buggy_solver_solve(c->on_blocks, &on_blocks, &c->block_answer));

    if (buggy_has_route(c->block_answer.status)) {
        BUGGY_TRY(refine(c, question, answer));
    } else if (c->block_answer.status == BUGGY_INFEASIBLE) {
        BUGGY_TRY(buggy_solver_solve(c->on_cells, question, answer));
        answer->remark = "The coarse grid has no route, so this plan was made on the fine grid.";
    }
    answer->pivots += c->block_answer.pivots;
    return BUGGY_OK;
}

/// Only an answer from the fine grid is ever optimal.
static bool duals(const buggy_solver *solver, double *by_cell) {
    return buggy_solver_duals(((const coarse *)solver)->on_cells, by_cell);
}

static void release(buggy_solver *solver) {
    coarse *c = (coarse *)solver;
    release_blocks(c);
    buggy_solver_destroy(c->on_cells);
    buggy_solver_destroy(c->in_corridor);
    free(c->corridor.flags);
    free(c->block_answer.path.at);
}

buggy_error buggy_coarse_create(const buggy_grid *grid, buggy_solver_settings settings, buggy_solver **solver) {
    static const buggy_solver_kind kind = {.solve = solve, .duals = duals, .release = release, .composite = true};
    BUGGY_TRY(buggy_solver_create(sizeof(coarse), &kind, buggy_backend_name(settings), grid, solver));
    coarse *c = (coarse *)*solver;
    c->settings = settings;
    c->factor = (int32_t)settings.coarsen;
    return BUGGY_OK;
}
