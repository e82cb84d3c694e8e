#pragma once

#include "solvers/solver.h"

/// Routes under side constraints, by exact label setting.
buggy_error buggy_labels_create(const buggy_grid *grid, buggy_solver **solver);
