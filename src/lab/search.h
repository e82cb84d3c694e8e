#pragma once

#include "base/memory.h"

/// Branch and bound on a model's arcs. Fills in all but the parts, and writes the best whole answer's value for each
/// arc.
buggy_error buggy_search_whole(const buggy_model *model, double time_limit_ms, buggy_pool *pool, double *values,
                               buggy_integer_solution *solution);
