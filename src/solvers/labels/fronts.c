#include "solvers/labels/fronts.h"

#include <string.h>

/// Lets routes with the same moves in another order tie in spite of rounding.
#define TIE (1 + 1e-13)

void buggy_fronts_clear(buggy_fronts *fronts, bool two_budgets) {
    buggy_numbering_clear(&fronts->places);
    fronts->at.count = fronts->rivals.count = 0;
    fronts->two_budgets = two_budgets;
}

buggy_error buggy_front_at(buggy_fronts *fronts, uint32_t place, buggy_front **front) {
    BUGGY_TRY(buggy_numbering_make_room(&fronts->places, 1));
    const int32_t number = buggy_number(&fronts->places, place);
    if (number == fronts->at.count) BUGGY_TRY(BUGGY_PUSH(&fronts->at, (buggy_front){0}));
    *front = &fronts->at.at[number];
    return BUGGY_OK;
}

static bool uses_no_more(const buggy_rival *a, const buggy_rival *b) {
    return a->ticks <= b->ticks && a->energy <= b->energy * TIE;
}

static int32_t count_up_to(const buggy_rival *rivals, int32_t count, double cost) {
    const buggy_rival *low = rivals;
    for (; count > 1; count -= count / 2)
        low += low[count / 2 - 1].cost <= cost ? count / 2 : 0;
    return (int32_t)(low - rivals) + (count == 1 && low->cost <= cost);
}

static buggy_error move_to_more_room(buggy_fronts *fronts, buggy_front *front) {
    const int32_t capacity = front->capacity ? 2 * front->capacity : 2;
    BUGGY_TRY(BUGGY_RESERVE(&fronts->rivals, (int64_t)fronts->rivals.count + capacity));
    buggy_rival *rivals = fronts->rivals.at;
    memcpy(rivals + fronts->rivals.count, rivals + front->first, (size_t)front->count * sizeof *rivals);
    *front = (buggy_front){fronts->rivals.count, front->count, capacity};
    fronts->rivals.count += capacity;
    return BUGGY_OK;
}

buggy_error buggy_front_admit(buggy_fronts *fronts, buggy_front *front, buggy_rival fresh, bool *admitted,
                              buggy_cell_list *beaten) {
    if (front->count == front->capacity) BUGGY_TRY(move_to_more_room(fronts, front));
    buggy_rival *rivals = fronts->rivals.at + front->first;
    int32_t place = count_up_to(rivals, front->count, fresh.cost * TIE);
    *admitted = false;
    for (int32_t i = place - 1; i >= 0; i--) {
        if (uses_no_more(&rivals[i], &fresh)) return BUGGY_OK;
        if (!fronts->two_budgets) break;
    }
    *admitted = true;
    while (place > 0 && rivals[place - 1].cost * TIE >= fresh.cost)
        place--;
    int32_t kept = place, looked = place;
    for (; looked < front->count; looked++) {
        if (uses_no_more(&fresh, &rivals[looked]))
            BUGGY_TRY(BUGGY_PUSH(beaten, rivals[looked].label));
        else if (fronts->two_budgets)
            rivals[kept++] = rivals[looked];
        else
            break;
    }
    const int32_t dearer = fronts->two_budgets ? kept - place : front->count - looked;
    memmove(rivals + place + 1, rivals + (fronts->two_budgets ? place : looked), (size_t)dearer * sizeof *rivals);
    rivals[place] = fresh;
    front->count = place + 1 + dearer;
    return BUGGY_OK;
}

void buggy_fronts_release(buggy_fronts *fronts) {
    buggy_numbering_release(&fronts->places);
    free(fronts->at.at);
    free(fronts->rivals.at);
}
