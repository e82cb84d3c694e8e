#include "exercise_map.h"

#include <math.h>

int LLVMFuzzerTestOneInput(const uint8_t *bytes, size_t size) {
    buggy_query *queries;
    int32_t count;
    if (!succeeded(buggy_queries_read((const char *)bytes, size, &queries, &count))) return 0;
    require(count > 0);
    for (const buggy_query *query = queries; query < queries + count; query++) {
        require(isfinite(query->length) && query->length >= 0);
        for (int32_t axis = 0; axis < 2; axis++) {
            require(query->start[axis] >= 0 && query->start[axis] < query->dimensions[axis]);
            require(query->goal[axis] >= 0 && query->goal[axis] < query->dimensions[axis]);
        }
    }
    free(queries);
    return 0;
}
