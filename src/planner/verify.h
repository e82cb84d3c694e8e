// Checks each frame's claim against the grid. Any duals that fit are a proof, so it matters not where they came from.
#pragma once

#include "solvers/solver.h"

typedef struct buggy_cell_dual {
    buggy_index cell;
    double dual;
} buggy_cell_dual;

/// Keeps the last proof, which serves again for as long as the world and the goal stand still. All zeros is empty.
typedef struct buggy_verifier {
    BUGGY_LIST(buggy_cell_dual) along; ///< The route that was last proven.
    double bound_term;
    buggy_proof duals_from;
    uint8_t *cut;           ///< Marks the cells of `inside`.
    buggy_cell_list inside; ///< All that the buggy could reach when it was last cut off.
    bool has_cut;
    buggy_solver *searcher; ///< Finds duals where the solver has none.
    buggy_answer found;
} buggy_verifier;

/// Call it whenever a cell's blocking changes.
void buggy_verifier_forget(buggy_verifier *verifier);

/// Sets the frame's `proof` and `fault`. `solver` is asked for duals; pass NULL if it did not make this frame.
/// One verifier serves one grid.
buggy_error buggy_verify(buggy_verifier *verifier, const buggy_grid *grid, const buggy_solver *solver,
                         buggy_frame *frame);

void buggy_verifier_release(buggy_verifier *verifier);
