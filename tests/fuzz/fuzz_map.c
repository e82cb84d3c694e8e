#include "exercise_map.h"

int LLVMFuzzerTestOneInput(const uint8_t *bytes, size_t size) {
    buggy_map map;
    if (succeeded(buggy_map_read((const char *)bytes, size, &map))) exercise_map(&map, (uint8_t)size);
    buggy_map_release(&map);
    return 0;
}
