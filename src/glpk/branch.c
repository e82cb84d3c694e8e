// A model's LP relaxation, and GLPK's branch and bound on it with the search tree written down as it grows.
#include "glpk/study.h"

#include "base/clock.h"
#include "glpk/problem.h"
#include "model/route.h"

#include <limits.h>
#include <math.h>

typedef struct search {
    const buggy_model *model;
    buggy_problem problem;
    double began_at, stop_at;
    buggy_status status;
    double cost, bound;
    double *values;
    int32_t pivots;

    BUGGY_LIST(buggy_search_node) nodes;
    BUGGY_LIST(buggy_search_point) progress;
    int32_t taken_up; ///< How many nodes GLPK has begun.
    int32_t current;
    int32_t branched_on;
    buggy_error error; ///< From inside GLPK's callback, which cannot return one.
} search;

static buggy_error relax(void *context) {
    search *s = context;
    buggy_problem_load(&s->problem, s->model);
    const int code = buggy_problem_simplex(&s->problem, s->stop_at, INT_MAX, &s->pivots);
    BUGGY_TRY(buggy_problem_status(&s->problem, code, &s->status));
    if (s->status != BUGGY_OPTIMAL) return BUGGY_OK;
    s->cost = glp_get_obj_val(s->problem.lp);
    for (int32_t j = 0; j < s->model->arc_count; j++)
        s->values[j] = glp_get_col_prim(s->problem.lp, j + 1);
    return BUGGY_OK;
}

static search begin_search(const buggy_model *model, double time_limit_ms) {
    const double now = buggy_now_ms();
    return (search){.model = model, .began_at = now, .stop_at = now + time_limit_ms, .cost = NAN, .bound = NAN};
}

buggy_error buggy_glpk_relax(const buggy_model *model, double time_limit_ms, buggy_pool *pool,
                             buggy_relaxation *relaxation) {
    search s = begin_search(model, time_limit_ms);
    BUGGY_TRY(BUGGY_POOL_NEW(pool, s.values, model->arc_count));
    const buggy_error error = buggy_glpk_guard(relax, &s);
    *relaxation = (buggy_relaxation){.status = s.status, .cost = s.cost, .values = s.values, .pivots = s.pivots};
    relaxation->solve_ms = buggy_now_ms() - s.began_at;
    buggy_problem_release(&s.problem);
    return error;
}

/// GLPK reuses its node numbers, so each node carries our index for it. The root's is 0, as all new data is.
static int32_t *index_of(glp_tree *tree, int node) {
    return glp_ios_node_data(tree, node);
}

/// Branching puts the down child and then the up child at the end of GLPK's list of open nodes.
static buggy_error adopt_children(search *s, glp_tree *tree) {
    const int up = glp_ios_prev_node(tree, 0);
    if (up == 0 || glp_ios_up_node(tree, up) == 0 || *index_of(tree, up) != 0) return BUGGY_OK;
    const int children[] = {glp_ios_prev_node(tree, up), up};
    const int32_t parent = *index_of(tree, glp_ios_up_node(tree, up));
    s->nodes.at[parent].fate = BUGGY_NODE_BRANCHED;
    for (int32_t i = 0; i < 2; i++) {
        const buggy_search_node child = {parent, s->branched_on, i == 1, s->nodes.at[parent].bound, BUGGY_NODE_PRUNED,
                                         -1};
        *index_of(tree, children[i]) = s->nodes.count;
        BUGGY_TRY(BUGGY_PUSH(&s->nodes, child));
    }
    return BUGGY_OK;
}

static void branch_on_most_fractional(search *s, glp_tree *tree) {
    double least_lean = INFINITY;
    bool up = false;
    for (int32_t j = 0; j < s->model->arc_count; j++) {
        if (!glp_ios_can_branch(tree, j + 1)) continue;
        const double value = glp_get_col_prim(s->problem.lp, j + 1);
        const double lean = value - floor(value) - 0.5;
        if (fabs(lean) >= least_lean) continue;
        least_lean = fabs(lean);
        up = lean >= 0;
        s->branched_on = j;
    }
    glp_ios_branch_upon(tree, s->branched_on + 1, up ? GLP_UP_BRNCH : GLP_DN_BRNCH);
}

static buggy_error note_progress(search *s) {
    if (s->progress.count > 0) {
        const buggy_search_point last = s->progress.at[s->progress.count - 1];
        if ((isnan(s->cost) || last.incumbent == s->cost) && buggy_at_most(s->bound, last.bound)) return BUGGY_OK;
    }
    const buggy_search_point point = {s->nodes.at[s->current].order, buggy_now_ms() - s->began_at, s->bound, s->cost};
    return BUGGY_PUSH(&s->progress, point);
}

