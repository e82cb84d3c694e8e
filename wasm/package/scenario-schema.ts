// The one definition of a scenario's form: it yields the types, the checks and the JSON Schema.
// What depends on the grid (a start outside it, too many cells) is the C core's to judge.
import * as v from "valibot";

export const DIAGONAL_RULES = ["clear", "arrival", "always", "never"] as const;
export const BACKENDS = ["auto", "glpk", "network"] as const;
export const WARM_STARTS = ["none", "basis", "tree", "prefix"] as const;

const real = v.pipe(v.number(), v.finite());
const positive = v.pipe(real, v.gtValue(0));
const nonNegative = v.pipe(real, v.minValue(0));
const whole = v.pipe(v.number(), v.safeInteger());
const count = v.pipe(whole, v.minValue(0));
const cell = v.pipe(v.array(whole), v.minLength(1), v.maxLength(6));

const shape = v.union([
  v.object({ cells: v.array(cell) }),
  v.object({ box: v.strictTuple([cell, cell]) }),
  v.object({ ball: v.object({ center: cell, radius: nonNegative }) }),
  v.object({ rows: v.array(v.string()) }),
]);
const shapes = v.array(shape);

export const solverSchema = v.object({
  backend: v.optional(v.picklist(BACKENDS), "auto"),
  warmStart: v.optional(v.picklist(WARM_STARTS), "tree"),
  coarsen: v.optional(v.pipe(whole, v.minValue(1)), 1),
});

export const updateSchema = v.object({
  add: v.optional(shapes, () => []),
  remove: v.optional(shapes, () => []),
  cell: v.optional(cell),
  goal: v.optional(cell),
});

export const scenarioSchema = v.object({
  $schema: v.optional(v.string()),
  version: v.literal(1),
  name: v.optional(v.string()),
  description: v.optional(v.string()),
  grid: v.object({
    dimensions: v.pipe(v.array(v.pipe(whole, v.minValue(1))), v.minLength(1), v.maxLength(6)),
    cellSize: v.optional(positive, 1),
    diagonals: v.optional(v.picklist(DIAGONAL_RULES), "clear"),
    yAxis: v.optional(v.picklist(["up", "down"]), "up"),
  }),
  start: cell,
  goal: cell,
  obstacles: v.optional(shapes, () => []),
  terrain: v.optional(
    v.array(v.object({ weight: v.optional(positive, 1), energy: v.optional(nonNegative, 1), shapes })),
    () => [],
  ),
  events: v.optional(
    v.array(v.object({ tick: count, add: v.optional(shapes, () => []), remove: v.optional(shapes, () => []) })),
    () => [],
  ),
  movers: v.optional(v.array(v.object({ shapes, step: cell, from: whole, until: whole })), () => []),
  constraints: v.optional(
    v.object({
      deadline: v.optional(count),
      energy: v.optional(nonNegative),
      waypoints: v.optional(v.array(cell), () => []),
    }),
    () => ({}),
  ),
  maxTicks: v.optional(count, 10000),
  tickMs: v.optional(positive, 1000),
  solver: v.optional(solverSchema, () => ({})),
});

/** A scenario as a file holds it: most keys may be left out. */
export type ScenarioInput = v.InferInput<typeof scenarioSchema>;
/** A checked scenario with every default filled in. It is itself a valid `ScenarioInput`. */
export type Scenario = v.InferOutput<typeof scenarioSchema>;
export type Shape = v.InferOutput<typeof shape>;
export type SolverSettings = v.InferOutput<typeof solverSchema>;
/** One report from a live feed. `remove` applies before `add`. */
export type UpdateInput = v.InferInput<typeof updateSchema>;
export type Update = v.InferOutput<typeof updateSchema>;
