// buggy-planner: replans a rover's route on a changing grid, as a min-cost-flow linear program.
//
// Describe the world in a buggy_scenario, create a buggy_planner from it, and step it until it ends:
//
//     buggy_scenario scenario = buggy_default_scenario();
//     scenario.axes = 2;
//     scenario.dimensions[0] = scenario.dimensions[1] = 24;
//     scenario.goal = (buggy_cell){{22, 22}};
//
//     buggy_planner *planner;
//     const buggy_frame *frame;
//     if (buggy_planner_create(&scenario, NULL, &planner)) puts(buggy_last_error());
//     while (buggy_planner_step(planner, &frame) == BUGGY_OK && frame) printf("%g\n", frame->cost);
//     buggy_planner_destroy(planner);
//
// Functions copy what they are given. Pointers in a result belong to the object that gave it, and last until the next
// call on that object. An object stays on the thread that created it. Every destroy function accepts NULL.
#ifndef BUGGY_H
#define BUGGY_H

#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>

#ifdef __cplusplus
extern "C" {
#endif

// ---------------------------------------------------------------------------------------------------------------------
// Errors and limits

typedef enum buggy_error {
    BUGGY_OK,
    BUGGY_ERROR_INPUT,  ///< An argument makes no sense.
    BUGGY_ERROR_LIMIT,  ///< The input is past one of the limits below.
    BUGGY_ERROR_MEMORY, ///< An allocation failed. Nothing leaked, and the call may be repeated.
    BUGGY_ERROR_SOLVER, ///< GLPK failed, or an outside solver's answer was refused.
    BUGGY_ERROR_STATE,  ///< The call came at the wrong time.
} buggy_error;

/// A few fixed words for an error code.
const char *buggy_error_text(buggy_error error);

/// What went wrong in this thread's last failed call, naming the field and the cause.
const char *buggy_last_error(void);

#define BUGGY_MAX_AXES 6
#define BUGGY_MAX_CELLS 20000000
#define BUGGY_MAX_MODEL_ARCS 2100000 ///< The columns of a stored model. An empty 512 x 512 grid fits.
#define BUGGY_MAX_WAYPOINTS 8
#define BUGGY_MAX_CONSTRAINED_CELLS 16777216 ///< Under side constraints: cells x (1 + waypoints).
#define BUGGY_MAX_TERRAIN_PATCHES 65535
#define BUGGY_MAX_PAINTED_CELLS 1000000000 ///< The clipped bounding boxes of a scenario's shapes, summed.
#define BUGGY_MAX_TICKS 1000000
#define BUGGY_MIN_RATE 1e-9 ///< For weights and the cell size.
#define BUGGY_MAX_RATE 1e9  ///< For weights, energy rates and the cell size.

// ---------------------------------------------------------------------------------------------------------------------
// Scenarios

/// One coordinate for each axis; the rest are ignored.
typedef struct buggy_cell {
    int64_t at[BUGGY_MAX_AXES];
} buggy_cell;

/// A cell of the grid, packed: x + width * (y + height * z) and so on. Results hold cells in this form.
typedef int32_t buggy_index;

/// A list of packed cells.
typedef struct buggy_cells {
    const buggy_index *at;
    int32_t count;
} buggy_cells;

typedef enum buggy_shape_kind {
    BUGGY_SHAPE_CELLS,
    BUGGY_SHAPE_BOX,
    BUGGY_SHAPE_BALL,
    BUGGY_SHAPE_ROWS,
} buggy_shape_kind;

/// A set of cells. What lies outside the grid is clipped.
typedef struct buggy_shape {
    buggy_shape_kind kind;
    union {
        /// `count` cells, one after another, each with a coordinate for each axis of the grid.
        struct {
            const int64_t *coordinates;
            int32_t count;
        } cells;
        /// Opposite corners, inclusive, in any order.
        buggy_cell box[2];
        /// The cells whose squared distance from the centre is at most radius squared.
        struct {
            buggy_cell center;
            double radius;
        } ball;
        /// 2-D only. UTF-8 lines split by '\n', from y = 0 on; '#' is in the shape.
        const char *rows;
    };
} buggy_shape;

typedef struct buggy_shapes {
    const buggy_shape *at;
    int32_t count;
} buggy_shapes;

/// What a move that changes two or more coordinates needs, beyond both its ends being free.
typedef enum buggy_diagonals {
    BUGGY_DIAGONALS_CLEAR,   ///< The whole box that it spans is free.
    BUGGY_DIAGONALS_ARRIVAL, ///< The cells of that box that share a face with the arrival cell are free.
    BUGGY_DIAGONALS_ALWAYS,  ///< Nothing.
    BUGGY_DIAGONALS_NEVER,   ///< There are no such moves.
} buggy_diagonals;

/// A move costs its length times the mean weight of its two cells, and likewise for energy. Plain ground has 1 and 1.
typedef struct buggy_terrain {
    double weight;
    double energy;
    buggy_shapes shapes;
} buggy_terrain;

/// A lasting change to the obstacles. Events of one tick apply in order, each `remove` before its `add`.
typedef struct buggy_event {
    int64_t tick;
    buggy_shapes add;
    buggy_shapes remove;
} buggy_event;

/// Blocks its shapes, shifted by (tick - from) * step, from `from` to `until` inclusive.
typedef struct buggy_mover {
    buggy_shapes shapes;
    buggy_cell step;
    int64_t from;
    int64_t until;
} buggy_mover;

/// Side constraints on the whole run.
typedef struct buggy_constraints {
    double deadline; ///< The most ticks, waiting included. INFINITY for none.
    double energy;   ///< The most energy. INFINITY for none.
    const buggy_cell *waypoints;
    int32_t waypoint_count;
} buggy_constraints;

typedef enum buggy_backend {
    BUGGY_BACKEND_AUTO, ///< GLPK where the empty grid has at most 150,000 arcs, and otherwise the network solver.
    BUGGY_BACKEND_GLPK,
    BUGGY_BACKEND_NETWORK,
} buggy_backend;

typedef enum buggy_warm_start {
    BUGGY_WARM_NONE,   ///< Build and solve from nothing at every tick.
    BUGGY_WARM_BASIS,  ///< Keep the model, and restart from the last basis.
    BUGGY_WARM_TREE,   ///< As BASIS, but begin from a shortest-path-tree basis.
    BUGGY_WARM_PREFIX, ///< Keep what can be driven of the last plan and solve for the bend. May be just feasible.
} buggy_warm_start;

typedef struct buggy_solver_settings {
    buggy_backend backend;
    buggy_warm_start warm_start;
    int64_t coarsen; ///< Plan on blocks of this many cells a side.
} buggy_solver_settings;

typedef struct buggy_scenario {
    int32_t axes;
    int64_t dimensions[BUGGY_MAX_AXES];
    double cell_size;
    buggy_diagonals diagonals;
    buggy_cell start;
    buggy_cell goal;
    buggy_shapes obstacles;
    const buggy_terrain *terrain; ///< A later patch overwrites an earlier one.
    int32_t terrain_count;
    const buggy_event *events; ///< In any order of ticks.
    int32_t event_count;
    const buggy_mover *movers;
    int32_t mover_count;
    buggy_constraints constraints;
    int64_t max_ticks; ///< The last tick that is run.
    double tick_ms;    ///< The solver's time limit in one tick.
    buggy_solver_settings solver;
} buggy_scenario;

/// Every default of the scenario format. Set `axes`, `dimensions`, `start` and `goal` yourself.
buggy_scenario buggy_default_scenario(void);

/// Checks a scenario against the rules and limits, without building its grid.
buggy_error buggy_scenario_check(const buggy_scenario *scenario);

/// Says which solver settings the scenario's constraints set aside, or returns NULL.
const char *buggy_scenario_warning(const buggy_scenario *scenario);

/// The coordinates of a packed cell of the scenario's grid.
buggy_cell buggy_scenario_cell(const buggy_scenario *scenario, buggy_index index);

// ---------------------------------------------------------------------------------------------------------------------
// Frames

typedef enum buggy_status {
    BUGGY_OPTIMAL,    ///< Proven cheapest.
    BUGGY_FEASIBLE,   ///< Can be driven, but is not proven cheapest.
    BUGGY_INFEASIBLE, ///< Proven that there is no route.
    BUGGY_TIMEOUT,    ///< Time ran out with no route in hand.
} buggy_status;

/// What really made a frame.
typedef enum buggy_solver_name {
    BUGGY_SOLVER_GLPK,
    BUGGY_SOLVER_NETWORK,
    BUGGY_SOLVER_LABELS, ///< Exact label setting, under side constraints.
    BUGGY_SOLVER_EXTERNAL,
    BUGGY_SOLVER_REUSED, ///< The last answer provably still held.
} buggy_solver_name;

/// Why a frame is infeasible.
typedef enum buggy_cause {
    BUGGY_CAUSE_NONE,
    BUGGY_CAUSE_BUGGY_BLOCKED,
    BUGGY_CAUSE_GOAL_BLOCKED,
    BUGGY_CAUSE_CUT_OFF,
    BUGGY_CAUSE_WAYPOINT,
    BUGGY_CAUSE_DEADLINE,
    BUGGY_CAUSE_ENERGY,
    BUGGY_CAUSE_DEADLINE_AND_ENERGY, ///< Either alone could be met.
} buggy_cause;

/// What the `verify` option established about a frame, apart from the solver.
typedef enum buggy_proof {
    BUGGY_PROOF_UNCHECKED, ///< The option is off.
    BUGGY_PROOF_FAILED,    ///< The frame is wrong: see its `fault`.
    BUGGY_PROOF_DUALS,     ///< The solver's own duals prove the route cheapest.
    BUGGY_PROOF_DISTANCES, ///< Distances computed afresh, taken as duals, prove it.
    BUGGY_PROOF_CUT,       ///< A cut proves that there is no route.
    BUGGY_PROOF_ROUTE,     ///< The route can be driven, at its cost and within its constraints. No more was checked.
    BUGGY_PROOF_NONE,      ///< The frame has no short certificate: a time-out, or a budget that cannot be met.
} buggy_proof;

/// What is left of the side constraints.
typedef struct buggy_budget {
    double ticks;  ///< INFINITY for no deadline.
    double energy; ///< INFINITY for no energy budget.
    buggy_index waypoints[BUGGY_MAX_WAYPOINTS];
    int32_t waypoint_count;
} buggy_budget;

/// One tick: what changed, and the plan made before the buggy moved.
typedef struct buggy_frame {
    int64_t tick;
    buggy_index cell;
    buggy_index goal;
    buggy_status status;
    buggy_cause cause;
    const char *message; ///< Why there is no plan, or a remark. Empty if there is nothing to say.
    double cost;         ///< NAN where there is no plan.
    double bound;        ///< A proven lower bound on the cost, or NAN where none is known.
    double move_cost;    ///< The cost of this tick's move; 0 where the buggy waits.
    buggy_cells path;    ///< From `cell` to `goal`. Empty where there is no plan.
    bool plan_changed;   ///< False where `path` is the last frame's without its first cell, or both are empty.
    buggy_cells added;   ///< The cells that became blocked, in rising order.
    buggy_cells removed; ///< The cells that became free, in rising order.
    buggy_budget left;
    buggy_solver_name solver;
    int32_t pivots;       ///< GLPK's simplex iterations.
    int32_t variables;    ///< The arcs of the model solved in this tick; 0 where none was stored.
    double solve_ms;      ///< All planning work of the tick, model building included.
    buggy_cells smoothed; ///< With `smooth`: the corners of the smoothed line.
    double smoothed_cost;
    buggy_proof proof;
    const char *fault; ///< With BUGGY_PROOF_FAILED: what is wrong.
} buggy_frame;

typedef enum buggy_outcome {
    BUGGY_REACHED,
    BUGGY_STUCK,        ///< No route and nothing scheduled, or the deadline has passed.
    BUGGY_GAVE_UP,      ///< Three time-outs in a row in an unchanged world.
    BUGGY_OUT_OF_TICKS, ///< `max_ticks` has been run.
    BUGGY_RUNNING,
} buggy_outcome;

/// Solve times. A live planner takes the quartiles over its last 4,096 ticks, so that its memory stays flat.
typedef struct buggy_times {
    double median, q1, q3, max, total;
} buggy_times;

typedef struct buggy_summary {
    int64_t ticks;
    buggy_outcome outcome;
    double cost;   ///< The cost driven.
    double energy; ///< The energy used.
    buggy_times solve_ms;
} buggy_summary;

// ---------------------------------------------------------------------------------------------------------------------
// The planner

typedef struct buggy_planner buggy_planner;

typedef struct buggy_planner_options {
    bool live;   ///< End only by reaching the goal.
    bool smooth; ///< Give each plan a smoothed line.
    bool verify; ///< Check each frame apart from the solver.
} buggy_planner_options;

/// All off.
buggy_planner_options buggy_default_planner_options(void);

/// `options` may be NULL.
buggy_error buggy_planner_create(const buggy_scenario *scenario, const buggy_planner_options *options,
                                 buggy_planner **planner);
void buggy_planner_destroy(buggy_planner *planner);

/// Runs one tick: brings the world to it, plans, and moves one cell. `*frame` is NULL once the run has ended.
/// After an error the tick is still open, and may be stepped again.
buggy_error buggy_planner_step(buggy_planner *planner, const buggy_frame **frame);

/// A report from a live feed.
typedef struct buggy_update {
    buggy_shapes add;
    buggy_shapes remove;    ///< Applies before `add`.
    const buggy_cell *cell; ///< Where the buggy really is, or NULL.
    const buggy_cell *goal; ///< A new goal, or NULL.
} buggy_update;

/// Queues a report for the next tick, to apply after that tick's events. On an error nothing changes.
buggy_error buggy_planner_update(buggy_planner *planner, const buggy_update *update);

typedef struct buggy_route {
    buggy_status status;
    double cost; ///< NAN where there is none.
    buggy_cells path;
} buggy_route;

/// One query from scratch on the world as it stands, with no side constraints. The run is left as it was.
buggy_error buggy_planner_route(buggy_planner *planner, buggy_cell from, buggy_cell to, buggy_route *route);

/// How the run has ended, or BUGGY_RUNNING.
buggy_outcome buggy_planner_outcome(const buggy_planner *planner);

/// The run so far.
buggy_error buggy_planner_summary(const buggy_planner *planner, buggy_summary *summary);

// ---------------------------------------------------------------------------------------------------------------------
// Models and outside solvers

/// Which side constraints a model holds.
typedef enum buggy_sides {
    BUGGY_SIDES_NONE, ///< The plain flow LP.
    BUGGY_SIDES_LONE, ///< The budget rows, and one "enter this cell" row for each waypoint. A detached loop meets it.
    BUGGY_SIDES_FULL, ///< The budget rows, and for each waypoint a unit flow from the buggy, held under x.
} buggy_sides;

typedef enum buggy_row_kind {
    BUGGY_ROW_FLOW,
    BUGGY_ROW_DEADLINE,
    BUGGY_ROW_ENERGY,
    BUGGY_ROW_VISIT, ///< Enter a waypoint.
    BUGGY_ROW_REACH, ///< Conserve a waypoint's own flow.
    BUGGY_ROW_LINK,  ///< Hold that flow under x on one arc.
} buggy_row_kind;

/// Minimise cost . x subject to row_lower <= A x <= row_upper and 0 <= x <= upper.
/// There is a flow row for each free cell. A blocked buggy or goal gets an empty one, which cannot be met.
typedef struct buggy_model {
    int32_t axes;
    int32_t dimensions[BUGGY_MAX_AXES];
    int32_t row_count;
    int32_t column_count;
    int32_t arc_count;      ///< The first columns are the moves, by tail. Any others are the waypoints' flows.
    int32_t flow_row_count; ///< The first rows are the flow rows, in cell order.
    bool integer;           ///< Whether the moves must be declared integer, as they must under side constraints.
    double *cost;
    double *upper;
    buggy_index *tail;
    buggy_index *head;
    int32_t *row_kind;     ///< Values of buggy_row_kind.
    buggy_index *row_cell; ///< The cell of a flow, visit or reach row; otherwise -1.
    double *row_lower;
    double *row_upper;
    int32_t *column_start; ///< Column j's entries are at column_start[j] up to column_start[j + 1].
    int32_t *entry_row;
    double *entry_value;
} buggy_model;

#define BUGGY_NAME_SIZE 160

/// A column's name, such as x_1_1__2_2.
void buggy_model_column_name(const buggy_model *model, int32_t column, char name[BUGGY_NAME_SIZE]);

/// A row's name, such as flow_1_1.
void buggy_model_row_name(const buggy_model *model, int32_t row, char name[BUGGY_NAME_SIZE]);

/// Opens the next tick for an outside solver. `*model` is NULL where there is nothing to solve, because the last
/// answer still holds or the run has ended: call buggy_planner_step then.
buggy_error buggy_planner_ask(buggy_planner *planner, const buggy_model **model);

/// Closes that tick with the solver's status and, if it has a route, a value for each column. The core checks the
/// values and any claim of optimality or infeasibility. A wrong answer is refused, and the tick stays open.
buggy_error buggy_planner_answer(buggy_planner *planner, buggy_status status, const double *values, int32_t count,
                                 const buggy_frame **frame);

// ---------------------------------------------------------------------------------------------------------------------
// The world without the planner, for drawing

typedef struct buggy_world buggy_world;

/// The scenario's world at a tick. A negative tick gives `obstacles` alone.
buggy_error buggy_world_create(const buggy_scenario *scenario, int64_t tick, buggy_world **world);
void buggy_world_destroy(buggy_world *world);

int32_t buggy_world_cell_count(const buggy_world *world);

/// Writes for each cell: 0 free, 1 an obstacle, 2 under a mover, 3 both.
void buggy_world_blocked(const buggy_world *world, uint8_t *cells);

/// Writes for each cell 0 for plain ground, or 1 + the index of its terrain patch.
void buggy_world_terrain(const buggy_world *world, uint16_t *cells);

/// Writes 1 for each cell that can be driven to from a cell, and 0 for the others.
buggy_error buggy_world_reachable(const buggy_world *world, buggy_cell from, uint8_t *cells);

/// The number of allowed moves, which is the number of variables of the flow LP.
int64_t buggy_world_arc_count(const buggy_world *world);

/// The world of blocks that `coarsen` plans on. Each dimension is divided by `factor`, rounding up.
buggy_error buggy_world_coarsen(const buggy_world *world, int64_t factor, buggy_world **blocks);

/// Calls `visit` with runs of `length` packed cells that together cover the shapes after a shift. Runs may overlap.
/// Only the scenario's `axes` and `dimensions` are read. An error from `visit` ends the walk.
buggy_error buggy_rasterize(const buggy_scenario *scenario, buggy_shapes shapes, buggy_cell shift,
                            buggy_error (*visit)(void *context, buggy_index first, int32_t length), void *context);

// ---------------------------------------------------------------------------------------------------------------------
// Maps: Moving AI files and occupancy images, made fit to plan on

#define BUGGY_MAX_MAP_PIXELS 67108864 ///< 8192 x 8192, before downsampling.
#define BUGGY_MAX_MAP_SIDE 100000
#define BUGGY_MAX_QUERIES 1000000

enum {
    BUGGY_MAP_FREE = 0, ///< From 1 to 99, the ground can be driven on but is likelier to be occupied.
    BUGGY_MAP_OCCUPIED = 100,
    BUGGY_MAP_UNKNOWN = 255,
};

/// A 2-D occupancy grid, row by row from y = 0. A function that fails to make one leaves it empty.
typedef struct buggy_map {
    int32_t width;
    int32_t height;
    uint8_t *cells;
} buggy_map;

/// A map whose cells are all free.
buggy_error buggy_map_init(buggy_map *map, int64_t width, int64_t height);

/// Frees the cells and leaves the map empty.
void buggy_map_release(buggy_map *map);

/// Reads the text of a Moving AI .map file. Its top row is y = 0.
buggy_error buggy_map_read(const char *text, size_t size, buggy_map *map);

typedef struct buggy_map_counts {
    int32_t free; ///< Every occupancy below 100.
    int32_t occupied;
    int32_t unknown;
} buggy_map_counts;

buggy_map_counts buggy_map_count(const buggy_map *map);

typedef struct buggy_map_options {
    bool unknown_is_free;
    double inflate;     ///< Block each cell whose centre is within this many cells of a blocked cell's.
    int64_t downsample; ///< Then make one cell of each block of this many a side, as occupied as the worst of them.
} buggy_map_options;

/// Unknown space is blocked, and nothing else changes.
buggy_map_options buggy_default_map_options(void);

/// Makes a map fit to plan on, in place: no cell stays unknown, and it is within BUGGY_MAX_CELLS. On an error nothing
/// changes.
buggy_error buggy_map_adapt(buggy_map *map, const buggy_map_options *options);

/// The cells that are occupied or unknown, as the text of a BUGGY_SHAPE_ROWS. Release it with free.
buggy_error buggy_map_rows(const buggy_map *map, char **rows);

/// Two cells far apart in the largest stretch of connected free ground.
buggy_error buggy_map_far_pair(const buggy_map *map, buggy_cell *first, buggy_cell *second);

/// The cell that takes the most steps to reach from `from`. That is `from` itself if it is blocked or off the map.
buggy_error buggy_map_farthest(const buggy_map *map, buggy_cell from, buggy_cell *farthest);

/// One line of a Moving AI .scen file.
typedef struct buggy_query {
    int32_t line;
    int32_t bucket;
    int32_t dimensions[2]; ///< Of the map that it was made for.
    int32_t start[2];
    int32_t goal[2];
    double length; ///< The published optimum.
} buggy_query;

/// Reads the text of a Moving AI .scen file. Release `*queries` with free.
buggy_error buggy_queries_read(const char *text, size_t size, buggy_query **queries, int32_t *count);

/// Pixels, row by row from the top.
typedef struct buggy_image {
    int32_t width;
    int32_t height;
    int32_t channels; ///< 1 for grey and 3 for colour; one more for alpha.
    int32_t maximum;  ///< The sample that means white, or opaque.
    uint8_t *samples; ///< One byte each; two, the high one first, where `maximum` is above 255.
} buggy_image;

/// Reads a PGM file: binary or text, 8 or 16 bit. Release `image->samples` with free.
buggy_error buggy_image_read_pgm(const uint8_t *bytes, size_t size, buggy_image *image);

/// How a grey becomes an occupancy. The first three are ROS's, on the darkness p = 1 - grey / maximum.
typedef enum buggy_image_mode {
    BUGGY_IMAGE_TRINARY,   ///< Free, occupied, or unknown between the thresholds.
    BUGGY_IMAGE_SCALE,     ///< Between the thresholds, the occupancy rises linearly from 0 to 100.
    BUGGY_IMAGE_RAW,       ///< An 8-bit grey of 0 to 100 is the occupancy; any other is unknown.
    BUGGY_IMAGE_THRESHOLD, ///< Occupied where grey / maximum is below `occupied_threshold`, and otherwise free.
} buggy_image_mode;

typedef struct buggy_image_rule {
    buggy_image_mode mode;
    double free_threshold;     ///< Free where p is at most this.
    double occupied_threshold; ///< Occupied where p is at least this.
    bool negate;               ///< p = grey / maximum.
    bool bottom_up;            ///< The image's bottom row is y = 0.
} buggy_image_rule;

/// What ROS's map saver writes.
buggy_image_rule buggy_default_image_rule(void);

/// Checks that the thresholds lie from 0 to 1, and in order.
buggy_error buggy_image_rule_check(const buggy_image_rule *rule);

/// A pixel's grey is the mean of its colours. One that is not opaque is unknown.
/// `freed_unknowns` counts the pixels that came out free though they have grey 205, which map savers use for unknown.
buggy_error buggy_map_from_image(const buggy_image *image, const buggy_image_rule *rule, buggy_map *map,
                                 int32_t *freed_unknowns);

// ---------------------------------------------------------------------------------------------------------------------
// The lab: one tick held still, to study its LP

typedef struct buggy_lab buggy_lab;

#define BUGGY_MAX_TRACED_ARCS 1500
#define BUGGY_MAX_SUBMATRIX 32
#define BUGGY_MAX_DRAWN_NODES 2000

/// Replays a run up to a tick. It is an error if the run has no such frame.
buggy_error buggy_lab_create(const buggy_scenario *scenario, int64_t tick, buggy_lab **lab);
void buggy_lab_destroy(buggy_lab *lab);

/// The run's own frame for the tick. It lasts as long as the lab.
const buggy_frame *buggy_lab_frame(const buggy_lab *lab);

/// The tick's model. It lasts as long as the lab, and the rows and columns below are indices into it.
buggy_error buggy_lab_model(buggy_lab *lab, buggy_sides sides, const buggy_model **model);

typedef enum buggy_format {
    BUGGY_FORMAT_LP,  ///< CPLEX LP.
    BUGGY_FORMAT_MPS, ///< Free MPS.
} buggy_format;

/// Passes a model's text to `write`, a piece at a time. An error from `write` ends it.
buggy_error buggy_model_write(const buggy_model *model, buggy_format format,
                              buggy_error (*write)(void *context, const char *text, size_t length), void *context);

typedef enum buggy_lp_start {
    BUGGY_START_COLD, ///< GLPK's all-slack basis.
    BUGGY_START_TREE, ///< The shortest-path tree rooted at the goal.
    BUGGY_START_WARM, ///< The tree of the tick before, which was optimal then. At tick 0, cold.
} buggy_lp_start;

/// For any duals y, y(buggy) - y(goal) + the sum of min(0, reduced cost) over the allowed arcs is a lower bound on
/// every route's cost. A route that meets it is cheapest.
typedef struct buggy_certificate {
    double cost;
    double start_dual;
    double goal_dual;
    double bound_term;
    bool holds;
} buggy_certificate;

typedef struct buggy_flow_solution {
    buggy_route route;
    const double *values;          ///< By column of the plain model, as are the next two.
    const double *reduced_costs;   ///< cost - y(tail) + y(head).
    const int32_t *basic;          ///< 1 where the arc is basic.
    const double *duals;           ///< By row, with the goal's at 0. From a tree start, the distances to the goal.
    const int32_t *reaches_goal;   ///< By row. Where it is 0 the dual means nothing.
    buggy_certificate certificate; ///< Where there is a route.
    buggy_cells cut;               ///< Where there is none: the cells that the buggy can reach.
    int32_t pivots;
    double solve_ms;
} buggy_flow_solution;

/// Solves the plain flow LP with GLPK.
buggy_error buggy_lab_solve_flow(buggy_lab *lab, buggy_lp_start start, double time_limit_ms,
                                 buggy_flow_solution *solution);

/// An arc, or where `head` is -1 the slack of the row of the cell `tail`.
typedef struct buggy_variable {
    buggy_index tail;
    buggy_index head;
    double value;
    bool basic;
} buggy_variable;

typedef struct buggy_pivot_step {
    buggy_variable entering; ///< In step 0, the starting basis, `tail` is -1 here and in `leaving`.
    buggy_variable leaving;
    double objective;
    double infeasibility;       ///< The sum of the basic solution's bound violations.
    const buggy_variable *arcs; ///< The arcs that are basic or carry flow.
    int32_t arc_count;
} buggy_pivot_step;

typedef struct buggy_pivot_trace {
    buggy_status status;
    const buggy_pivot_step *steps;
    int32_t step_count;
} buggy_pivot_trace;

/// The very pivots that buggy_lab_solve_flow makes from a start.
buggy_error buggy_lab_trace_pivots(buggy_lab *lab, buggy_lp_start start, buggy_pivot_trace *trace);

typedef struct buggy_submatrix {
    int32_t size; ///< 0 where a search found nothing.
    int32_t rows[BUGGY_MAX_SUBMATRIX];
    int32_t columns[BUGGY_MAX_SUBMATRIX];
    double entries[BUGGY_MAX_SUBMATRIX][BUGGY_MAX_SUBMATRIX];
    double determinant;
    bool exact; ///< Every entry is whole, and the determinant was found in exact integers.
} buggy_submatrix;

/// Given `size`, `rows` and `columns`, fills in the rest.
buggy_error buggy_submatrix_evaluate(const buggy_model *model, buggy_submatrix *submatrix);

/// Rows or columns to choose from. A NULL `at` means all of them.
typedef struct buggy_choice {
    const int32_t *at;
    int32_t count;
} buggy_choice;

/// A seeded pick, grown along non-zeros so that it is seldom trivially singular.
buggy_error buggy_submatrix_random(const buggy_model *model, int32_t size, uint32_t seed, buggy_choice rows,
                                   buggy_choice columns, buggy_submatrix *submatrix);

/// Looks near a cell for a submatrix whose determinant is not -1, 0 or 1.
buggy_error buggy_submatrix_violation(const buggy_model *model, buggy_index near, buggy_submatrix *submatrix);

/// A part of a flow: a route from the buggy to the goal, or a closed loop.
typedef struct buggy_flow_part {
    buggy_cells cells;
    bool loop;
    double share;
    double cost;
    double energy;
} buggy_flow_part;

typedef struct buggy_relaxation {
    buggy_status status;
    double cost;
    const double *values; ///< By arc column.
    bool integral;
    const buggy_flow_part *parts; ///< The shares of the routes sum to 1.
    int32_t part_count;
    int32_t pivots;
    double solve_ms;
} buggy_relaxation;

/// Solves a model as an LP with GLPK, and splits its flow into routes and loops.
buggy_error buggy_lab_relax(buggy_lab *lab, buggy_sides sides, double time_limit_ms, buggy_relaxation *relaxation);

typedef enum buggy_node_fate {
    BUGGY_NODE_OPEN, ///< Time ran out first.
    BUGGY_NODE_BRANCHED,
    BUGGY_NODE_INTEGER,
    BUGGY_NODE_PRUNED, ///< Infeasible, or no better than the incumbent.
} buggy_node_fate;

typedef struct buggy_search_node {
    int32_t parent; ///< -1 for the root.
    int32_t column; ///< The column that the parent branched on.
    bool up;        ///< Whether this child rounds it up.
    double bound;   ///< The node's LP value where GLPK reported one, and otherwise its parent's.
    buggy_node_fate fate;
    int32_t order; ///< When GLPK took it up, from 0; -1 if it never did.
} buggy_search_node;

typedef struct buggy_search_point {
    int32_t order;
    double ms;
    double bound;
    double incumbent; ///< NAN before the first.
} buggy_search_point;

typedef struct buggy_integer_solution {
    buggy_status status;
    double cost;  ///< NAN where there is no whole answer.
    double bound; ///< NAN where there is no LP answer either.
    /// The walk from the buggy to the goal, and then any loops that it never touches.
    const buggy_flow_part *parts;
    int32_t part_count;
    int32_t total_nodes;
    const buggy_search_node *nodes; ///< The first BUGGY_MAX_DRAWN_NODES of them.
    int32_t node_count;
    const buggy_search_point *progress;
    int32_t progress_count;
    int32_t pivots;
    double solve_ms;
} buggy_integer_solution;

/// Solves a model as an integer program with GLPK's branch and bound, on the most fractional arc and with no cuts.
buggy_error buggy_lab_branch_and_bound(buggy_lab *lab, buggy_sides sides, double time_limit_ms,
                                       buggy_integer_solution *solution);

#ifdef __cplusplus
}
#endif

#endif
