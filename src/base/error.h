#pragma once

#include "buggy.h"

#if defined(__GNUC__)
#define BUGGY_PRINTF(format_at, values_at) __attribute__((format(printf, format_at, values_at)))
#else
#define BUGGY_PRINTF(format_at, values_at)
#endif

/// Sets the text that buggy_last_error returns.
void buggy_describe_error(const char *format, ...) BUGGY_PRINTF(1, 2);

/// Describes an error and yields its code. A macro, so that analysers see that the result is not BUGGY_OK.
#define BUGGY_FAIL(code, ...) (buggy_describe_error(__VA_ARGS__), (code))

/// Returns from the caller if the call fails.
#define BUGGY_TRY(call)                      \
    do {                                     \
        const buggy_error tried = (call);    \
        if (tried != BUGGY_OK) return tried; \
    } while (0)
