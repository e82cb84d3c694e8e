#include "failing_allocator.h"

#include <stddef.h>

static long until_failure = -1;
static bool has_failed;

void fail_allocation_after(long count) {
    until_failure = count;
    has_failed = false;
}

bool stop_failing_allocations(void) {
    until_failure = -1;
    return has_failed;
}

static bool fails_now(void) {
    if (until_failure < 0 || until_failure-- > 0) return false;
    has_failed = true;
    return true;
}

void *__real_malloc(size_t size);
void *__real_calloc(size_t count, size_t size);
void *__real_realloc(void *memory, size_t size);

void *__wrap_malloc(size_t size) {
    return fails_now() ? NULL : __real_malloc(size);
}

void *__wrap_calloc(size_t count, size_t size) {
    return fails_now() ? NULL : __real_calloc(count, size);
}

void *__wrap_realloc(void *memory, size_t size) {
    return fails_now() ? NULL : __real_realloc(memory, size);
}
