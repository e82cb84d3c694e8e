#include "exercise_map.h"

int LLVMFuzzerTestOneInput(const uint8_t *bytes, size_t size) {
    buggy_map map;
    if (succeeded(buggy_map_read((const char *)bytes, size, &map))) exercise_map(&map, (uint8_t)size);
    buggy_map_release(&map);
    if (succeeded(buggy_map_read_water((const char *)bytes, size, &map))) {
        require(buggy_map_scale(&map, 1 + (int64_t)size % 13, 1 + (int64_t)size % 7) == BUGGY_OK);
        exercise_map(&map, (uint8_t)size);
    }
    buggy_map_release(&map);
    return 0;
}
