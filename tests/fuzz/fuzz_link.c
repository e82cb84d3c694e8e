// Any bytes are refused or read, and whatever is read comes back the same when it is written and read again.
#include "link/compact.h"

#include <assert.h>
#include <string.h>

/// Far below the real limit, so that a run is quick.
enum { MOST_CELLS = 200 };

static void assert_same(const buggy_compact *a, const buggy_compact *b) {
    assert(a->settings_size == b->settings_size && memcmp(a->settings, b->settings, a->settings_size) == 0);
    assert(a->picture_count == b->picture_count);
    for (int32_t i = 0; i < a->picture_count; i++) {
        const buggy_picture *first = &a->pictures[i], *second = &b->pictures[i];
        assert(first->axes == second->axes && first->layers == second->layers);
        assert(memcmp(first->low, second->low, sizeof first->low) == 0);
        assert(memcmp(first->size, second->size, sizeof first->size) == 0);
        for (int32_t cell = 0; cell < (int32_t)buggy_picture_cell_count(first); cell++)
            assert(first->cells[cell] == second->cells[cell] && first->cells[cell] <= first->layers);
    }
}

static void exercise(const uint8_t *bytes, size_t size) {
    buggy_pool pool = {0};
    buggy_byte_list written = {0};
    buggy_compact link, again;
    if (buggy_compact_read(bytes, size, MOST_CELLS, &pool, &link) == BUGGY_OK) {
        buggy_error error = buggy_compact_write(&link, &written);
        if (!error) error = buggy_compact_read(written.at, (size_t)written.count, MOST_CELLS, &pool, &again);
        assert(error == BUGGY_OK);
        assert_same(&link, &again);
    }
    free(written.at);
    buggy_pool_release(&pool);
}

int LLVMFuzzerTestOneInput(const uint8_t *bytes, size_t size) {
    exercise(bytes, size);
    // The checksum would keep every mutation from the pictures, so the input is also framed as a link's pictures.
    if (size >= 0x80) return 0;
    uint8_t framed[3 + 0x80 + 4] = {1, 0, (uint8_t)size};
    memcpy(framed + 3, bytes, size);
    const uint32_t crc = buggy_crc32(framed, 3 + size);
    for (size_t i = 0; i < 4; i++)
        framed[3 + size + i] = (uint8_t)(crc >> 8 * i);
    exercise(framed, 3 + size + 4);
    return 0;
}
