// What must hold of whatever a reader accepts or refuses.
#pragma once

#include "buggy.h"

#include <stdlib.h>
#include <string.h>

static inline void require(bool holds) {
    if (!holds) abort();
}

/// A refusal has a message, and none of the file's own bytes get into it raw.
static inline bool succeeded(buggy_error error) {
    if (error == BUGGY_OK) return true;
    require(error == BUGGY_ERROR_INPUT || error == BUGGY_ERROR_LIMIT);
    require(*buggy_last_error() != '\0');
    for (const char *next = buggy_last_error(); *next; next++)
        require(*next >= ' ' && *next <= '~');
    return false;
}

/// Takes a map through every later step, with options drawn from `choice`.
static inline void exercise_map(buggy_map *map, uint8_t choice) {
    const buggy_map_options options = {choice & 1, (choice >> 1 & 7) / 2.0, 1 + (choice >> 4 & 3)};
    require(buggy_map_adapt(map, &options) == BUGGY_OK);
    const buggy_map_counts counts = buggy_map_count(map);
    require(counts.unknown == 0);

    char *rows;
    require(buggy_map_rows(map, &rows) == BUGGY_OK);
    require(strlen(rows) == (size_t)(map->width + 1) * (size_t)map->height - 1);
    buggy_cell first, second;
    const bool has_pair = succeeded(buggy_map_far_pair(map, &first, &second));
    require(has_pair == (counts.free > 0));
    if (has_pair) {
        require(rows[first.at[1] * (map->width + 1) + first.at[0]] == '.');
        require(rows[second.at[1] * (map->width + 1) + second.at[0]] == '.');
    }
    free(rows);
}
