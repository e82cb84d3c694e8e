#include "lab/derived.h"

#include "world/grid.h"

buggy_error buggy_derive_model(const buggy_model *base, int32_t rows, int32_t columns, int64_t entries,
                               buggy_pool *pool, buggy_model *model) {
    *model = (buggy_model){.axes = base->axes, .integer = true};
    for (int32_t axis = 0; axis < base->axes; axis++)
        model->dimensions[axis] = base->dimensions[axis];
    BUGGY_TRY(BUGGY_POOL_NEW(pool, model->cost, columns));
    BUGGY_TRY(BUGGY_POOL_NEW(pool, model->upper, columns));
    BUGGY_TRY(BUGGY_POOL_NEW(pool, model->tail, columns));
    BUGGY_TRY(BUGGY_POOL_NEW(pool, model->head, columns));
    BUGGY_TRY(BUGGY_POOL_NEW(pool, model->column_start, columns + 1));
    BUGGY_TRY(BUGGY_POOL_NEW(pool, model->row_kind, rows));
    BUGGY_TRY(BUGGY_POOL_NEW(pool, model->row_cell, rows));
    BUGGY_TRY(BUGGY_POOL_NEW(pool, model->row_lower, rows));
    BUGGY_TRY(BUGGY_POOL_NEW(pool, model->row_upper, rows));
    BUGGY_TRY(BUGGY_POOL_NEW(pool, model->entry_row, entries));
    return BUGGY_POOL_NEW(pool, model->entry_value, entries);
}

void buggy_derived_add_row(buggy_model *model, int32_t kind, buggy_index cell, double lower, double upper) {
    const int32_t row = model->row_count++;
    model->flow_row_count += kind == BUGGY_ROW_FLOW;
    model->row_kind[row] = kind;
    model->row_cell[row] = cell;
    model->row_lower[row] = lower;
    model->row_upper[row] = upper;
}

static void add_entry(buggy_model *model, int32_t row, double value) {
    const int32_t entry = model->column_start[model->column_count]++;
    model->entry_row[entry] = row;
    model->entry_value[entry] = value;
}

void buggy_derived_add_arc(buggy_model *model, const buggy_model *base, int32_t arc, int32_t row_shift) {
    const int32_t column = model->column_count++;
    model->arc_count++;
    model->cost[column] = base->cost[arc];
    model->upper[column] = base->upper[arc];
    model->tail[column] = base->tail[arc];
    model->head[column] = base->head[arc];
    model->column_start[column + 1] = model->column_start[column];
    for (int32_t e = base->column_start[arc]; e < base->column_start[arc + 1]; e++)
        add_entry(model, base->entry_row[e] + row_shift, base->entry_value[e]);
}

void buggy_derived_add_one(buggy_model *model, int32_t row) {
    add_entry(model, row, 1);
}

buggy_error buggy_model_with_rows(const buggy_model *base, const buggy_own_row *rows, bool *const *holds, int32_t count,
                                  buggy_pool *pool, buggy_model *model) {
    int64_t entries = base->column_start[base->arc_count];
    for (int32_t r = 0; r < count; r++)
        for (int32_t j = 0; j < base->arc_count; j++)
            entries += holds[r][j];
    BUGGY_TRY(buggy_derive_model(base, base->row_count + count, base->arc_count, entries, pool, model));
    for (int32_t i = 0; i < base->row_count; i++)
        buggy_derived_add_row(model, base->row_kind[i], base->row_cell[i], base->row_lower[i], base->row_upper[i]);
    for (int32_t r = 0; r < count; r++)
        buggy_derived_add_row(model, BUGGY_ROW_ADDED, -1, rows[r].lower, rows[r].upper);
    for (int32_t j = 0; j < base->arc_count; j++) {
        buggy_derived_add_arc(model, base, j, 0);
        for (int32_t r = 0; r < count; r++)
            if (holds[r][j]) buggy_derived_add_one(model, base->row_count + r);
    }
    return BUGGY_OK;
}

static bool lists_arc(buggy_cells ends, buggy_index tail, buggy_index head) {
    for (int32_t i = 0; i + 1 < ends.count; i += 2)
        if (ends.at[i] == tail && ends.at[i + 1] == head) return true;
    return false;
}

buggy_error buggy_own_row_arcs(const buggy_model *model, const buggy_own_row *row, buggy_pool *pool, bool **holds) {
    bool *listed;
    BUGGY_TRY(BUGGY_POOL_NEW(pool, listed, buggy_extent_of(model->axes, model->dimensions).count));
    BUGGY_TRY(BUGGY_POOL_NEW(pool, *holds, model->arc_count));
    for (int32_t i = 0; i < row->cells.count; i++)
        listed[row->cells.at[i]] = true;
    for (int32_t j = 0; j < model->arc_count; j++) {
        if (!listed[model->head[j]]) continue;
        if (row->scope == BUGGY_SCOPE_ARCS)
            (*holds)[j] = lists_arc(row->cells, model->tail[j], model->head[j]);
        else
            (*holds)[j] = row->scope == BUGGY_SCOPE_WITHIN || !listed[model->tail[j]];
    }
    return BUGGY_OK;
}
