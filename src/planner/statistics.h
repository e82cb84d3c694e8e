// The solve times of a run.
#pragma once

#include "base/memory.h"

/// All zeros keeps every time.
typedef struct buggy_timings {
    BUGGY_LIST(double) kept;
    int32_t window; ///< If not 0, only this many of the latest are kept for the quartiles.
    int64_t recorded;
    double total;
    double max;
} buggy_timings;

/// On failure nothing changes.
buggy_error buggy_timings_record(buggy_timings *timings, double ms);

/// Quartiles interpolate linearly between the sorted times, as R and NumPy do by default. All 0 with no times.
buggy_error buggy_timings_summarize(const buggy_timings *timings, buggy_times *times);
