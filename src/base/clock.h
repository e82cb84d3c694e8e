#pragma once

/// Milliseconds on a clock that never runs backwards.
double buggy_now_ms(void);
