// Checks each frame's claim against the grid. Any duals that fit are a proof, so it matters not where they came from.
#pragma once

#include "solvers/field.h"
#include "solvers/solver.h"

/// Keeps the last proof, which serves again for as long as the world and the goal stand still. All zeros is empty.
typedef struct buggy_verifier {
    double *duals;
    double bound_term;
    buggy_proof duals_from; ///< BUGGY_PROOF_UNCHECKED where there are none.
    uint8_t *cut;
    bool has_cut;
    buggy_field field;
} buggy_verifier;

/// Call it whenever a cell's blocking changes.
void buggy_verifier_forget(buggy_verifier *verifier);

/// Sets the frame's `proof` and `fault`. `solver` is asked for duals; pass NULL if it did not make this frame.
buggy_error buggy_verify(buggy_verifier *verifier, const buggy_grid *grid, const buggy_solver *solver,
                         buggy_frame *frame);

void buggy_verifier_release(buggy_verifier *verifier);
