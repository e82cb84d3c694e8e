#pragma once

#include "glpk/checked_lp.h"

/// Fills in all of a basis but its relaxation, from an LP that has been solved.
buggy_error buggy_read_basis(const buggy_checked_lp *lp, buggy_pool *pool, buggy_basis *basis);
