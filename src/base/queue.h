// The priority queue of every search: smallest key first, for keys that never fall below the last one taken.
//
// Grids are full of ties. An item that ties with the last key taken skips the heap and goes on a stack, which is
// quicker, and makes A* dive along one of the equally good routes instead of widening over all of them.
#pragma once

#include "base/memory.h"

typedef struct buggy_queue_entry {
    double key;
    int32_t item;
} buggy_queue_entry;

/// All zeros is an empty one.
typedef struct buggy_queue {
    BUGGY_LIST(buggy_queue_entry) heap;
    BUGGY_LIST(int32_t) ties;
    double level;     ///< The key of the item last taken.
    double tie_limit; ///< Keys below this tie with it, to within rounding.
} buggy_queue;

static inline void buggy_queue_clear(buggy_queue *queue) {
    queue->heap.count = queue->ties.count = 0;
    queue->level = queue->tie_limit = 0;
}

static inline void buggy_queue_release(buggy_queue *queue) {
    free(queue->heap.at);
    free(queue->ties.at);
    *queue = (buggy_queue){0};
}

static inline bool buggy_queue_is_empty(const buggy_queue *queue) {
    return queue->heap.count == 0 && queue->ties.count == 0;
}

/// Makes room for that many pushes, so that a search's inner loop has no errors to handle.
static inline buggy_error buggy_queue_make_room(buggy_queue *queue, int32_t pushes) {
    BUGGY_TRY(BUGGY_RESERVE(&queue->heap, (int64_t)queue->heap.count + pushes));
    return BUGGY_RESERVE(&queue->ties, (int64_t)queue->ties.count + pushes);
}

static inline void buggy_queue_sift_up(buggy_queue_entry *heap, int32_t hole, buggy_queue_entry entry) {
    while (hole > 0 && entry.key < heap[(hole - 1) >> 1].key) {
        heap[hole] = heap[(hole - 1) >> 1];
        hole = (hole - 1) >> 1;
    }
    heap[hole] = entry;
}

static inline void buggy_queue_push(buggy_queue *queue, double key, int32_t item) {
    if (key < queue->tie_limit)
        queue->ties.at[queue->ties.count++] = item;
    else
        buggy_queue_sift_up(queue->heap.at, queue->heap.count++, (buggy_queue_entry){key, item});
}

static inline int32_t buggy_queue_pop(buggy_queue *queue) {
    if (queue->ties.count > 0) return queue->ties.at[--queue->ties.count];
    buggy_queue_entry *heap = queue->heap.at;
    const buggy_queue_entry top = heap[0];
    const int32_t last = --queue->heap.count;
    // The hole sinks all the way before the last entry rises into it: the descent then has no branch to mispredict.
    int32_t hole = 0;
    for (int32_t child = 1; child < last; child = 2 * hole + 1) {
        child += heap[child + 1].key < heap[child].key;
        heap[hole] = heap[child];
        hole = child;
    }
    buggy_queue_sift_up(heap, hole, heap[last]);
    queue->level = top.key;
    queue->tie_limit = top.key * (1 + 1e-13);
    return top.item;
}
