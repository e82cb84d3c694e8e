// The other end is wasm/package/lab-geometry.ts.
#include "lab_values.h"

static void put_corner(const buggy_corner *corner, int32_t axes) {
    wire_put_doubles(corner->at, axes);
    wire_put(corner->cost);
    wire_put(corner->moves);
    wire_put(corner->route);
    wire_put(corner->other);
    wire_put(corner->share);
    wire_put(corner->in_time);
}

EMSCRIPTEN_KEEPALIVE buggy_error lab_polytope(buggy_lab *lab) {
    buggy_polytope polytope;
    const buggy_error error = buggy_lab_polytope(lab, &polytope);
    if (error) return wire_finish(error);
    const int32_t axes = polytope.corner_count > 0 ? polytope.dimension : 0;
    put_parts(polytope.routes, polytope.route_count);
    wire_put(polytope.complete);
    wire_put(polytope.dimension);
    put_flows((buggy_arc_flows){polytope.axes, axes});
    wire_put_doubles(polytope.slopes, axes);
    wire_put(polytope.corner_count);
    for (int32_t c = 0; c < polytope.corner_count; c++)
        put_corner(&polytope.corners[c], axes);
    wire_put(polytope.edge_count);
    for (int32_t e = 0; e < polytope.edge_count; e++) {
        wire_put(polytope.edges[e].ends[0]);
        wire_put(polytope.edges[e].ends[1]);
        wire_put(polytope.edges[e].in_time);
    }
    wire_put(polytope.best);
    return wire_finish(BUGGY_OK);
}

EMSCRIPTEN_KEEPALIVE buggy_error lab_hull(buggy_lab *lab, double price) {
    buggy_hull hull;
    const buggy_error error = buggy_lab_hull(lab, price, &hull);
    if (error) return wire_finish(error);
    wire_put(hull.route_count);
    for (int32_t r = 0; r < hull.route_count; r++) {
        put_part(&hull.routes[r].route);
        wire_put(hull.routes[r].on_hull);
        wire_put(hull.routes[r].price);
        wire_put(hull.routes[r].chosen);
    }
    wire_put(hull.best);
    wire_put(hull.bound);
    wire_put(hull.best_price);
    wire_put(hull.best_bound);
    return wire_finish(BUGGY_OK);
}

EMSCRIPTEN_KEEPALIVE buggy_error lab_basis(buggy_lab *lab, buggy_sides sides, double time_limit_ms) {
    buggy_basis basis;
    const buggy_model *model;
    buggy_error error = buggy_lab_model(lab, sides, &model);
    if (!error) error = buggy_lab_basis(lab, sides, time_limit_ms, &basis);
    if (error) return wire_finish(error);
    put_relaxation(&basis.relaxation, model->arc_count);
    wire_put_int32s(basis.rows, basis.size);
    wire_put_int32s(basis.columns, basis.size);
    wire_put(basis.core);
    wire_put(basis.determinant);
    return wire_finish(BUGGY_OK);
}

EMSCRIPTEN_KEEPALIVE buggy_error lab_price_duals(buggy_lab *lab) {
    size_t length;
    const double *duals = wire_blob(&length);
    buggy_dual_bound bound;
    const buggy_model *model;
    buggy_error error = buggy_lab_model(lab, BUGGY_SIDES_NONE, &model);
    if (!error) error = buggy_lab_price_duals(lab, duals, (int32_t)(length / sizeof *duals), &bound);
    if (error) return wire_finish(error);
    put_certificate(&bound.certificate);
    wire_put(bound.bound);
    wire_put_cells(bound.route);
    wire_put_doubles(bound.reduced_costs, model->column_count);
    wire_put(bound.slack);
    wire_put(bound.excess);
    return wire_finish(BUGGY_OK);
}
