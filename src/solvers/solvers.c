#include "solvers/solvers.h"

#include "world/scenario.h"

enum { AUTO_GLPK_ARCS = 150000 };

buggy_solver_settings buggy_settings_in_force(const buggy_scenario *scenario, const buggy_grid *grid) {
    buggy_solver_settings settings = scenario->solver;
    if (buggy_scenario_is_constrained(scenario)) {
        settings.coarsen = 1;
        if (settings.warm_start == BUGGY_WARM_PREFIX) settings.warm_start = BUGGY_WARM_TREE;
    }
    if (settings.backend == BUGGY_BACKEND_AUTO)
        settings.backend = buggy_count_empty_arcs(grid) <= AUTO_GLPK_ARCS ? BUGGY_BACKEND_GLPK : BUGGY_BACKEND_NETWORK;
    return settings;
}

buggy_solver_name buggy_backend_name(buggy_solver_settings settings) {
    return settings.backend == BUGGY_BACKEND_GLPK ? BUGGY_SOLVER_GLPK : BUGGY_SOLVER_NETWORK;
}

buggy_error buggy_backend_create(const buggy_grid *grid, buggy_solver_settings settings, buggy_solver **solver) {
    if (settings.backend == BUGGY_BACKEND_NETWORK) return buggy_network_create(grid, solver);
    return buggy_glpk_create(grid, settings.warm_start >= BUGGY_WARM_TREE, solver);
}

buggy_error buggy_solver_for(const buggy_grid *grid, buggy_solver_settings settings, buggy_solver **solver) {
    if (settings.warm_start == BUGGY_WARM_PREFIX) return buggy_prefix_create(grid, settings, solver);
    if (settings.coarsen > 1) return buggy_coarse_create(grid, settings, solver);
    return buggy_backend_create(grid, settings, solver);
}
