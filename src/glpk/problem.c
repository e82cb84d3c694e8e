#include "glpk/problem.h"

#include "base/clock.h"

#include <limits.h>
#include <math.h>
#include <setjmp.h>
#include <stdio.h>
#include <string.h>

static _Thread_local uint32_t life;
static _Thread_local char complaint[200];

static int catch_output(void *unused, const char *text) {
    (void)unused;
    // GLPK follows its message with a line that says only where in its source it was.
    if (strncmp(text, "Error detected", strlen("Error detected")) != 0)
        (void)snprintf(complaint, sizeof complaint, "%.*s", (int)strcspn(text, "\n"), text);
    return 1;
}

static void jump_out(void *target) {
    longjmp(*(jmp_buf *)target, 1);
}

buggy_error buggy_glpk_guard(buggy_error (*work)(void *context), void *context) {
    // Any other call would start GLPK by itself, and abort if that failed.
    if (glp_init_env() > 1) return BUGGY_FAIL(BUGGY_ERROR_MEMORY, "out of memory: GLPK could not start");
    jmp_buf target;
    if (setjmp(target)) {
        glp_free_env();
        life++;
        if (strstr(complaint, "memory")) return BUGGY_FAIL(BUGGY_ERROR_MEMORY, "out of memory in GLPK (%s)", complaint);
        return BUGGY_FAIL(BUGGY_ERROR_SOLVER, "GLPK failed: %s", complaint);
    }
    glp_term_hook(catch_output, NULL);
    glp_error_hook(jump_out, &target);
    const buggy_error error = work(context);
    glp_error_hook(NULL, NULL);
    glp_term_hook(NULL, NULL);
    return error;
}

bool buggy_problem_is_alive(const buggy_problem *problem) {
    return problem->lp && problem->life == life;
}

void buggy_problem_release(buggy_problem *problem) {
    if (buggy_problem_is_alive(problem)) glp_delete_prob(problem->lp);
    problem->lp = NULL;
}

static void load_column(glp_prob *lp, const buggy_model *model, int32_t j) {
    enum { MOST_ENTRIES = 4 + BUGGY_MAX_WAYPOINTS };
    int rows[1 + MOST_ENTRIES]; // GLPK counts from 1.
    double values[1 + MOST_ENTRIES];
    int count = 0;
    for (int32_t e = model->column_start[j]; e < model->column_start[j + 1]; e++) {
        rows[++count] = model->entry_row[e] + 1;
        values[count] = model->entry_value[e];
    }
    glp_set_col_bnds(lp, j + 1, GLP_DB, 0, model->upper[j]);
    glp_set_obj_coef(lp, j + 1, model->cost[j]);
    glp_set_mat_col(lp, j + 1, count, rows, values);
}

void buggy_problem_create(buggy_problem *problem) {
    buggy_problem_release(problem);
    *problem = (buggy_problem){glp_create_prob(), life};
}

void buggy_problem_load(buggy_problem *problem, const buggy_model *model) {
    buggy_problem_create(problem);
    glp_prob *lp = problem->lp;
    glp_add_rows(lp, model->row_count);
    for (int32_t i = 0; i < model->row_count; i++) {
        const double lower = model->row_lower[i];
        const double upper = model->row_upper[i];
        const int one_sided = isfinite(upper) ? GLP_UP : GLP_LO;
        glp_set_row_bnds(lp, i + 1, lower == upper ? GLP_FX : one_sided, lower, upper);
    }
    if (model->column_count > 0) glp_add_cols(lp, model->column_count);
    for (int32_t j = 0; j < model->column_count; j++)
        load_column(lp, model, j);
}

/// As GLPK takes it: whole milliseconds, at least 1.
static int time_until(double stop_at) {
    return (int)fmin(fmax(ceil(stop_at - buggy_now_ms()), 1), INT_MAX);
}

int buggy_problem_simplex(const buggy_problem *problem, double stop_at, int pivot_limit, int32_t *pivots) {
    glp_smcp options;
    glp_init_smcp(&options);
    options.msg_lev = GLP_MSG_OFF;
    options.meth = GLP_DUALP;
    options.it_lim = pivot_limit;
    options.tm_lim = time_until(stop_at);
    glp_set_it_cnt(problem->lp, 0);
    const int code = glp_simplex(problem->lp, &options);
    *pivots += glp_get_it_cnt(problem->lp);
    return code;
}

buggy_error buggy_problem_status(const buggy_problem *problem, int code, buggy_status *status) {
    *status = BUGGY_TIMEOUT;
    if (code == GLP_ETMLIM || code == GLP_EITLIM) return BUGGY_OK;
    if (code != 0 || (glp_get_status(problem->lp) != GLP_OPT && glp_get_prim_stat(problem->lp) != GLP_NOFEAS))
        return BUGGY_FAIL(BUGGY_ERROR_SOLVER, "GLPK's simplex failed with code %d and status %d", code,
                          glp_get_status(problem->lp));
    *status = glp_get_status(problem->lp) == GLP_OPT ? BUGGY_OPTIMAL : BUGGY_INFEASIBLE;
    return BUGGY_OK;
}
