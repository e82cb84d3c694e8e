#include "model/by_rows.h"

buggy_error buggy_by_rows_init(buggy_by_rows *rows, const buggy_model *model) {
    const int32_t entries = model->column_start[model->column_count];
    *rows = (buggy_by_rows){0};
    BUGGY_TRY(BUGGY_NEW_ZEROED(rows->start, model->row_count + 2));
    BUGGY_TRY(BUGGY_NEW(rows->column, entries));
    BUGGY_TRY(BUGGY_NEW(rows->value, entries));
    // A counting sort. The starts are held one place late, and move into place as each row fills.
    for (int32_t e = 0; e < entries; e++)
        rows->start[model->entry_row[e] + 2]++;
    for (int32_t i = 0; i < model->row_count; i++)
        rows->start[i + 2] += rows->start[i + 1];
    for (int32_t j = 0; j < model->column_count; j++) {
        for (int32_t e = model->column_start[j]; e < model->column_start[j + 1]; e++) {
            const int32_t place = rows->start[model->entry_row[e] + 1]++;
            rows->column[place] = j;
            rows->value[place] = model->entry_value[e];
        }
    }
    return BUGGY_OK;
}

void buggy_by_rows_release(buggy_by_rows *rows) {
    free(rows->start);
    free(rows->column);
    free(rows->value);
    *rows = (buggy_by_rows){0};
}
