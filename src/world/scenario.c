// A scenario's defaults, and the checks that everything else relies on.
#include "world/scenario.h"

#include "world/shape.h"

#include <inttypes.h>
#include <math.h>
#include <stdio.h>

enum { FIELD_SIZE = 48 };

buggy_scenario buggy_default_scenario(void) {
    return (buggy_scenario){
        .cell_size = 1,
        .diagonals = BUGGY_DIAGONALS_CLEAR,
        .constraints = {.deadline = INFINITY, .energy = INFINITY},
        .max_ticks = 10000,
        .tick_ms = 1000,
        .solver = {.backend = BUGGY_BACKEND_AUTO, .warm_start = BUGGY_WARM_TREE, .coarsen = 1},
    };
}

buggy_error buggy_scenario_extent(const buggy_scenario *scenario, buggy_extent *extent) {
    if (scenario->axes < 1 || scenario->axes > BUGGY_MAX_AXES)
        return BUGGY_FAIL(BUGGY_ERROR_INPUT, "grid.dimensions: found %d axes; expected 1 to %d", scenario->axes,
                          BUGGY_MAX_AXES);
    double cells = 1;
    for (int32_t axis = 0; axis < scenario->axes; axis++) {
        if (scenario->dimensions[axis] < 1)
            return BUGGY_FAIL(BUGGY_ERROR_INPUT, "grid.dimensions[%d]: found %" PRId64 "; expected 1 or more", axis,
                              scenario->dimensions[axis]);
        cells *= (double)scenario->dimensions[axis];
    }
    if (cells > BUGGY_MAX_CELLS)
        return BUGGY_FAIL(BUGGY_ERROR_LIMIT, "grid.dimensions: the grid has %.15g cells; the limit is %d", cells,
                          BUGGY_MAX_CELLS);
    int32_t size[BUGGY_MAX_AXES] = {0};
    for (int32_t axis = 0; axis < scenario->axes; axis++)
        size[axis] = (int32_t)scenario->dimensions[axis];
    *extent = buggy_extent_of(scenario->axes, size);
    return BUGGY_OK;
}

buggy_cell buggy_scenario_cell(const buggy_scenario *scenario, buggy_index index) {
    buggy_cell cell = {{0}};
    int64_t rest = index;
    for (int32_t axis = 0; axis < scenario->axes; axis++) {
        cell.at[axis] = rest % scenario->dimensions[axis];
        rest /= scenario->dimensions[axis];
    }
    return cell;
}

bool buggy_scenario_is_constrained(const buggy_scenario *scenario) {
    const buggy_constraints *constraints = &scenario->constraints;
    return isfinite(constraints->deadline) || isfinite(constraints->energy) || constraints->waypoint_count > 0;
}

const char *buggy_scenario_warning(const buggy_scenario *scenario) {
#define SET_ASIDE(settings) settings " set aside: with constraints the solve is exact and on the fine grid"
    static const char *const warnings[] = {
        NULL,
        SET_ASIDE("solver.backend \"network\" is"),
        SET_ASIDE("solver.warmStart \"prefix\" is"),
        SET_ASIDE("solver.backend \"network\" and solver.warmStart \"prefix\" are"),
        SET_ASIDE("solver.coarsen is"),
        SET_ASIDE("solver.backend \"network\" and solver.coarsen are"),
        SET_ASIDE("solver.warmStart \"prefix\" and solver.coarsen are"),
        SET_ASIDE("solver.backend \"network\", solver.warmStart \"prefix\" and solver.coarsen are"),
    };
#undef SET_ASIDE
    if (!buggy_scenario_is_constrained(scenario)) return NULL;
    const buggy_solver_settings *solver = &scenario->solver;
    return warnings[(solver->backend == BUGGY_BACKEND_NETWORK) + 2 * (solver->warm_start == BUGGY_WARM_PREFIX) +
                    4 * (solver->coarsen > 1)];
}

static const char *item_field(char field[FIELD_SIZE], const char *list, int32_t index, const char *key) {
    (void)snprintf(field, FIELD_SIZE, "%s[%d]%s", list, index, key);
    return field;
}

static buggy_error check_range(const char *field, double value, double low, double high) {
    if (value >= low && value <= high) return BUGGY_OK;
    const bool senseless = !isfinite(value) || value < 0 || (value == 0 && low > 0);
    return BUGGY_FAIL(senseless ? BUGGY_ERROR_INPUT : BUGGY_ERROR_LIMIT, "%s: found %.15g; expected %.15g to %.15g",
                      field, value, low, high);
}

static buggy_error check_list(const char *field, const void *items, int32_t count, int32_t limit) {
    if (count < 0 || (count > 0 && !items))
        return BUGGY_FAIL(BUGGY_ERROR_INPUT, "%s: the list of %d is missing", field, count);
    if (count > limit) return BUGGY_FAIL(BUGGY_ERROR_LIMIT, "%s: found %d; the limit is %d", field, count, limit);
    return BUGGY_OK;
}

static buggy_error check_choice(const char *field, unsigned value, unsigned last) {
    return value <= last ? BUGGY_OK : BUGGY_FAIL(BUGGY_ERROR_INPUT, "%s: %u is not one of its values", field, value);
}

