// What becomes of the plans' standing from one tick to the next.
#include "planner/planner.h"

#include "time/paths.h"

#include <math.h>

double buggy_plans_cost(const buggy_planner *planner) {
    double cost = 0;
    for (int32_t id = 0; id < planner->crew.rovers.count; id++)
        cost += buggy_plan_cost(&planner->crew.rovers.at[id].plan);
    return cost;
}

void buggy_review_conduct(buggy_planner *planner, buggy_conduct conduct) {
    buggy_plans *plans = &planner->plans;
    if (conduct != BUGGY_AS_PLANNED) plans->changed = true;
    // A stall only makes a plan a tick late.
    if (conduct == BUGGY_STRAYED || (conduct == BUGGY_STALLED && (planner->over_time || isfinite(planner->deadline)))) {
        plans->standing = BUGGY_UNPLANNED;
        plans->complete = false;
    }
    // What rounding hid while a very dear stretch lay ahead may be much of what is left now.
    const bool blurred = plans->blur > BUGGY_COST_TOLERANCE * buggy_plans_cost(planner);
    // Those left out wait for nothing, which may make one of them the cheaper to send.
    const bool is_dead_end = plans->standing == BUGGY_DEAD_END;
    if ((blurred && (is_dead_end || plans->standing == BUGGY_PROVEN)) ||
        (is_dead_end && planner->over_time && !plans->dead_end.lasts))
        plans->standing = buggy_once_in_doubt(plans->standing);
}

static bool is_obstructed(const buggy_planner *planner) {
    const buggy_knowledge *knowledge = &planner->knowledge;
    const buggy_crew *crew = &planner->crew;
    if (!planner->over_time)
        return buggy_plan_is_obstructed(&crew->rovers.at[0].plan, knowledge->grid,
                                        buggy_cells_of(&knowledge->changes->added));
    for (int32_t id = 0; id < crew->rovers.count; id++)
        if (!buggy_path_holds(knowledge->grid, &knowledge->forecast, buggy_plan_rest(&crew->rovers.at[id].plan)))
            return true;
    return false;
}

static bool may_be_beaten(const buggy_planner *planner) {
    const buggy_news *news = &planner->knowledge.news;
    if (planner->crew.is_fleet || !planner->plans.complete || news->opened_anywhere) return true;
    return buggy_plan_may_be_beaten(&planner->crew.rovers.at[0].plan, planner->knowledge.grid, news->opened);
}

/// The rest of a cheapest plan is cheapest for what is left, and new obstacles that miss it cannot change that.
void buggy_review_news(buggy_planner *planner) {
    const buggy_news *news = &planner->knowledge.news;
    buggy_standing *standing = &planner->plans.standing;
    if (*standing == BUGGY_UNPLANNED) return;
    if (news->closed && is_obstructed(planner)) *standing = buggy_once_obstructed(*standing);
    if (buggy_news_opens(news) && may_be_beaten(planner)) *standing = buggy_once_in_doubt(*standing);
}
