#include "exercise_map.h"

#include <math.h>

int LLVMFuzzerTestOneInput(const uint8_t *bytes, size_t size) {
    buggy_map map;
    buggy_placement placement;
    const int32_t max_slope = (int32_t)(size % 91);
    if (!succeeded(buggy_map_read_elevation((const char *)bytes, size, max_slope, &map, &placement))) return 0;
    require(placement.cell_size > 0 && isfinite(placement.origin[0]) && isfinite(placement.origin[1]));
    for (int32_t cell = 0; cell < map.width * map.height; cell++) {
        const uint8_t slope = map.cells[cell];
        require(slope <= max_slope || slope == BUGGY_MAP_OCCUPIED || slope == BUGGY_MAP_UNKNOWN);
    }
    exercise_map(&map, (uint8_t)size);
    buggy_map_release(&map);
    return 0;
}
