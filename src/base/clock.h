#pragma once

#include <stdbool.h>
#include <stdint.h>

/// Milliseconds on a clock that never runs backwards.
double buggy_now_ms(void);

/// For inner loops, which count their steps from 1: it reads the clock only now and then.
static inline bool buggy_is_late(uint32_t step, double stop_at) {
    return step % 1024 == 0 && buggy_now_ms() > stop_at;
}
