#pragma once

#include "solvers/solver.h"

/// Mends a broken plan in a window round the break with a solver from `make`, and asks `whole` where that fails.
/// It takes over `whole`, even if it fails.
buggy_error buggy_prefix_create(buggy_solver *whole, buggy_solver_maker *make, buggy_solver_settings settings,
                                buggy_solver **solver);
