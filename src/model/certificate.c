#include "model/certificate.h"

#include <math.h>

/// Looser than BUGGY_COST_TOLERANCE, since the bound term gathers rounding from every arc.
#define CERTIFICATE_TOLERANCE 1e-7

double buggy_bound_term(const buggy_grid *grid, const double *duals) {
    double sum = 0;
    buggy_moves moves;
    for (buggy_index tail = 0; tail < grid->extent.count; tail++) {
        if (buggy_is_blocked(grid, tail)) continue;
        buggy_list_moves(grid, tail, BUGGY_OUTWARD, &moves);
        for (int32_t m = 0; m < moves.count; m++) {
            const buggy_index head = tail + grid->directions[moves.at[m]].offset;
            const double reduced = buggy_move_price(grid, tail, moves.at[m]).weight - (duals[tail] - duals[head]);
            if (!(reduced >= 0)) sum += reduced; // Written so that a NaN spoils the sum.
        }
    }
    return sum;
}

buggy_certificate buggy_certify(double cost, double start_dual, double goal_dual, double bound_term) {
    const double bound = start_dual - goal_dual + bound_term;
    return (buggy_certificate){cost, start_dual, goal_dual, bound_term,
                               fabs(cost - bound) <= CERTIFICATE_TOLERANCE * cost};
}

bool buggy_cut_is_closed(const buggy_grid *grid, const uint8_t *marked) {
    buggy_moves moves;
    for (buggy_index tail = 0; tail < grid->extent.count; tail++) {
        if (!marked[tail]) continue;
        buggy_list_moves(grid, tail, BUGGY_OUTWARD, &moves);
        for (int32_t m = 0; m < moves.count; m++)
            if (!marked[tail + grid->directions[moves.at[m]].offset]) return false;
    }
    return true;
}
