// What is known of the world, now and ahead. It is all that solvers read. With no `sight` it is the world itself.
#pragma once

#include "knowledge/belief.h"
#include "knowledge/foresight.h"

/// How a tick turned out otherwise than was expected, in any layer. A plan's standing depends on nothing else.
typedef struct buggy_news {
    bool closed;          ///< Some cell may be blocked that was taken to be free.
    buggy_cells opened;   ///< These may be free, and were taken to be blocked.
    bool opened_anywhere; ///< So may any other.
} buggy_news;

static inline bool buggy_news_opens(const buggy_news *news) {
    return news->opened.count > 0 || news->opened_anywhere;
}

typedef struct buggy_knowledge {
    const buggy_grid *grid;       ///< The present.
    const buggy_changes *changes; ///< How that grid changed in this tick.
    buggy_forecast forecast;
    buggy_news news;

    uint8_t *present; ///< The one layer of a forecast with no foresight.
    buggy_belief belief;
    buggy_foresight foresight;
} buggy_knowledge;

/// Neither it nor the world may move afterwards. Release it even if this fails.
buggy_error buggy_knowledge_init(buggy_knowledge *knowledge, const buggy_world *world, buggy_sight sight);
void buggy_knowledge_release(buggy_knowledge *knowledge);

/// Learns what buggies on these cells can, once the world is at the tick. After a failure it may be called again.
buggy_error buggy_knowledge_update(buggy_knowledge *knowledge, const buggy_world *world, int64_t tick,
                                   buggy_cells eyes);
