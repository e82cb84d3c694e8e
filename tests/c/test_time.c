// Sight and fleets through the C interface, and the bound that checks them.
#include "fixtures.h"

#include "knowledge/forecast.h"
#include "time/paths.h"
#include "time/tolls.h"
#include "world/world.h"

static void a_fleet_threads_a_door(void **state) {
    (void)state;
    buggy_scenario scenario = one_door();
    for (buggy_backend backend = BUGGY_BACKEND_AUTO; backend <= BUGGY_BACKEND_NETWORK; backend++) {
        scenario.solver.backend = backend;
        const buggy_summary summary = run_verified(&scenario);
        assert_close(summary.cost, 15 + 12 * sqrt(2));
        assert_true(summary.ticks == 9 && summary.outcome == BUGGY_REACHED && summary.collisions == 0);
    }
}

static void every_sight_crosses_a_busy_yard(void **state) {
    (void)state;
    buggy_scenario scenario = busy_yard();
    const buggy_sight sights[] = {{.range = 1.5}, {.ahead = 1}, {.ahead = 1000}};
    for (size_t i = 0; i < sizeof sights / sizeof *sights; i++) {
        scenario.sight = sights[i];
        assert_int_equal(run_verified(&scenario).outcome, BUGGY_REACHED);
    }
}

/// Two buggies on a row of four cells, both bound for its last. They could arrive at ticks 2 and 3, for 5.
typedef struct corridor {
    buggy_world *world;
    buggy_forecast forecast;
    buggy_budget left;
    buggy_question question;
} corridor;

static void open_corridor(corridor *c) {
    static const buggy_index starts[] = {0, 1};
    static const buggy_index goals[] = {3, 3};
    const buggy_scenario scenario = open_field(4, 1);
    assert_ok(buggy_world_create(&scenario, 0, &c->world));
    c->forecast = (buggy_forecast){&c->world->grid.flags, 1};
    c->left = buggy_no_budget();
    c->question =
        (buggy_question){.left = &c->left, .starts = {starts, 2}, .goals = {goals, 2}, .forecast = &c->forecast};
}

static double bound_of(const corridor *c, buggy_toll toll, bool counting) {
    const buggy_tolls tolls = {.all = {&toll, 1, 1}, .needs_deadline = true};
    double bound;
    assert_ok(buggy_tolls_bound(&tolls, &c->world->grid, &c->question, counting, &bound));
    return bound;
}

static void no_toll_proves_more_than_is_true(void **state) {
    (void)state;
    corridor c;
    open_corridor(&c);
    assert_close(bound_of(&c, (buggy_toll){{2, 1}, 0}, false), 5.0);
    for (int32_t ahead = -1; ahead < 5; ahead++) {
        for (buggy_index cell = 0; cell < 4; cell++) {
            assert_true(bound_of(&c, (buggy_toll){{cell, ahead}, 100}, false) <= 5);
            assert_true(bound_of(&c, (buggy_toll){{cell, ahead}, -100}, false) <= 5);
            assert_true(bound_of(&c, (buggy_toll){{cell, ahead}, 1}, true) <= 0);
        }
    }
    c.left.ticks = 2;
    assert_close(bound_of(&c, (buggy_toll){{2, 1}, 1}, true), 1.0);
    buggy_world_destroy(c.world);
}

static void assert_fault(const corridor *c, buggy_cells first, buggy_cells second, const char *expected) {
    const buggy_driver buggies[] = {{0, 0, first}, {1, 1, second}};
    const char *fault;
    assert_ok(buggy_paths_fault(&c->world->grid, &c->question, buggies, &fault));
    assert_string_equal(fault ? fault : "", expected);
}

static void wrong_paths_are_named(void **state) {
    (void)state;
    const buggy_cells behind = {(buggy_index[]){0, 1, 2, 3}, 4};
    const buggy_cells ahead = {(buggy_index[]){1, 2, 3}, 3};
    corridor c;
    open_corridor(&c);
    assert_fault(&c, behind, ahead, "");
    assert_fault(&c, behind, (buggy_cells){(buggy_index[]){1, 2, 2, 3}, 4}, "two buggies share a cell");
    assert_fault(&c, behind, (buggy_cells){0}, "two buggies share a cell");
    assert_fault(&c, behind, (buggy_cells){(buggy_index[]){1, 3}, 2}, "a path holds a step that is not allowed");
    assert_fault(&c, behind, (buggy_cells){ahead.at, 2}, "a path does not join its buggy to a goal with room");
    c.left.ticks = 2;
    assert_fault(&c, behind, ahead, "a path misses the deadline");
    buggy_world_destroy(c.world);
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(a_fleet_threads_a_door),
        cmocka_unit_test(every_sight_crosses_a_busy_yard),
        cmocka_unit_test(no_toll_proves_more_than_is_true),
        cmocka_unit_test(wrong_paths_are_named),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
