#pragma once

#include "world/grid.h"

/// Checks the scenario's `axes` and `dimensions` alone, and gives their extent.
buggy_error buggy_scenario_extent(const buggy_scenario *scenario, buggy_extent *extent);

bool buggy_scenario_is_constrained(const buggy_scenario *scenario);
