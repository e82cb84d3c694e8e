#pragma once

#include "base/memory.h"

/// Refuses a size that no map or image may have.
buggy_error buggy_map_check_size(int64_t width, int64_t height);

/// Settles the unknown cells of a grid of occupancies, with x running fastest. Then it occupies each cell whose centre
/// is within `radius` cells of an occupied one's. On an error nothing changes.
buggy_error buggy_inflate(uint8_t *cells, int32_t axes, const int32_t *dimensions, double radius, bool unknown_is_free);

static inline int32_t buggy_map_area(const buggy_map *map) {
    return map->width * map->height;
}

static inline bool buggy_map_blocks(const buggy_map *map, int32_t cell) {
    return map->cells[cell] >= BUGGY_MAP_OCCUPIED;
}
