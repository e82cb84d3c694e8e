// Questions about many buggies, and about other formulations.
import type { Status } from "buggy-planner";
import type { Bench } from "./bench.ts";
import { readCells, readCount, readMatch, type Settings } from "./settings.ts";

export function units(bench: Bench, settings: Settings) {
  const capacity = settings.capacity === "none" ? Infinity : (readCount(settings.capacity) ?? 1);
  const widened = capacity === Infinity ? [] : readCells(settings.wide, bench.dimensions);
  const found = bench.latest("units", [capacity, widened], () => bench.lab.units({ capacity, widened }));
  const { flow = [], cost = 0 } = found.steps.at(-1) ?? {};
  return { ...found, capacity, widened, flow, cost };
}

/** With the reader's own matching, whose cost is null until it matches as many as the best. */
export function assignment(bench: Bench, settings: Settings) {
  const found = bench.latest("assignment", null, () => bench.lab.assignment());
  const wanted = readMatch(settings.match, found.starts.length, found.goals.length);
  const goalOf = wanted.map((goal, buggy) => (found.routes[buggy][goal] ? goal : -1));
  const costs = goalOf.flatMap((goal, buggy) => found.routes[buggy][goal]?.cost ?? []);
  const cost = costs.length > 0 && costs.length === found.best.matched ? costs.reduce((a, b) => a + b) : null;
  return { ...found, picked: { goalOf, matched: costs.length, cost } };
}

export function commodities(bench: Bench, { goals, timeLimitMs }: { goals?: string; timeLimitMs?: number }) {
  const options = { ownGoals: goals !== "any", timeLimitMs };
  return { ...bench.latest("commodities", options, () => bench.lab.commodities(options)), ownGoals: options.ownGoals };
}

/** A larger map makes too fine a thumbnail. */
const MOST_CELLS_SKETCHED = 300;

/** Each cell's weight, or 0 where it is blocked. */
function sketchOf(bench: Bench): number[] | null {
  const { scenario, dimensions } = bench;
  const count = dimensions.reduce((a, b) => a * b);
  if (dimensions.length > 2 || count > MOST_CELLS_SKETCHED) return null;
  const free = new Set(bench.model("none").rowCell);
  const { terrain } = bench.engine.world(scenario);
  return Array.from({ length: count }, (_, cell) =>
    free.has(cell) ? (scenario.terrain[(terrain?.[cell] ?? 0) - 1]?.weight ?? 1) : 0,
  );
}

/** The deadline alone, as a row and as layers of time. The row's optimum is read off the hull. */
export function layers(bench: Bench, options: { timeLimitMs?: number }) {
  const {
    route,
    layers: open,
    columns,
    integral,
    ...layered
  } = bench.latest("layers", options, () => bench.lab.layers(options));
  const { bestBound, routes } = bench.latest("hull", 0, () => bench.lab.hull());
  const mix = routes.filter(({ share }) => share > 0);
  const whole =
    layered.cost === null || !integral ? [] : [{ cells: route, share: 1, cost: layered.cost, moves: route.length - 1 }];
  const status: Status = bestBound === null ? "infeasible" : "optimal";
  return {
    row: { status, cost: bestBound, whole: mix.length === 1, variables: bench.model("none").arcCount, routes: mix },
    layers: { status: layered.status, cost: layered.cost, whole: integral, variables: columns, routes: whole },
    open,
    deadline: open.length - 1,
    ground: sketchOf(bench),
  };
}
