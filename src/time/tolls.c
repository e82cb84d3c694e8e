#include "time/tolls.h"

#include "knowledge/forecast.h"
#include "solvers/field.h"

#include <math.h>

/// Works back from the last layer, with each cell's cheapest way on.
typedef struct sweep {
    buggy_grid view;
    const buggy_question *question;
    double cost_share; ///< 0 where only tolls count.
    double *parking;   ///< By cell: a goal's toll, or INFINITY.
    double *later;
    double *now;
    buggy_field *field;
} sweep;

static double price_of(const buggy_toll *toll) {
    return fmax(toll->price, 0);
}

static buggy_error price_still_world(sweep *s) {
    const buggy_cells goals = s->question->goals;
    buggy_meter unlimited = buggy_meter_of_work(INFINITY);
    bool finished;
    s->view.flags = buggy_forecast_layer(s->question->forecast, INT32_MAX);
    BUGGY_TRY(buggy_field_reset(s->field, &s->view));
    for (int32_t i = 0; i < goals.count; i++)
        BUGGY_TRY(buggy_field_plant(s->field, &s->view, goals.at[i], s->parking[goals.at[i]]));
    BUGGY_TRY(buggy_field_spread(s->field, &s->view, (buggy_metric){.cost = s->cost_share}, BUGGY_INWARD, -1,
                                 &unlimited, &finished));
    for (buggy_index cell = 0; cell < s->view.extent.count; cell++)
        s->later[cell] = s->field->settled[cell] ? s->field->distance[cell] : INFINITY;
    return BUGGY_OK;
}

static double cheapest_way_on(const sweep *s, buggy_index cell) {
    const buggy_grid *view = &s->view;
    if (buggy_is_blocked(view, cell)) return INFINITY;
    double best = fmin(s->parking[cell], s->cost_share * buggy_step_price(view, cell, cell).weight + s->later[cell]);
    buggy_moves moves;
    buggy_list_moves(view, cell, BUGGY_OUTWARD, &moves);
    for (int32_t m = 0; m < moves.count; m++) {
        const double way = s->cost_share * buggy_move_price(view, cell, moves.at[m]).weight +
                           s->later[cell + view->directions[moves.at[m]].offset];
        if (way < best) best = way;
    }
    return best;
}

static buggy_error sweep_back(sweep *s, const buggy_tolls *tolls) {
    int32_t last = s->question->forecast->count - 1;
    for (int32_t i = 0; i < tolls->all.count; i++)
        if (tolls->all.at[i].place.ahead > last) last = tolls->all.at[i].place.ahead;
    if (tolls->needs_deadline && s->question->left->ticks < INT32_MAX)
        last = (int32_t)s->question->left->ticks;
    else
        BUGGY_TRY(price_still_world(s));
    for (int32_t layer = last; layer >= 0; layer--) {
        double *filled = s->now;
        s->view.flags = buggy_forecast_layer(s->question->forecast, layer);
        for (buggy_index cell = 0; cell < s->view.extent.count; cell++)
            filled[cell] = cheapest_way_on(s, cell);
        for (int32_t i = 0; i < tolls->all.count; i++)
            if (tolls->all.at[i].place.ahead == layer)
                filled[tolls->all.at[i].place.cell] += price_of(&tolls->all.at[i]);
        s->now = s->later;
        s->later = filled;
    }
    return BUGGY_OK;
}

static buggy_error find_bound(sweep *s, const buggy_tolls *tolls, double *bound) {
    const buggy_question *question = s->question;
    const int32_t cells = s->view.extent.count;
    BUGGY_TRY(BUGGY_NEW(s->parking, cells));
    BUGGY_TRY(BUGGY_NEW(s->later, cells));
    BUGGY_TRY(BUGGY_NEW(s->now, cells));
    for (buggy_index cell = 0; cell < cells; cell++)
        s->parking[cell] = s->later[cell] = INFINITY;
    for (int32_t i = 0; i < question->goals.count; i++)
        s->parking[question->goals.at[i]] = 0;
    *bound = 0;
    for (int32_t i = 0; i < tolls->all.count; i++) {
        const buggy_toll *toll = &tolls->all.at[i];
        if (toll->place.ahead < 0)
            s->parking[toll->place.cell] += price_of(toll);
        else
            *bound -= price_of(toll);
    }
    for (int32_t i = 0; i < question->goals.count; i++)
        *bound -= s->parking[question->goals.at[i]];
    BUGGY_TRY(sweep_back(s, tolls));
    for (int32_t i = 0; i < question->starts.count; i++)
        *bound += fmin(s->later[question->starts.at[i]], s->cost_share > 0 ? INFINITY : 1);
    return BUGGY_OK;
}

buggy_error buggy_tolls_bound(const buggy_tolls *tolls, const buggy_grid *grid, const buggy_question *question,
                              bool counting, double *bound) {
    buggy_field field = {0};
    sweep s = {.view = *grid, .question = question, .cost_share = counting ? 0 : 1, .field = &field};
    const buggy_error error = find_bound(&s, tolls, bound);
    free(s.parking);
    free(s.later);
    free(s.now);
    buggy_field_release(&field);
    return error;
}
