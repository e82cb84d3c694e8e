#include "solvers/tour.h"

#include <math.h>

/// The waypoint to make for first, or -1 for the goal, and the whole distance that way.
static int32_t first_stop(const buggy_tour *tour, buggy_index cell, unsigned waypoints, double *distance) {
    int32_t best = -1;
    *distance = waypoints ? INFINITY : tour->to_goal.distance[cell];
    for (int32_t w = 0; waypoints >> w; w++) {
        if (!(waypoints >> w & 1U)) continue;
        const double through = tour->to_waypoint[w].distance[cell] + tour->onward[waypoints & ~(1U << w)][w];
        if (through >= *distance) continue;
        *distance = through;
        best = w;
    }
    return best;
}

double buggy_tour_distance(const buggy_tour *tour, buggy_index cell, unsigned waypoints) {
    double distance;
    first_stop(tour, cell, waypoints, &distance);
    return distance;
}

buggy_error buggy_tour_solve(buggy_tour *tour, const buggy_grid *grid, const buggy_question *question,
                             buggy_metric metric, bool *finished) {
    const int32_t count = question->left->waypoint_count;
    tour->metric = metric;
    tour->waypoint_count = count;
    for (int32_t w = 0; w <= count; w++) {
        buggy_field *field = w < count ? &tour->to_waypoint[w] : &tour->to_goal;
        BUGGY_TRY(buggy_field_reset(field, grid));
        BUGGY_TRY(buggy_field_grow(field, grid, w < count ? question->left->waypoints[w] : question->to, metric,
                                   question->meter, finished));
        if (!*finished) return BUGGY_OK;
    }
    for (unsigned rest = 0; rest < 1U << count; rest++)
        for (int32_t w = 0; w < count; w++)
            if (!(rest >> w & 1U))
                tour->onward[rest][w] = buggy_tour_distance(tour, question->left->waypoints[w], rest);
    return BUGGY_OK;
}

void buggy_tour_release(buggy_tour *tour) {
    buggy_field_release(&tour->to_goal);
    for (int32_t w = 0; w < BUGGY_MAX_WAYPOINTS; w++)
        buggy_field_release(&tour->to_waypoint[w]);
}

buggy_error buggy_tour_route(const buggy_tour *tour, const buggy_grid *grid, buggy_index from, buggy_cell_list *route) {
    route->count = 0;
    BUGGY_TRY(BUGGY_PUSH(route, from));
    for (unsigned waypoints = (1U << tour->waypoint_count) - 1;;) {
        double distance;
        const int32_t stop = first_stop(tour, route->at[route->count - 1], waypoints, &distance);
        if (stop < 0) return buggy_field_follow(&tour->to_goal, grid, route);
        BUGGY_TRY(buggy_field_follow(&tour->to_waypoint[stop], grid, route));
        waypoints &= ~(1U << stop);
    }
}
