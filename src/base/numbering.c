#include "base/numbering.h"

void buggy_numbering_clear(buggy_numbering *numbering) {
    numbering->expired += (uint32_t)numbering->count;
    numbering->count = 0;
    if (numbering->expired > INT32_MAX) buggy_numbering_release(numbering); // Before the tickets wrap round.
}

void buggy_numbering_release(buggy_numbering *numbering) {
    free(numbering->slots);
    *numbering = (buggy_numbering){0};
}

buggy_error buggy_numbering_grow(buggy_numbering *numbering, int32_t more) {
    buggy_numbering larger = *numbering;
    larger.shift = 24;
    while ((larger.size = 1U << (32 - larger.shift)) < 2 * (uint32_t)(numbering->count + more))
        larger.shift--;
    BUGGY_TRY(BUGGY_NEW_ZEROED(larger.slots, larger.size));
    for (uint32_t at = 0; at < numbering->size; at++)
        if (numbering->slots[at].ticket > numbering->expired)
            *buggy_numbering_slot(&larger, numbering->slots[at].key) = numbering->slots[at];
    free(numbering->slots);
    *numbering = larger;
    return BUGGY_OK;
}
