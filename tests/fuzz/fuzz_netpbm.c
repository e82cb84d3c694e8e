#include "exercise_map.h"

int LLVMFuzzerTestOneInput(const uint8_t *bytes, size_t size) {
    buggy_image image;
    if (!succeeded(buggy_image_read_pgm(bytes, size, &image))) return 0;
    buggy_image_rule rule = buggy_default_image_rule();
    rule.mode = (buggy_image_mode)(size % 4);
    rule.negate = size & 4;
    buggy_map map;
    int32_t freed_unknowns;
    if (succeeded(buggy_map_from_image(&image, &rule, &map, &freed_unknowns))) exercise_map(&map, bytes[size - 1]);
    buggy_map_release(&map);
    free(image.samples);
    return 0;
}
