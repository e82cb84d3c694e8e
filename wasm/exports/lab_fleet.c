// The other end is wasm/package/lab-fleet.ts.
#include "lab_values.h"

EMSCRIPTEN_KEEPALIVE buggy_error lab_units(buggy_lab *lab, double capacity) {
    buggy_units units;
    const buggy_error error = buggy_lab_units(lab, (buggy_capacities){capacity, read_indices()}, &units);
    if (error) return wire_finish(error);
    wire_put_cells(units.starts);
    wire_put_cells(units.goals);
    wire_put(units.step_count);
    for (const buggy_augmentation *step = units.steps; step < units.steps + units.step_count; step++) {
        wire_put(step->start);
        wire_put(step->goal);
        put_flows(step->changes);
        put_flows(step->flow);
        wire_put(step->cost);
    }
    wire_put(units.door_count);
    for (const buggy_door *door = units.doors; door < units.doors + units.door_count; door++) {
        wire_put(door->cell);
        wire_put(door->capacity);
        wire_put(door->worth);
        wire_put(door->admits);
        wire_put(door->in_cut);
    }
    wire_put_cells(units.cut_starts);
    wire_put_cells(units.cut_goals);
    wire_put_cells(units.near_side);
    return wire_finish(BUGGY_OK);
}

static void put_matching(const buggy_matching *matching, int32_t buggies) {
    wire_put_int32s(matching->goal_of, buggies);
    wire_put(matching->matched);
    wire_put(matching->cost);
}

EMSCRIPTEN_KEEPALIVE buggy_error lab_assignment(buggy_lab *lab) {
    buggy_assignment assignment;
    const buggy_error error = buggy_lab_assignment(lab, &assignment);
    if (error) return wire_finish(error);
    wire_put_cells(assignment.starts);
    wire_put_cells(assignment.goals);
    for (int32_t pair = 0; pair < assignment.starts.count * assignment.goals.count; pair++)
        put_part(&assignment.routes[pair]);
    put_matching(&assignment.best, assignment.starts.count);
    put_matching(&assignment.greedy, assignment.starts.count);
    return wire_finish(BUGGY_OK);
}

static void put_commodity_flows(const buggy_commodity_flows *answer) {
    wire_put(answer->status);
    wire_put(answer->cost);
    wire_put(answer->flow_count);
    for (int32_t k = 0; k < answer->flow_count; k++)
        put_flows(answer->flows[k]);
}

EMSCRIPTEN_KEEPALIVE buggy_error lab_commodities(buggy_lab *lab, bool own_goals, double time_limit_ms) {
    buggy_commodities commodities;
    const buggy_error error = buggy_lab_commodities(lab, own_goals, time_limit_ms, &commodities);
    if (error) return wire_finish(error);
    wire_put_cells(commodities.starts);
    wire_put_cells(commodities.goals);
    wire_put(commodities.rows);
    wire_put(commodities.columns);
    put_commodity_flows(&commodities.relaxed);
    wire_put(commodities.integral);
    put_commodity_flows(&commodities.whole);
    return wire_finish(BUGGY_OK);
}

EMSCRIPTEN_KEEPALIVE buggy_error lab_layers(buggy_lab *lab, double time_limit_ms) {
    buggy_deadline_layers layered;
    const buggy_error error = buggy_lab_layers(lab, time_limit_ms, &layered);
    if (error) return wire_finish(error);
    wire_put(layered.status);
    wire_put(layered.cost);
    wire_put(layered.integral);
    wire_put_cells(layered.route);
    wire_put(layered.layer_count);
    for (int32_t tick = 0; tick < layered.layer_count; tick++)
        wire_put_cells(layered.layers[tick]);
    wire_put(layered.rows);
    wire_put(layered.columns);
    return wire_finish(BUGGY_OK);
}
