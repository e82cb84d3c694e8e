// From a map as it was read to one that is fit to plan on: unknown space, inflation and downsampling.
#include "maps/map.h"

#include <inttypes.h>
#include <math.h>

/// Marks a cell that inflation blocks, so that it is not taken for an obstacle and inflated in turn.
#define INFLATED (BUGGY_MAP_OCCUPIED + 1)

buggy_map_options buggy_default_map_options(void) {
    return (buggy_map_options){.downsample = 1};
}

static void settle_unknown(buggy_map *map, bool is_free) {
    for (int32_t cell = 0; cell < buggy_map_area(map); cell++) {
        if (map->cells[cell] > BUGGY_MAP_OCCUPIED) map->cells[cell] = is_free ? BUGGY_MAP_FREE : BUGGY_MAP_OCCUPIED;
    }
}

/// Column x blocks the cells of the row within `half_chord[gap[x]]` of it. One sweep each way finds them all.
static void inflate_row(uint8_t *row, int32_t width, const int32_t *gap, const int32_t *half_chord) {
    for (int32_t step = -1; step <= 1; step += 2) {
        int32_t reach = -1;
        for (int32_t x = step > 0 ? 0 : width - 1; x >= 0 && x < width; x += step) {
            reach = reach - 1 > half_chord[gap[x]] ? reach - 1 : half_chord[gap[x]];
            if (reach >= 0 && row[x] != BUGGY_MAP_OCCUPIED) row[x] = INFLATED;
        }
    }
}

/// Takes time in proportion to the area, whatever the radius. Going down and then up the map, each column keeps the
/// gap back to its last obstacle, and that obstacle's disc cuts the row in a chord. A gap of `height` means none.
static void inflate(buggy_map *map, double radius, int32_t *gap, int32_t *half_chord) {
    // A radius of 0.15 m in cells of 0.05 m is 3, though the division gives a hair less.
    const double squared = radius * radius * (1 + 1e-12);
    for (int32_t rise = 0; rise < map->height; rise++) {
        const double left = squared - (double)rise * rise;
        half_chord[rise] = left < 0 ? -1 : (int32_t)fmin(sqrt(left), map->width);
    }
    half_chord[map->height] = -1;

    for (int32_t step = -1; step <= 1; step += 2) {
        for (int32_t x = 0; x < map->width; x++)
            gap[x] = map->height;
        for (int32_t y = step > 0 ? 0 : map->height - 1; y >= 0 && y < map->height; y += step) {
            uint8_t *row = map->cells + y * map->width;
            for (int32_t x = 0; x < map->width; x++)
                gap[x] = row[x] == BUGGY_MAP_OCCUPIED ? 0 : gap[x] + (gap[x] < map->height);
            inflate_row(row, map->width, gap, half_chord);
        }
    }
    settle_unknown(map, false);
}

static int32_t blocks_along(int32_t size, int64_t factor) {
    return (int32_t)((size - 1) / factor + 1);
}

static int64_t area_after(const buggy_map *map, int64_t factor) {
    return (int64_t)blocks_along(map->width, factor) * blocks_along(map->height, factor);
}

/// In place: a block's index is never past that of its first cell, so nothing is written before it has been read.
static void downsample(buggy_map *map, int32_t factor) {
    const int32_t width = blocks_along(map->width, factor);
    for (int32_t y = 0; y < map->height; y++) {
        uint8_t *blocks = map->cells + y / factor * width;
        for (int32_t x = 0; x < map->width; x++) {
            const uint8_t occupancy = map->cells[y * map->width + x];
            const bool is_first = y % factor == 0 && x % factor == 0;
            if (is_first || occupancy > blocks[x / factor]) blocks[x / factor] = occupancy;
        }
    }
    map->width = width;
    map->height = blocks_along(map->height, factor);
}

static buggy_error check_options(const buggy_map *map, const buggy_map_options *options) {
    if (!(options->inflate >= 0 && isfinite(options->inflate))) {
        return BUGGY_FAIL(BUGGY_ERROR_INPUT, "inflate: expected a radius of at least 0, found %g", options->inflate);
    }
    if (options->downsample < 1 || options->downsample > BUGGY_MAX_MAP_SIDE) {
        return BUGGY_FAIL(BUGGY_ERROR_INPUT, "downsample: expected a factor from 1 to %d, found %" PRId64,
                          BUGGY_MAX_MAP_SIDE, options->downsample);
    }
    int64_t enough = options->downsample;
    while (area_after(map, enough) > BUGGY_MAX_CELLS)
        enough++;
    if (enough == options->downsample) return BUGGY_OK;
    return BUGGY_FAIL(BUGGY_ERROR_LIMIT, "the map is %d x %d, past the limit of %d cells; downsample it by %" PRId64,
                      map->width, map->height, BUGGY_MAX_CELLS, enough);
}

buggy_error buggy_map_adapt(buggy_map *map, const buggy_map_options *options) {
    BUGGY_TRY(check_options(map, options));
    int32_t *scratch;
    BUGGY_TRY(BUGGY_NEW(scratch, (int64_t)map->width + map->height + 1));
    settle_unknown(map, options->unknown_is_free);
    if (options->inflate > 0) inflate(map, options->inflate, scratch, scratch + map->width);
    if (options->downsample > 1) downsample(map, (int32_t)options->downsample);
    free(scratch);
    return BUGGY_OK;
}
