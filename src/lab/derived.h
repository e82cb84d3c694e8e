// Models that an experiment makes from the tick's own. They live in a pool, and their rows have no names.
#pragma once

#include "base/memory.h"

/// The kind of a row that the tick's model does not have.
enum { BUGGY_ROW_ADDED = -1 };

/// Makes room for a model on the same grid as `base`, with no rows or columns yet.
buggy_error buggy_derive_model(const buggy_model *base, int32_t rows, int32_t columns, int64_t entries,
                               buggy_pool *pool, buggy_model *model);

void buggy_derived_add_row(buggy_model *model, int32_t kind, buggy_index cell, double lower, double upper);

/// Appends a copy of one of `base`'s arcs, with its entries moved down by some rows.
void buggy_derived_add_arc(buggy_model *model, const buggy_model *base, int32_t arc, int32_t row_shift);

/// Puts a 1 in the last column.
void buggy_derived_add_one(buggy_model *model, int32_t row);

/// A model all of whose columns are arcs, with more rows. `holds[r][j]` says whether arc j is in added row r.
buggy_error buggy_model_with_rows(const buggy_model *base, const buggy_own_row *rows, bool *const *holds, int32_t count,
                                  buggy_pool *pool, buggy_model *model);

/// Which arcs of a model a row holds. Its cells are on the grid.
buggy_error buggy_own_row_arcs(const buggy_model *model, const buggy_own_row *row, buggy_pool *pool, bool **holds);
