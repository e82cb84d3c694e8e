// A solver's values on the arcs, split into the routes and loops that a reader can follow.
#pragma once

#include "world/grid.h"

typedef struct buggy_parts {
    const buggy_flow_part *at;
    int32_t count;
} buggy_parts;

/// A whole flow becomes the walk from `from` and the loops apart from it. Any other becomes routes with shares, and
/// loops.
buggy_error buggy_split_flow(const buggy_grid *grid, buggy_index from, buggy_index to, const buggy_model *model,
                             const double *values, bool whole, buggy_pool *pool, buggy_parts *parts);

/// The arcs of a model that carry flow.
buggy_error buggy_list_flow(const buggy_model *model, const double *values, buggy_pool *pool, buggy_arc_flows *flows);
