// What several of the lab's results are made of. The other end is wasm/package/lab-values.ts.
#pragma once

#include "wire.h"

/// Points into the request.
buggy_cells read_indices(void);

void put_flows(buggy_arc_flows flows);
void put_part(const buggy_flow_part *part);
void put_parts(const buggy_flow_part *parts, int32_t count);
void put_relaxation(const buggy_relaxation *relaxation, int32_t arc_count);
void put_certificate(const buggy_certificate *certificate);
void put_submatrix(const buggy_submatrix *submatrix);
