// The names of a model's rows and columns. Waypoints are numbered from 1, among those still to visit.
#include "world/grid.h"

#include <stdio.h>
#include <string.h>

static void append_cell(const buggy_model *model, buggy_index cell, const char *lead, char name[BUGGY_NAME_SIZE]) {
    const buggy_extent extent = buggy_extent_of(model->axes, model->dimensions);
    const buggy_point point = buggy_point_of(&extent, cell);
    size_t length = strlen(name);
    for (int32_t axis = 0; axis < model->axes; axis++)
        length += (size_t)snprintf(name + length, BUGGY_NAME_SIZE - length, "%s%d", axis ? "_" : lead, point.at[axis]);
}

static void append_arc(const buggy_model *model, int32_t arc, char name[BUGGY_NAME_SIZE]) {
    append_cell(model, model->tail[arc], "_", name);
    append_cell(model, model->head[arc], "__", name);
}

/// The stem, and then the waypoint's number unless it is 0.
static void begin(char name[BUGGY_NAME_SIZE], const char *stem, int32_t waypoint) {
    (void)snprintf(name, BUGGY_NAME_SIZE, "%s%.0d", stem, waypoint);
}

/// The stem, and then the layer of a row that has one, as in enter_t3.
static void begin_in_layer(const buggy_model *model, const char *stem, int32_t row, char name[BUGGY_NAME_SIZE]) {
    if (model->row_layer[row] < 0)
        begin(name, stem, 0);
    else
        (void)snprintf(name, BUGGY_NAME_SIZE, "%s_t%d", stem, model->row_layer[row]);
}

static void name_arc_over_time(const buggy_model *model, int32_t column, char name[BUGGY_NAME_SIZE]) {
    static const char *const stems[] = {"start", "hold", "park", "take"}; // By the kind of the tail's row.
    const int32_t *ends = &model->entry_row[model->column_start[column]];
    const bool is_step = model->row_kind[ends[0]] == BUGGY_ROW_LEAVE && model->row_kind[ends[1]] == BUGGY_ROW_ENTER;
    begin_in_layer(model, is_step ? "x" : stems[model->row_kind[ends[0]] - BUGGY_ROW_SOURCE], ends[0], name);
    if (is_step)
        append_arc(model, column, name);
    else
        append_cell(model, model->tail[column], "_", name);
}

void buggy_model_column_name(const buggy_model *model, int32_t column, char name[BUGGY_NAME_SIZE]) {
    if (model->row_layer) {
        name_arc_over_time(model, column, name);
        return;
    }
    const int32_t waypoint = column / model->arc_count;
    begin(name, waypoint ? "f" : "x", waypoint);
    append_arc(model, column, name);
}

void buggy_model_row_name(const buggy_model *model, int32_t row, char name[BUGGY_NAME_SIZE]) {
    static const char *const stems[] = {"flow",   "deadline", "energy", "visit", "reach", "link",
                                        "source", "enter",    "leave",  "goal",  "sink"};
    const int32_t kind = model->row_kind[row];
    if (model->row_layer) {
        begin_in_layer(model, stems[kind], row, name);
    } else if (kind < BUGGY_ROW_VISIT) {
        begin(name, stems[kind], 0);
    } else {
        int32_t first = model->flow_row_count;
        while (model->row_kind[first] < BUGGY_ROW_VISIT)
            first++;
        const int32_t each = kind == BUGGY_ROW_VISIT ? 1 : model->flow_row_count + model->arc_count;
        begin(name, stems[kind], 1 + (row - first) / each);
        if (kind == BUGGY_ROW_LINK) append_arc(model, (row - first) % each - model->flow_row_count, name);
    }
    if (model->row_cell[row] >= 0) append_cell(model, model->row_cell[row], "_", name);
}