static buggy_error observe(search *s, glp_tree *tree) {
    const int reason = glp_ios_reason(tree);
    BUGGY_TRY(adopt_children(s, tree));
    if (reason == GLP_ISELECT) return BUGGY_OK;
    s->current = *index_of(tree, glp_ios_curr_node(tree));
    buggy_search_node *node = &s->nodes.at[s->current];
    if (node->order < 0) node->order = s->taken_up++;
    if (reason == GLP_IROWGEN) node->bound = glp_get_obj_val(s->problem.lp);
    if (reason == GLP_IBRANCH) branch_on_most_fractional(s, tree);
    if (reason == GLP_IBINGO) {
        node->fate = BUGGY_NODE_INTEGER;
        s->cost = glp_mip_obj_val(s->problem.lp);
    }
    if (reason != GLP_IROWGEN && reason != GLP_IBINGO) return BUGGY_OK;
    s->bound = fmin(fmax(s->bound, glp_ios_node_bound(tree, glp_ios_best_node(tree))), s->cost);
    return note_progress(s);
}

static void on_event(glp_tree *tree, void *context) {
    search *s = context;
    if (!s->error) s->error = observe(s, tree);
    if (s->error) glp_ios_terminate(tree);
}

static buggy_error conclude(search *s, int code) {
    if (code != 0 && code != GLP_ETMLIM)
        return BUGGY_FAIL(BUGGY_ERROR_SOLVER, "GLPK's branch and bound failed with code %d", code);
    const bool found = !isnan(s->cost);
    for (int32_t j = 0; found && j < s->model->arc_count; j++)
        s->values[j] = glp_mip_col_val(s->problem.lp, j + 1);
    if (code == 0) {
        s->status = found ? BUGGY_OPTIMAL : BUGGY_INFEASIBLE;
        if (found) s->bound = s->cost;
        return note_progress(s);
    }
    s->status = found ? BUGGY_FEASIBLE : BUGGY_TIMEOUT;
    for (int32_t i = 0; i < s->nodes.count; i++) {
        buggy_search_node *node = &s->nodes.at[i];
        const bool unfinished = node->fate == BUGGY_NODE_PRUNED && (node->order < 0 || i == s->current);
        if (unfinished && !(node->bound >= s->cost)) node->fate = BUGGY_NODE_OPEN;
    }
    return BUGGY_OK;
}

static buggy_error branch_and_bound(void *context) {
    search *s = context;
    BUGGY_TRY(relax(s));
    const buggy_node_fate fate = s->status == BUGGY_TIMEOUT ? BUGGY_NODE_OPEN : BUGGY_NODE_PRUNED;
    BUGGY_TRY(BUGGY_PUSH(&s->nodes, ((buggy_search_node){-1, -1, false, s->cost, fate, s->taken_up++})));
    if (s->status != BUGGY_OPTIMAL) return BUGGY_OK;
    s->bound = s->cost;
    s->cost = NAN;

    glp_prob *lp = s->problem.lp;
    for (int32_t j = 0; j < s->model->arc_count; j++)
        glp_set_col_kind(lp, j + 1, GLP_IV);
    glp_iocp options;
    glp_init_iocp(&options);
    options.msg_lev = GLP_MSG_OFF;
    options.sr_heur = GLP_OFF; // Every incumbent should be a node of the tree.
    options.tm_lim = buggy_glpk_time_limit(s->stop_at);
    options.cb_func = on_event;
    options.cb_info = s;
    options.cb_size = sizeof(int32_t);
    const int code = glp_intopt(lp, &options);
    s->pivots = glp_get_it_cnt(lp);
    return s->error ? s->error : conclude(s, code);
}

static buggy_error report(const search *s, buggy_pool *pool, buggy_integer_solution *solution) {
    *solution = (buggy_integer_solution){
        .status = s->status,
        .cost = s->cost,
        .bound = s->bound,
        .total_nodes = s->nodes.count,
        // Children come in pairs after the root, and a pair is not split.
        .node_count = s->nodes.count < BUGGY_MAX_DRAWN_NODES ? s->nodes.count : BUGGY_MAX_DRAWN_NODES - 1,
        .progress_count = s->progress.count,
        .pivots = s->pivots,
        .solve_ms = buggy_now_ms() - s->began_at,
    };
    BUGGY_TRY(BUGGY_POOL_COPY(pool, solution->nodes, s->nodes.at, solution->node_count));
    return BUGGY_POOL_COPY(pool, solution->progress, s->progress.at, s->progress.count);
}

buggy_error buggy_glpk_branch_and_bound(const buggy_model *model, double time_limit_ms, buggy_pool *pool,
                                        double *values, buggy_integer_solution *solution) {
    search s = begin_search(model, time_limit_ms);
    s.values = values;
    buggy_error error = buggy_glpk_guard(branch_and_bound, &s);
    if (!error) error = report(&s, pool, solution);
    buggy_problem_release(&s.problem);
    free(s.nodes.at);
    free(s.progress.at);
    return error;
}
