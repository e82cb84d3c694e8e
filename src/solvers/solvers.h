// Every solver behind the interface, and how settings choose among them.
#pragma once

#include "solvers/solver.h"

/// The flow LP by GLPK's dual simplex. With `use_tree` it starts from a shortest-path-tree basis.
buggy_error buggy_glpk_create(const buggy_grid *grid, bool use_tree, buggy_solver **solver);

/// The flow LP by the primal-dual method, with no stored matrix.
buggy_error buggy_network_create(const buggy_grid *grid, buggy_solver **solver);

/// Routes under side constraints, by exact label setting.
buggy_error buggy_labels_create(const buggy_grid *grid, buggy_solver **solver);

/// Plans on blocks with the settings' backend, and on the fine grid where the blocks have no route.
buggy_error buggy_coarse_create(const buggy_grid *grid, buggy_solver_settings settings, buggy_solver **solver);

/// Mends a broken plan in a window round the break, and solves the whole grid where that fails.
buggy_error buggy_prefix_create(const buggy_grid *grid, buggy_solver_settings settings, buggy_solver **solver);

/// The settings that really apply: `auto` resolved, and what constraints set aside removed.
buggy_solver_settings buggy_settings_in_force(const buggy_scenario *scenario, const buggy_grid *grid);

buggy_solver_name buggy_backend_name(buggy_solver_settings settings);

/// The bare backend of settings in force.
buggy_error buggy_backend_create(const buggy_grid *grid, buggy_solver_settings settings, buggy_solver **solver);

/// That backend inside whatever `prefix` and `coarsen` ask for.
buggy_error buggy_solver_for(const buggy_grid *grid, buggy_solver_settings settings, buggy_solver **solver);
