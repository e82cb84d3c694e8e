// The other end is wasm/package/lab-rows.ts.
#include "lab_values.h"

EMSCRIPTEN_KEEPALIVE buggy_error lab_own_rows(buggy_lab *lab, double time_limit_ms) {
    buggy_own_row rows[BUGGY_MAX_OWN_ROWS];
    const int32_t count = wire_int32();
    for (int32_t r = 0; r < count && r < BUGGY_MAX_OWN_ROWS; r++) {
        rows[r].scope = (buggy_row_scope)wire_int32();
        rows[r].lower = wire_number();
        rows[r].upper = wire_number();
        rows[r].cells = read_indices();
    }
    buggy_own_solution solution;
    const buggy_model *model;
    buggy_error error = buggy_lab_model(lab, BUGGY_SIDES_LONE, &model);
    if (!error) error = buggy_lab_own_rows(lab, rows, count, time_limit_ms, &solution);
    if (error) return wire_finish(error);
    put_relaxation(&solution.relaxation, model->arc_count);
    for (int32_t r = 0; r < count; r++)
        put_flows(solution.arcs[r]);
    put_submatrix(&solution.witness);
    wire_put(solution.unimodular);
    return wire_finish(BUGGY_OK);
}

EMSCRIPTEN_KEEPALIVE buggy_error lab_cutting_planes(buggy_lab *lab, double time_limit_ms) {
    buggy_cutting_planes planes;
    const buggy_model *model;
    buggy_error error = buggy_lab_model(lab, BUGGY_SIDES_LONE, &model);
    if (!error) error = buggy_lab_cutting_planes(lab, time_limit_ms, &planes);
    if (error) return wire_finish(error);
    wire_put(planes.round_count);
    for (const buggy_cut_round *round = planes.rounds; round < planes.rounds + planes.round_count; round++) {
        put_relaxation(&round->relaxation, model->arc_count);
        wire_put_cells(round->cut);
        wire_put(round->entering);
    }
    return wire_finish(BUGGY_OK);
}

EMSCRIPTEN_KEEPALIVE buggy_error check_unimodular(int32_t rows, int32_t columns) {
    buggy_unimodularity result;
    const buggy_error error = buggy_check_unimodular(wire_blob(NULL), rows, columns, &result);
    if (error) return wire_finish(error);
    const int32_t largest = rows < columns ? rows : columns;
    const int32_t sizes = result.witness.size ? result.witness.size : largest;
    put_submatrix(&result.witness);
    wire_put(sizes);
    for (int32_t size = 0; size < sizes; size++)
        wire_put_int32s(result.counts[size], 3);
    wire_put_int32s(result.signs, result.witness.size ? 0 : rows);
    return wire_finish(BUGGY_OK);
}
