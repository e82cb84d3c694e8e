#pragma once

#include "world/grid.h"

/// Checks the scenario's `axes` and `dimensions` alone, and gives their extent.
buggy_error buggy_scenario_extent(const buggy_scenario *scenario, buggy_extent *extent);

bool buggy_scenario_has_fleet(const buggy_scenario *scenario);

/// The first tick from which no event or mover changes the world.
int64_t buggy_scenario_settles_at(const buggy_scenario *scenario);

/// Whether it has side constraints. Over time a deadline is none: it is only the last layer.
bool buggy_scenario_is_constrained(const buggy_scenario *scenario);
