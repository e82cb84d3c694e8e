#include "lab_values.h"

buggy_cells read_indices(void) {
    size_t length;
    const int32_t *indices = wire_blob(&length);
    return (buggy_cells){indices, (int32_t)(length / sizeof *indices)};
}

void put_flows(buggy_arc_flows flows) {
    wire_put(flows.count);
    for (int32_t i = 0; i < flows.count; i++) {
        wire_put(flows.at[i].tail);
        wire_put(flows.at[i].head);
        wire_put(flows.at[i].amount);
    }
}

void put_part(const buggy_flow_part *part) {
    wire_put_cells(part->cells);
    wire_put(part->share);
    wire_put(part->cost);
    wire_put(part->energy);
}

void put_parts(const buggy_flow_part *parts, int32_t count) {
    wire_put(count);
    for (int32_t i = 0; i < count; i++) {
        wire_put(parts[i].loop);
        put_part(&parts[i]);
    }
}

void put_relaxation(const buggy_relaxation *relaxation, int32_t arc_count) {
    put_parts(relaxation->parts, relaxation->part_count);
    wire_put(relaxation->status);
    wire_put(relaxation->cost);
    wire_put_doubles(relaxation->values, arc_count);
    wire_put(relaxation->integral);
    wire_put(relaxation->pivots);
    wire_put(relaxation->solve_ms);
}

void put_certificate(const buggy_certificate *certificate) {
    wire_put(certificate->cost);
    wire_put(certificate->start_dual);
    wire_put(certificate->goal_dual);
    wire_put(certificate->bound_term);
    wire_put(certificate->holds);
}

void put_submatrix(const buggy_submatrix *submatrix) {
    wire_put_int32s(submatrix->rows, submatrix->size);
    wire_put_int32s(submatrix->columns, submatrix->size);
    for (int32_t i = 0; i < submatrix->size; i++)
        wire_put_doubles(submatrix->entries[i], submatrix->size);
    wire_put(submatrix->determinant);
    wire_put(submatrix->exact);
}
