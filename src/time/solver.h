// The flow over time behind the solver interface.
#pragma once

#include "time/tolls.h"

/// With no stored graph. With `by_glpk`, GLPK then solves the stored model of as many layers as that showed it needs.
buggy_error buggy_time_solver_create(const buggy_grid *grid, bool by_glpk, buggy_solver **solver);

/// What proves that solver's last answer, if it was optimal or infeasible.
const buggy_tolls *buggy_time_solver_tolls(const buggy_solver *solver);
