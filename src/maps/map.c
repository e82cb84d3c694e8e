#include "maps/map.h"

#include <inttypes.h>

buggy_error buggy_map_check_size(int64_t width, int64_t height) {
    if (width < 1 || height < 1) {
        return BUGGY_FAIL(BUGGY_ERROR_INPUT, "expected a size of at least 1 x 1, found %" PRId64 " x %" PRId64, width,
                          height);
    }
    if (width > BUGGY_MAX_MAP_SIDE || height > BUGGY_MAX_MAP_SIDE || width * height > BUGGY_MAX_MAP_PIXELS) {
        return BUGGY_FAIL(BUGGY_ERROR_LIMIT,
                          "the map is %" PRId64 " x %" PRId64 ", past the limit of %d pixels, and %d a side", width,
                          height, BUGGY_MAX_MAP_PIXELS, BUGGY_MAX_MAP_SIDE);
    }
    return BUGGY_OK;
}

buggy_error buggy_map_init(buggy_map *map, int64_t width, int64_t height) {
    *map = (buggy_map){0};
    BUGGY_TRY(buggy_map_check_size(width, height));
    BUGGY_TRY(BUGGY_NEW_ZEROED(map->cells, width * height));
    map->width = (int32_t)width;
    map->height = (int32_t)height;
    return BUGGY_OK;
}

void buggy_map_release(buggy_map *map) {
    free(map->cells);
    *map = (buggy_map){0};
}

buggy_map_counts buggy_map_count(const buggy_map *map) {
    buggy_map_counts counts = {0};
    for (int32_t cell = 0; cell < buggy_map_area(map); cell++) {
        counts.free += map->cells[cell] < BUGGY_MAP_OCCUPIED;
        counts.occupied += map->cells[cell] == BUGGY_MAP_OCCUPIED;
    }
    counts.unknown = buggy_map_area(map) - counts.free - counts.occupied;
    return counts;
}

buggy_error buggy_map_rows(const buggy_map *map, char **rows) {
    BUGGY_TRY(BUGGY_NEW(*rows, (int64_t)buggy_map_area(map) + map->height + 1));
    char *end = *rows;
    for (int32_t y = 0; y < map->height; y++) {
        if (y > 0) *end++ = '\n';
        for (int32_t x = 0; x < map->width; x++)
            *end++ = buggy_map_blocks(map, y * map->width + x) ? '#' : '.';
    }
    *end = '\0';
    return BUGGY_OK;
}
