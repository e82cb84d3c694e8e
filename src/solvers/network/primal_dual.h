#pragma once

#include "solvers/solver.h"

/// The flow LP by the primal-dual method, on any grid. It repairs its answer after a change, and has duals to show.
buggy_error buggy_primal_dual_create(const buggy_grid *grid, buggy_solver **solver);
