// The one interface through which the replan loop reaches every solver.
//
// A solver is created on a grid that it only reads, is told which cells change, solves, and is destroyed.
#pragma once

#include "base/meter.h"
#include "model/certificate.h"
#include "model/route.h"

/// What ties and rounding can hide from a search, as a share of the largest cost that it has handled.
#define BUGGY_SEARCH_BLUR 2.5e-13

/// What it costs, in the steps of a meter, to trace, check or straighten one move of a route.
enum { BUGGY_ROUTE_STEPS = 10 };

#define BUGGY_NOT_PROVEN_IN_TIME "Time ran out before this route was proven cheapest."

/// For one buggy with no time, both ends are free cells.
typedef struct buggy_question {
    buggy_index from;
    buggy_index to;
    const buggy_budget *left;
    buggy_cells broken_plan; ///< The rest of the last plan if it can no longer be driven. Otherwise empty.
    buggy_meter *meter;

    // The flow over time reads these in place of `from` and `to`.
    buggy_cells starts;
    buggy_cells goals; ///< A cell is listed once for each buggy that it can still take.
    const struct buggy_forecast *forecast;

    buggy_cells plan; ///< The rest of the last plan if it can still be driven. Otherwise empty.
} buggy_question;

/// Why there is no route.
typedef struct buggy_dead_end {
    buggy_cause cause;
    double needed;        ///< For a budget: the least that any route needs.
    bool lasts;           ///< Over time: those left without a path stay so, however the others move.
    buggy_index waypoint; ///< For a waypoint: which.
} buggy_dead_end;

typedef struct buggy_answer {
    buggy_status status;
    buggy_solver_name solver;
    buggy_cell_list path;        ///< The caller's, so that its room is used again.
    BUGGY_LIST(int32_t) lengths; ///< Over time, `path` holds each buggy's in turn, with these many cells.
    buggy_dead_end dead_end;
    /// For an optimal answer: how much of the cost rounding may hide. The proof covers the rest of the route only
    /// while that costs far more than this.
    double blur;
    double bound;       ///< For a feasible answer: a lower bound on the cost, or NAN.
    const char *remark; ///< Static text, or NULL.
    int32_t pivots;
    int32_t variables;
    bool resumable; ///< The budget ran out, but the work is kept, and the next solve goes on with it.
} buggy_answer;

static inline bool buggy_has_route(buggy_status status) {
    return status == BUGGY_OPTIMAL || status == BUGGY_FEASIBLE;
}

/// Makes it a time-out with no work counted, keeping the path's room.
void buggy_answer_reset(buggy_answer *answer, buggy_solver_name solver);

void buggy_answer_no_route(buggy_answer *answer, buggy_cause cause);

/// Copies a route into the answer.
buggy_error buggy_answer_route(buggy_answer *answer, buggy_status status, buggy_cells route);

typedef struct buggy_solver buggy_solver;

typedef struct buggy_solver_kind {
    /// Gets a reset answer. It must take account of `changed`, or start again if `fresh` is set.
    buggy_error (*solve)(buggy_solver *solver, const buggy_question *question, buggy_answer *answer);
    /// Lends the duals that prove the last answer optimal, until the next solve, if it can. May be NULL.
    bool (*duals)(const buggy_solver *solver, buggy_duals *duals);
    /// Frees what the solver owns, but not the solver.
    void (*release)(buggy_solver *solver);
} buggy_solver_kind;

/// The first member of each solver's own struct.
struct buggy_solver {
    const buggy_solver_kind *kind;
    buggy_solver_name name;
    const buggy_grid *grid;
    buggy_cell_list changed; ///< Since the last solve. A cell may be listed twice, or have changed back.
    bool fresh;              ///< Nothing that earlier solves found may be used.
    bool lost;               ///< Nor may a copy of the grid, since `changed` is not complete.
};

/// Allocates a zeroed solver of `size` bytes and fills in the common part.
buggy_error buggy_solver_create(size_t size, const buggy_solver_kind *kind, buggy_solver_name name,
                                const buggy_grid *grid, buggy_solver **solver);

/// The same for one that is to own an inner solver, whose grid and name it takes. On failure it destroys that.
buggy_error buggy_solver_create_around(size_t size, const buggy_solver_kind *kind, buggy_solver *inner,
                                       buggy_solver **solver);
void buggy_solver_destroy(buggy_solver *solver);

/// Notes cells whose blocking has changed. It cannot fail: a solver that cannot keep count starts again.
void buggy_solver_update(buggy_solver *solver, buggy_cells changed);

/// Makes the next solve start from nothing but the solver's own layout of the grid, which updates keep current.
void buggy_solver_start_over(buggy_solver *solver);

/// Makes the next solve start from nothing, as it must if the grid has changed with no update.
void buggy_solver_forget(buggy_solver *solver);

/// Hands what an outer solver has been told to an inner one on the same grid.
void buggy_solver_pass_on(const buggy_solver *outer, buggy_solver *inner);

/// Of the routes that tie with the solver's, the answer holds one without zigzags.
buggy_error buggy_solver_solve(buggy_solver *solver, const buggy_question *question, buggy_answer *answer);

bool buggy_solver_duals(const buggy_solver *solver, buggy_duals *duals);

/// Makes a solver for any grid. One that plans on blocks or windows of its own is handed this.
typedef buggy_error buggy_solver_maker(const buggy_grid *grid, buggy_solver_settings settings, buggy_solver **solver);
