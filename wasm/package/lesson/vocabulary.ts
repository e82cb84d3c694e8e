// What a lesson can name. Lessons that people have written use these names, so none may change or go.

export const FIGURE_NAMES = {
  map: "Arcs, flow, basis and duals, drawn on the map",
  layers: "Switches for what is drawn on the map",
  size: "The model’s size",
  formulation: "The flow LP, written out",
  arcs: "A cell’s arcs and their costs",
  row: "A cell’s conservation row",
  "row with duals": "A cell’s row, with duals and reduced costs",
  basis: "The choice of starting basis",
  "meaning of duals": "Whether the duals are distances",
  certificate: "The proof of optimality, or the cut",
  cut: "The cut, where there is no route",
  pivots: "The dual simplex, a pivot at a time",
  matrix: "The matrix, and the determinant of what is picked",
  random: "Random submatrices",
  race: "The LP beside the binary program",
  deadline: "A slider for the deadline",
  "waypoint rows": "The choice of waypoint model",
  witness: "A submatrix that breaks TU",
  relaxation: "The LP relaxation beside the best real route",
  "relaxation on the map": "The LP relaxation, on the map alone",
  search: "Branch and bound, a node at a time",
};

/** Yes and no are 1 and 0. Those of a `cell` take its coordinates, and those of an `arc` its tail's and its head's. */
export const NUMBER_NAMES = {
  "model.arcs": "The flow LP’s variables",
  "model.rows": "The flow LP’s rows",
  "flow.cost": "The flow LP’s cost, with no side constraints",
  "flow.moves": "The arcs that carry its flow",
  "flow.basic": "Its basic arcs",
  "flow.cut": "The cells of the cut, where there is no route",
  "flow.offDistance": "The cells whose dual is not their distance to the goal",
  "cell.dual": "A cell’s dual",
  "arc.cost": "An arc’s cost",
  "arc.reduced": "An arc’s reduced cost",
  "picked.supply": "The right-hand side of the picked cell’s row",
  "picked.inflow": "The flow into the picked cell",
  "picked.cost": "The picked arc’s cost",
  "picked.reduced": "The picked arc’s reduced cost",
  "pivots.cold": "Pivots from a cold start",
  "pivots.warm": "Pivots from the last tick’s tree",
  "pivots.tree": "Pivots from a fresh tree",
  "pivots.left": "Pivots after the one on show",
  "submatrix.size": "The rows of the picked square submatrix",
  "submatrix.determinant": "Its determinant, without the sign",
  "route.cost": "The best real route’s cost",
  "route.moves": "Its moves",
  "relaxation.cost": "The LP relaxation’s cost",
  "relaxation.whole": "Whether its answer is whole",
  "relaxation.share": "The percentage of its flow on its cheapest route",
  "relaxation.loops": "Its loops",
  "relaxation.gap": "The best real route’s cost, less the relaxation’s",
};

export type FigureName = keyof typeof FIGURE_NAMES;
export type NumberName = keyof typeof NUMBER_NAMES;
