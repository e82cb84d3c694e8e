// The GLPK backend: when to build, when to restart from a tree, and when to believe the answer.
#include "solvers/solvers.h"

#include "glpk/flow_lp.h"

#include <limits.h>
#include <math.h>

/// After this many pivots from the last basis, a new tree is the quicker way to the optimum.
enum { WARM_PIVOT_LIMIT = 40 };

typedef struct backend {
    buggy_solver base;
    bool use_tree;
    bool needs_tree;
    buggy_flow_lp lp;
    const buggy_question *question; ///< These two are the solve in hand.
    buggy_answer *answer;
} backend;

static buggy_error bring_up_to_date(backend *b) {
    const buggy_question *question = b->question;
    if (!b->base.fresh && buggy_problem_is_alive(&b->lp.problem)) {
        b->needs_tree |= b->use_tree && question->to != b->lp.to;
        const buggy_error error =
            buggy_flow_lp_update(&b->lp, buggy_cells_of(&b->base.changed), question->from, question->to);
        if (error != BUGGY_ERROR_LIMIT) return error; // Closed arcs have piled up, and a new model has none.
    }
    b->needs_tree = b->use_tree;
    return buggy_flow_lp_build(&b->lp, question->from, question->to);
}

/// `*proven` is false where GLPK calls a route optimal that neither its duals nor the tree's distances bear out.
/// That happens when weights differ by many orders of magnitude, and small costs vanish in GLPK's tolerances.
static buggy_error read_answer(backend *b, int code, bool from_tree, bool *proven) {
    buggy_answer *answer = b->answer;
    *proven = true;
    BUGGY_TRY(buggy_problem_status(&b->lp.problem, code, &answer->status));
    if (answer->status == BUGGY_INFEASIBLE) buggy_answer_no_route(answer, BUGGY_CAUSE_CUT_OFF);
    if (answer->status != BUGGY_OPTIMAL) return BUGGY_OK;
    double gap;
    BUGGY_TRY(buggy_flow_lp_trace(&b->lp, &answer->path, &gap));
    const double cost = buggy_route_price(b->base.grid, buggy_cells_of(&answer->path)).weight;
    const double distance = from_tree ? b->lp.forest.distance[b->question->from] : 0;
    // Duals far larger than the cost have rounded it away, whatever their gap.
    const double blur = 1e-16 * fabs(glp_get_row_dual(b->lp.problem.lp, b->lp.row_of[b->question->from]));
    *proven = buggy_at_most(cost, distance) || buggy_at_most(cost + gap + blur, cost);
    return BUGGY_OK;
}

static buggy_error solve_from_tree(backend *b) {
    bool proven;
    BUGGY_TRY(buggy_flow_lp_set_tree(&b->lp, (buggy_cells){0}));
    b->needs_tree = false;
    const int code = buggy_problem_simplex(&b->lp.problem, b->question->meter->stop_at, INT_MAX, &b->answer->pivots);
    BUGGY_TRY(read_answer(b, code, true, &proven));
    if (!proven) b->answer->status = BUGGY_FEASIBLE;
    return BUGGY_OK;
}

static buggy_error solve_guarded(void *context) {
    backend *b = context;
    BUGGY_TRY(bring_up_to_date(b));
    for (int32_t j = 1; j < b->lp.columns.count; j++)
        b->answer->variables += b->lp.columns.at[j].open;
    if (buggy_meter_is_out(b->question->meter)) return BUGGY_OK;
    if (b->needs_tree) return solve_from_tree(b);

    const int limit = b->use_tree ? WARM_PIVOT_LIMIT : INT_MAX;
    const int code = buggy_problem_simplex(&b->lp.problem, b->question->meter->stop_at, limit, &b->answer->pivots);
    bool proven = false;
    if (code == 0 || code == GLP_ETMLIM) BUGGY_TRY(read_answer(b, code, false, &proven));
    return proven ? BUGGY_OK : solve_from_tree(b);
}

static buggy_error solve(buggy_solver *solver, const buggy_question *question, buggy_answer *answer) {
    backend *b = (backend *)solver;
    b->question = question;
    b->answer = answer;
    return buggy_glpk_guard(solve_guarded, b);
}

static bool duals(const buggy_solver *solver, double *by_cell) {
    const buggy_flow_lp *lp = &((const backend *)solver)->lp;
    if (!buggy_problem_is_alive(&lp->problem)) return false;
    for (buggy_index cell = 0; cell < solver->grid->extent.count; cell++)
        by_cell[cell] = lp->row_of[cell] ? glp_get_row_dual(lp->problem.lp, lp->row_of[cell]) : 0;
    return true;
}

static void release(buggy_solver *solver) {
    buggy_flow_lp_release(&((backend *)solver)->lp);
}

buggy_error buggy_glpk_create(const buggy_grid *grid, bool use_tree, buggy_solver **solver) {
    static const buggy_solver_kind kind = {.solve = solve, .duals = duals, .release = release};
    BUGGY_TRY(buggy_solver_create(sizeof(backend), &kind, BUGGY_SOLVER_GLPK, grid, solver));
    backend *b = (backend *)*solver;
    b->use_tree = use_tree;
    b->lp.grid = grid;
    return BUGGY_OK;
}
