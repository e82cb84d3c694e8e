#include "lab_values.h"
#include "values.h"

EMSCRIPTEN_KEEPALIVE buggy_error lab_create(void) {
    buggy_scenario scenario;
    buggy_lab *lab;
    buggy_error error = read_scenario(&scenario);
    if (!error) error = buggy_lab_create(&scenario, wire_integer(), &lab);
    if (error) return wire_finish(error);
    put_handle(lab);
    put_frame(buggy_lab_frame(lab), true);
    return wire_finish(BUGGY_OK);
}

EMSCRIPTEN_KEEPALIVE buggy_error lab_destroy(buggy_lab *lab) {
    buggy_lab_destroy(lab);
    return wire_finish(BUGGY_OK);
}

static buggy_error with_model(buggy_lab *lab, buggy_sides sides, buggy_error (*describe)(const buggy_model *model)) {
    const buggy_model *model;
    const buggy_error error = buggy_lab_model(lab, sides, &model);
    return wire_finish(error ? error : describe(model));
}

static buggy_error describe_arrays(const buggy_model *model) {
    put_model(model);
    return BUGGY_OK;
}

EMSCRIPTEN_KEEPALIVE buggy_error lab_model(buggy_lab *lab, buggy_sides sides) {
    return with_model(lab, sides, describe_arrays);
}

static void put_names(const buggy_model *model, int32_t count, void (*name_of)(const buggy_model *, int32_t, char *)) {
    char name[BUGGY_NAME_SIZE];
    wire_put(count);
    for (int32_t i = 0; i < count; i++) {
        name_of(model, i, name);
        wire_put_text(name);
    }
}

static buggy_error describe_names(const buggy_model *model) {
    put_names(model, model->row_count, buggy_model_row_name);
    put_names(model, model->column_count, buggy_model_column_name);
    return BUGGY_OK;
}

EMSCRIPTEN_KEEPALIVE buggy_error lab_names(buggy_lab *lab, buggy_sides sides) {
    return with_model(lab, sides, describe_names);
}

static buggy_error describe_text(const buggy_model *model) {
    wire_begin_blob();
    BUGGY_TRY(buggy_model_write(model, (buggy_format)wire_int32(), wire_append, NULL));
    wire_end_blob();
    return BUGGY_OK;
}

EMSCRIPTEN_KEEPALIVE buggy_error lab_text(buggy_lab *lab, buggy_sides sides) {
    return with_model(lab, sides, describe_text);
}

static buggy_choice read_choice(void) {
    const bool given = wire_int32();
    const buggy_cells indices = read_indices();
    return (buggy_choice){given ? indices.at : NULL, indices.count};
}

static buggy_error answer_with(buggy_error error, const buggy_submatrix *submatrix) {
    if (!error) put_submatrix(submatrix);
    return error;
}

static buggy_error describe_submatrix(const buggy_model *model) {
    const buggy_choice rows = read_choice();
    const buggy_choice columns = read_choice();
    if (rows.count != columns.count)
        return BUGGY_FAIL(BUGGY_ERROR_INPUT, "a square submatrix cannot have %d rows and %d columns", rows.count,
                          columns.count);
    buggy_submatrix submatrix = {.size = rows.count};
    for (int32_t k = 0; rows.at && columns.at && k < rows.count && k < BUGGY_MAX_SUBMATRIX; k++) {
        submatrix.rows[k] = rows.at[k];
        submatrix.columns[k] = columns.at[k];
    }
    return answer_with(buggy_submatrix_evaluate(model, &submatrix), &submatrix);
}

EMSCRIPTEN_KEEPALIVE buggy_error lab_submatrix(buggy_lab *lab, buggy_sides sides) {
    return with_model(lab, sides, describe_submatrix);
}

static buggy_error describe_random_submatrix(const buggy_model *model) {
    buggy_submatrix submatrix = {0};
    const int32_t size = wire_int32();
    const uint32_t seed = (uint32_t)wire_integer();
    const buggy_choice rows = read_choice();
    return answer_with(buggy_submatrix_random(model, size, seed, rows, read_choice(), &submatrix), &submatrix);
}

EMSCRIPTEN_KEEPALIVE buggy_error lab_random_submatrix(buggy_lab *lab, buggy_sides sides) {
    return with_model(lab, sides, describe_random_submatrix);
}

