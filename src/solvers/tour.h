// The cheapest way, under one metric and no budget, from any cell through any set of waypoints to the goal.
#pragma once

#include "solvers/field.h"
#include "solvers/solver.h"

/// All zeros is an empty one.
typedef struct buggy_tour {
    buggy_metric metric;
    int32_t waypoint_count;
    buggy_field to_goal;
    buggy_field to_waypoint[BUGGY_MAX_WAYPOINTS];
    /// From a waypoint, through a set of others, to the goal: Held and Karp's table.
    double onward[1 << BUGGY_MAX_WAYPOINTS][BUGGY_MAX_WAYPOINTS];
} buggy_tour;

/// `*finished` is false if the question's time ran out first.
buggy_error buggy_tour_solve(buggy_tour *tour, const buggy_grid *grid, const buggy_question *question,
                             buggy_metric metric, bool *finished);
void buggy_tour_release(buggy_tour *tour);

/// `waypoints` has a bit for each one still to visit. INFINITY where there is no way.
double buggy_tour_distance(const buggy_tour *tour, buggy_index cell, unsigned waypoints);

/// The route from a cell through all the waypoints. There must be one.
buggy_error buggy_tour_route(const buggy_tour *tour, const buggy_grid *grid, buggy_index from, buggy_cell_list *route);
