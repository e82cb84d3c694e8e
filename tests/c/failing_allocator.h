// Makes one chosen allocation fail. The tests are linked so that every malloc, calloc and realloc comes through here.
#pragma once

#include <stdbool.h>

/// Lets `count` more allocations succeed, fails the next, and lets all later ones succeed.
void fail_allocation_after(long count);

/// Calls off any failure still to come, and says whether the one that was asked for has happened.
bool stop_failing_allocations(void);
