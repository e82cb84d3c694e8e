// Proofs that can be checked with no solver: they read only the grid.
#pragma once

#include "world/moves.h"

/// The sum of min(0, cost - y(tail) + y(head)) over the allowed arcs, for duals y given by cell.
double buggy_bound_term(const buggy_grid *grid, const double *duals);

/// Whether the lower bound y(from) - y(to) + bound_term meets a route's cost.
buggy_certificate buggy_certify(double cost, double start_dual, double goal_dual, double bound_term);

/// Whether no allowed move leads from a marked cell to an unmarked one.
bool buggy_cut_is_closed(const buggy_grid *grid, const uint8_t *marked);
