#include "world/world.h"

#include "world/scenario.h"
#include "world/shape.h"

#include <math.h>

static buggy_error paint_obstacle(void *context, buggy_index first, int32_t length) {
    uint8_t *flags = ((buggy_grid *)context)->flags + first;
    for (int32_t i = 0; i < length; i++)
        flags[i] |= BUGGY_CELL_OBSTACLE | BUGGY_CELL_BLOCKED;
    return BUGGY_OK;
}

typedef struct patch_brush {
    uint32_t *cells;
    uint32_t patch;
} patch_brush;

static buggy_error paint_patch(void *context, buggy_index first, int32_t length) {
    const patch_brush brush = *(patch_brush *)context;
    for (int32_t i = 0; i < length; i++)
        brush.cells[first + i] = brush.patch;
    return BUGGY_OK;
}

static buggy_error lay_terrain(buggy_grid *grid, const buggy_scenario *scenario) {
    if (scenario->terrain_count == 0) return BUGGY_OK;
    BUGGY_TRY(buggy_grid_init_terrain(grid, scenario->terrain_count + 1));
    grid->rates[0] = (buggy_rates){1, 1};
    for (int32_t i = 0; i < scenario->terrain_count; i++) {
        const buggy_terrain *terrain = &scenario->terrain[i];
        patch_brush brush = {grid->patch, (uint32_t)i + 1};
        grid->rates[i + 1] = (buggy_rates){terrain->weight, terrain->energy};
        BUGGY_TRY(buggy_shapes_visit(terrain->shapes, &grid->extent, NULL, paint_patch, &brush));
    }
    grid->min_weight = INFINITY;
    for (buggy_index cell = 0; cell < grid->extent.count; cell++) {
        const double weight = grid->rates[grid->patch[cell]].weight;
        if (weight < grid->min_weight) grid->min_weight = weight;
    }
    return BUGGY_OK;
}

static int compare_events(const void *a, const void *b) {
    const buggy_scheduled_event *first = a;
    const buggy_scheduled_event *second = b;
    if (first->event.tick != second->event.tick) return first->event.tick < second->event.tick ? -1 : 1;
    return first->position - second->position;
}

static buggy_error copy_event_shapes(buggy_event *event, int32_t axes, buggy_pool *pool) {
    BUGGY_TRY(buggy_shapes_copy(&event->add, axes, pool));
    return buggy_shapes_copy(&event->remove, axes, pool);
}

static buggy_error copy_schedule(buggy_world *world, const buggy_scenario *scenario) {
    BUGGY_TRY(BUGGY_POOL_NEW(&world->schedule, world->events, scenario->event_count));
    world->event_count = scenario->event_count;
    for (int32_t i = 0; i < world->event_count; i++) {
        world->events[i] = (buggy_scheduled_event){scenario->events[i], i};
        BUGGY_TRY(copy_event_shapes(&world->events[i].event, scenario->axes, &world->schedule));
    }
    qsort(world->events, (size_t)world->event_count, sizeof *world->events, compare_events);

    BUGGY_TRY(BUGGY_POOL_COPY(&world->schedule, world->movers, scenario->movers, scenario->mover_count));
    world->mover_count = scenario->mover_count;
    for (int32_t i = 0; i < world->mover_count; i++)
        BUGGY_TRY(buggy_shapes_copy(&world->movers[i].shapes, scenario->axes, &world->schedule));
    return BUGGY_OK;
}

buggy_error buggy_world_init(buggy_world *world, const buggy_scenario *scenario) {
    *world = (buggy_world){0};
    buggy_extent extent;
    BUGGY_TRY(buggy_scenario_extent(scenario, &extent));
    BUGGY_TRY(buggy_grid_init(&world->grid, extent, scenario->cell_size, scenario->diagonals));
    BUGGY_TRY(buggy_shapes_visit(scenario->obstacles, &extent, NULL, paint_obstacle, &world->grid));
    BUGGY_TRY(lay_terrain(&world->grid, scenario));
    return copy_schedule(world, scenario);
}

void buggy_world_release(buggy_world *world) {
    buggy_grid_release(&world->grid);
    buggy_pool_release(&world->schedule);
    buggy_pool_release(&world->report_shapes);
    free(world->added.at);
    free(world->removed.at);
    free(world->reports.at);
    free(world->under_movers.at);
    free(world->touched.at);
    *world = (buggy_world){0};
}

buggy_error buggy_world_report(buggy_world *world, buggy_shapes add, buggy_shapes remove) {
    buggy_event report = {.add = add, .remove = remove};
    BUGGY_TRY(copy_event_shapes(&report, world->grid.extent.axes, &world->report_shapes));
    return BUGGY_PUSH(&world->reports, report);
}