static buggy_error describe_violation(const buggy_model *model) {
    buggy_submatrix submatrix = {0};
    return answer_with(buggy_submatrix_violation(model, wire_int32(), &submatrix), &submatrix);
}

EMSCRIPTEN_KEEPALIVE buggy_error lab_violation(buggy_lab *lab, buggy_sides sides) {
    return with_model(lab, sides, describe_violation);
}

EMSCRIPTEN_KEEPALIVE buggy_error lab_solve_flow(buggy_lab *lab, buggy_lp_start start, double time_limit_ms) {
    buggy_flow_solution solution;
    const buggy_model *model;
    buggy_error error = buggy_lab_model(lab, BUGGY_SIDES_NONE, &model);
    if (!error) error = buggy_lab_solve_flow(lab, start, time_limit_ms, &solution);
    if (error) return wire_finish(error);
    put_route(&solution.route);
    wire_put_doubles(solution.values, model->column_count);
    wire_put_doubles(solution.reduced_costs, model->column_count);
    wire_put_int32s(solution.basic, model->column_count);
    wire_put_doubles(solution.duals, model->row_count);
    wire_put_int32s(solution.reaches_goal, model->row_count);
    wire_put(solution.pivots);
    wire_put(solution.solve_ms);
    put_certificate(&solution.certificate);
    wire_put_cells(solution.cut);
    return wire_finish(BUGGY_OK);
}

static void put_variable(const buggy_variable *variable) {
    wire_put(variable->tail);
    wire_put(variable->head);
}

EMSCRIPTEN_KEEPALIVE buggy_error lab_trace_pivots(buggy_lab *lab, buggy_lp_start start) {
    buggy_pivot_trace trace;
    const buggy_error error = buggy_lab_trace_pivots(lab, start, &trace);
    if (error) return wire_finish(error);
    wire_put(trace.status);
    wire_put(trace.step_count);
    for (const buggy_pivot_step *step = trace.steps; step < trace.steps + trace.step_count; step++) {
        put_variable(&step->entering);
        put_variable(&step->leaving);
        wire_put(step->objective);
        wire_put(step->infeasibility);
        wire_put(step->arc_count);
        for (int32_t i = 0; i < step->arc_count; i++) {
            put_variable(&step->arcs[i]);
            wire_put(step->arcs[i].value);
            wire_put(step->arcs[i].basic);
        }
    }
    return wire_finish(BUGGY_OK);
}

EMSCRIPTEN_KEEPALIVE buggy_error lab_relax(buggy_lab *lab, buggy_sides sides, double time_limit_ms) {
    buggy_relaxation relaxation;
    const buggy_model *model;
    buggy_error error = buggy_lab_model(lab, sides, &model);
    if (!error) error = buggy_lab_relax(lab, sides, time_limit_ms, &relaxation);
    if (error) return wire_finish(error);
    put_relaxation(&relaxation, model->arc_count);
    return wire_finish(BUGGY_OK);
}

EMSCRIPTEN_KEEPALIVE buggy_error lab_branch_and_bound(buggy_lab *lab, buggy_sides sides, double time_limit_ms) {
    buggy_integer_solution solution;
    const buggy_error error = buggy_lab_branch_and_bound(lab, sides, time_limit_ms, &solution);
    if (error) return wire_finish(error);
    put_parts(solution.parts, solution.part_count);
    wire_put(solution.status);
    wire_put(solution.cost);
    wire_put(solution.bound);
    wire_put(solution.total_nodes);
    wire_put(solution.node_count);
    for (int32_t i = 0; i < solution.node_count; i++) {
        const buggy_search_node *node = &solution.nodes[i];
        wire_put(node->parent);
        wire_put(node->column);
        wire_put(node->up);
        wire_put(node->bound);
        wire_put(node->fate);
        wire_put(node->order);
        wire_put(node->pruning);
        put_flows(node->flow);
    }
    wire_put(solution.progress_count);
    for (int32_t i = 0; i < solution.progress_count; i++) {
        const buggy_search_point *point = &solution.progress[i];
        wire_put(point->order);
        wire_put(point->ms);
        wire_put(point->bound);
        wire_put(point->incumbent);
    }
    wire_put(solution.pivots);
    wire_put(solution.solve_ms);
    return wire_finish(BUGGY_OK);
}