static buggy_error check_settings(const buggy_scenario *scenario) {
    BUGGY_TRY(check_range("grid.cellSize", scenario->cell_size, BUGGY_MIN_RATE, BUGGY_MAX_RATE));
    BUGGY_TRY(check_choice("grid.diagonals", scenario->diagonals, BUGGY_DIAGONALS_NEVER));
    BUGGY_TRY(check_range("maxTicks", (double)scenario->max_ticks, 0, BUGGY_MAX_TICKS));
    if (!(scenario->tick_ms > 0))
        return BUGGY_FAIL(BUGGY_ERROR_INPUT, "tickMs: found %g; expected more than 0", scenario->tick_ms);
    BUGGY_TRY(check_choice("solver.backend", scenario->solver.backend, BUGGY_BACKEND_NETWORK));
    BUGGY_TRY(check_choice("solver.warmStart", scenario->solver.warm_start, BUGGY_WARM_PREFIX));
    return check_range("solver.coarsen", (double)scenario->solver.coarsen, 1, BUGGY_MAX_CELLS);
}

static buggy_error check_terrain(const buggy_scenario *scenario, const buggy_extent *extent, double *painted) {
    char field[FIELD_SIZE];
    BUGGY_TRY(check_list("terrain", scenario->terrain, scenario->terrain_count, BUGGY_MAX_TERRAIN_PATCHES));
    for (int32_t i = 0; i < scenario->terrain_count; i++) {
        const buggy_terrain *patch = &scenario->terrain[i];
        BUGGY_TRY(
            check_range(item_field(field, "terrain", i, ".weight"), patch->weight, BUGGY_MIN_RATE, BUGGY_MAX_RATE));
        BUGGY_TRY(check_range(item_field(field, "terrain", i, ".energy"), patch->energy, 0, BUGGY_MAX_RATE));
        BUGGY_TRY(buggy_shapes_check(patch->shapes, extent, item_field(field, "terrain", i, ".shapes"), painted));
    }
    return BUGGY_OK;
}

static buggy_error check_schedule(const buggy_scenario *scenario, const buggy_extent *extent, double *painted) {
    char field[FIELD_SIZE];
    BUGGY_TRY(check_list("events", scenario->events, scenario->event_count, INT32_MAX));
    for (int32_t i = 0; i < scenario->event_count; i++) {
        const buggy_event *event = &scenario->events[i];
        if (event->tick < 0)
            return BUGGY_FAIL(BUGGY_ERROR_INPUT, "events[%d].tick: found %" PRId64 "; expected 0 or more", i,
                              event->tick);
        BUGGY_TRY(buggy_shapes_check(event->add, extent, item_field(field, "events", i, ".add"), painted));
        BUGGY_TRY(buggy_shapes_check(event->remove, extent, item_field(field, "events", i, ".remove"), painted));
    }
    BUGGY_TRY(check_list("movers", scenario->movers, scenario->mover_count, INT32_MAX));
    for (int32_t i = 0; i < scenario->mover_count; i++)
        BUGGY_TRY(
            buggy_shapes_check(scenario->movers[i].shapes, extent, item_field(field, "movers", i, ".shapes"), painted));
    return BUGGY_OK;
}

static buggy_error check_constraints(const buggy_scenario *scenario, const buggy_extent *extent) {
    const buggy_constraints *constraints = &scenario->constraints;
    if (!(constraints->deadline >= 0) || constraints->deadline != floor(constraints->deadline))
        return BUGGY_FAIL(BUGGY_ERROR_INPUT, "constraints.deadline: found %g; expected a whole number, 0 or more",
                          constraints->deadline);
    if (!(constraints->energy >= 0))
        return BUGGY_FAIL(BUGGY_ERROR_INPUT, "constraints.energy: found %g; expected 0 or more", constraints->energy);
    BUGGY_TRY(
        check_list("constraints.waypoints", constraints->waypoints, constraints->waypoint_count, BUGGY_MAX_WAYPOINTS));
    for (int32_t i = 0; i < constraints->waypoint_count; i++) {
        char field[FIELD_SIZE];
        buggy_index cell;
        BUGGY_TRY(buggy_extent_pack(extent, &constraints->waypoints[i],
                                    item_field(field, "constraints.waypoints", i, ""), &cell));
    }
    const int64_t size = (int64_t)extent->count * (1 + constraints->waypoint_count);
    if (buggy_scenario_is_constrained(scenario) && size > BUGGY_MAX_CONSTRAINED_CELLS)
        return BUGGY_FAIL(BUGGY_ERROR_LIMIT, "constraints: cells x (1 + waypoints) is %" PRId64 "; the limit is %d",
                          size, BUGGY_MAX_CONSTRAINED_CELLS);
    return BUGGY_OK;
}

buggy_error buggy_scenario_check(const buggy_scenario *scenario) {
    buggy_extent extent;
    buggy_index cell;
    double painted = 0;
    BUGGY_TRY(buggy_scenario_extent(scenario, &extent));
    BUGGY_TRY(check_settings(scenario));
    BUGGY_TRY(buggy_extent_pack(&extent, &scenario->start, "start", &cell));
    BUGGY_TRY(buggy_extent_pack(&extent, &scenario->goal, "goal", &cell));
    BUGGY_TRY(buggy_shapes_check(scenario->obstacles, &extent, "obstacles", &painted));
    BUGGY_TRY(check_terrain(scenario, &extent, &painted));
    BUGGY_TRY(check_schedule(scenario, &extent, &painted));
    return check_constraints(scenario, &extent);
}
