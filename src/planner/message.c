// A frame's message, in plain words.
#include "planner/planner.h"

#include <stdio.h>

#define SAY(...) (void)snprintf(planner->message, sizeof planner->message, __VA_ARGS__)

static void explain_waypoint(buggy_planner *planner, buggy_index waypoint) {
    const buggy_grid *grid = &planner->world.grid;
    char cell[BUGGY_NAME_SIZE];
    if (waypoint < 0)
        SAY("No route passes through all the waypoints and on to the goal.");
    else if (buggy_is_blocked(grid, waypoint))
        SAY("The waypoint %s is blocked.", buggy_extent_format(&grid->extent, waypoint, cell));
    else
        SAY("The waypoint %s is cut off.", buggy_extent_format(&grid->extent, waypoint, cell));
}

static void explain(buggy_planner *planner, const buggy_dead_end *dead_end) {
    const buggy_extent *extent = &planner->world.grid.extent;
    const buggy_budget *left = &planner->left;
    char cell[BUGGY_NAME_SIZE];
    char goal[BUGGY_NAME_SIZE];
    buggy_extent_format(extent, planner->cell, cell);
    buggy_extent_format(extent, planner->goal, goal);
    switch (dead_end->cause) {
    case BUGGY_CAUSE_BUGGY_BLOCKED:
        SAY("The buggy's cell %s is blocked.", cell);
        break;
    case BUGGY_CAUSE_GOAL_BLOCKED:
        SAY("The goal %s is blocked.", goal);
        break;
    case BUGGY_CAUSE_NONE:
    case BUGGY_CAUSE_CUT_OFF:
        SAY("The buggy at %s is cut off from the goal %s.", cell, goal);
        break;
    case BUGGY_CAUSE_WAYPOINT:
        explain_waypoint(planner, dead_end->waypoint);
        break;
    case BUGGY_CAUSE_DEADLINE:
        SAY("The deadline cannot be met: it leaves %.0f %s, and any route takes at least %.0f.", left->ticks,
            left->ticks == 1 ? "tick" : "ticks", dead_end->needed);
        break;
    case BUGGY_CAUSE_ENERGY:
        SAY("The energy budget cannot be met: it leaves %.6g, and any route takes at least %.6g.", left->energy,
            dead_end->needed);
        break;
    case BUGGY_CAUSE_DEADLINE_AND_ENERGY:
        SAY("The deadline and the energy budget cannot both be met: no route takes at most %.0f ticks and %.6g energy.",
            left->ticks, left->energy);
        break;
    }
}

void buggy_write_message(buggy_planner *planner) {
    const buggy_answer *answer = &planner->answer;
    planner->message[0] = '\0';
    if (answer->status == BUGGY_INFEASIBLE)
        explain(planner, &answer->dead_end);
    else if (answer->status == BUGGY_TIMEOUT)
        SAY("The solver found no route within tickMs (%g ms).", planner->tick_ms);
    else if (answer->remark)
        SAY("%s", answer->remark);
}
