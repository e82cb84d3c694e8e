#include "exercise_map.h"

#include <math.h>

int LLVMFuzzerTestOneInput(const uint8_t *bytes, size_t size) {
    buggy_voxels voxels;
    if (succeeded(buggy_voxels_read((const char *)bytes, size, &voxels))) {
        const int64_t count = (int64_t)voxels.dimensions[0] * voxels.dimensions[1] * voxels.dimensions[2];
        require(count > 0 && count <= BUGGY_MAX_CELLS);
        require(voxels.cells[count - 1] == BUGGY_MAP_FREE || voxels.cells[count - 1] == BUGGY_MAP_OCCUPIED);
    }
    free(voxels.cells);

    buggy_voxel_query *queries;
    int32_t count;
    if (succeeded(buggy_voxel_queries_read((const char *)bytes, size, &queries, &count))) require(count > 0);
    for (int32_t i = 0; i < count; i++)
        require(isfinite(queries[i].length) && queries[i].length >= 0);
    free(queries);
    return 0;
}