/// Sets or clears OBSTACLE or MOVER. BLOCKED follows only once the whole tick has been painted.
typedef struct layer_brush {
    buggy_world *world;
    uint8_t layer;
    bool set;
} layer_brush;

static buggy_error paint_layer(void *context, buggy_index first, int32_t length) {
    const layer_brush *brush = context;
    buggy_world *world = brush->world;
    for (buggy_index cell = first; cell < first + length; cell++) {
        uint8_t *flags = &world->grid.flags[cell];
        if (((*flags & brush->layer) != 0) == brush->set) continue;
        if (!(*flags & BUGGY_CELL_TOUCHED)) BUGGY_TRY(BUGGY_PUSH(&world->touched, cell));
        *flags |= BUGGY_CELL_TOUCHED;
        if (brush->layer == BUGGY_CELL_MOVER && brush->set) BUGGY_TRY(BUGGY_PUSH(&world->under_movers, cell));
        *flags ^= brush->layer;
    }
    return BUGGY_OK;
}

static buggy_error paint_event(buggy_world *world, const buggy_event *event) {
    layer_brush brush = {world, BUGGY_CELL_OBSTACLE, false};
    BUGGY_TRY(buggy_shapes_visit(event->remove, &world->grid.extent, NULL, paint_layer, &brush));
    brush.set = true;
    return buggy_shapes_visit(event->add, &world->grid.extent, NULL, paint_layer, &brush);
}

static buggy_error paint_movers(buggy_world *world, int64_t tick) {
    layer_brush brush = {world, BUGGY_CELL_MOVER, false};
    for (int32_t i = 0; i < world->under_movers.count; i++)
        BUGGY_TRY(paint_layer(&brush, world->under_movers.at[i], 1));
    world->under_movers.count = 0;
    brush.set = true;
    for (int32_t i = 0; i < world->mover_count; i++) {
        const buggy_mover *mover = &world->movers[i];
        if (tick < mover->from || tick > mover->until) continue;
        buggy_shift shift = {{0}};
        for (int32_t axis = 0; axis < world->grid.extent.axes; axis++)
            shift.at[axis] = ((double)tick - (double)mover->from) * (double)mover->step.at[axis];
        BUGGY_TRY(buggy_shapes_visit(mover->shapes, &world->grid.extent, &shift, paint_layer, &brush));
    }
    return BUGGY_OK;
}

static bool is_covered(const buggy_grid *grid, buggy_index cell) {
    return grid->flags[cell] & (BUGGY_CELL_OBSTACLE | BUGGY_CELL_MOVER);
}

static buggy_error commit_changes(buggy_world *world) {
    buggy_grid *grid = &world->grid;
    world->added.count = world->removed.count = 0;
    buggy_cell_list_sort(&world->touched);
    for (int32_t i = 0; i < world->touched.count; i++) {
        const buggy_index cell = world->touched.at[i];
        if (is_covered(grid, cell) == buggy_is_blocked(grid, cell)) continue;
        buggy_cell_list *changes = is_covered(grid, cell) ? &world->added : &world->removed;
        BUGGY_TRY(BUGGY_PUSH(changes, cell));
    }
    for (int32_t i = 0; i < world->touched.count; i++) {
        const buggy_index cell = world->touched.at[i];
        buggy_set_blocked(grid, cell, is_covered(grid, cell));
        grid->flags[cell] &= (uint8_t)~BUGGY_CELL_TOUCHED;
    }
    world->touched.count = 0;
    return BUGGY_OK;
}

buggy_error buggy_world_advance(buggy_world *world, int64_t tick) {
    // Painting a tick twice gives what painting it once does, so nothing is consumed until all has gone well.
    int32_t next = world->next_event;
    for (; next < world->event_count && world->events[next].event.tick <= tick; next++)
        BUGGY_TRY(paint_event(world, &world->events[next].event));
    for (int32_t i = 0; i < world->reports.count; i++)
        BUGGY_TRY(paint_event(world, &world->reports.at[i]));
    BUGGY_TRY(paint_movers(world, tick));
    BUGGY_TRY(commit_changes(world));
    world->next_event = next;
    world->reports.count = 0;
    buggy_pool_release(&world->report_shapes);
    return BUGGY_OK;
}

bool buggy_world_has_future(const buggy_world *world, int64_t tick) {
    for (int32_t i = 0; i < world->mover_count; i++)
        if (world->movers[i].until >= tick) return true;
    return world->event_count > 0 && world->events[world->event_count - 1].event.tick > tick;
}
