// The numbers that a lesson can name, read off one tick's lab. It runs in the worker, and works nothing out.
import { cellIndex, LP_STARTS, SIDES, type Sides } from "buggy-planner";
import type { NamedNumber, NumberName } from "buggy-planner/lesson";
import type { Bench } from "../lab/bench.ts";
import { LAB_FACTS } from "../lab/facts.ts";
import { cellRow, flow } from "../lab/flow-experiments.ts";
import { matrix } from "../lab/matrix-experiments.ts";
import { readStep, type Settings } from "../lab/settings.ts";

type Fact = (bench: Bench, settings: Settings, coordinates: number[]) => number | null | undefined;

const sum = (values: Iterable<number>) => [...values].reduce((a, b) => a + b, 0);
const startIn = (chosen?: string) => LP_STARTS.find((start) => start === chosen);
const sidesIn = (settings: Settings): Sides => SIDES.find((sides) => sides === settings.sides) ?? "full";
const coordinatesIn = (...cells: (string | undefined)[]) => cells.flatMap((cell = "?") => cell.split("_").map(Number));

function packed({ dimensions }: Bench, cell: number[]): number {
  const inside = cell.length === dimensions.length && cell.every((at, axis) => at >= 0 && at < dimensions[axis]);
  return inside ? cellIndex(dimensions, cell) : -1;
}

function solvedFlow(bench: Bench, settings: Settings) {
  const solution = flow(bench, { start: startIn(settings.basis) ?? "tree" });
  return solution.cost === null ? undefined : solution;
}

function rowAt(bench: Bench, settings: Settings, cell: number[]) {
  return cellRow(bench, { cell: packed(bench, cell), start: startIn(settings.basis) ?? "tree" });
}

function arcAt(bench: Bench, settings: Settings, ends: number[]) {
  const [from, to] = [ends.slice(0, bench.dimensions.length), ends.slice(bench.dimensions.length)];
  const { cell, row, arcs } = rowAt(bench, settings, from);
  const arc = arcs.find(({ tail, head }) => tail === cell && head === packed(bench, to));
  // Only among cells that can reach the goal do the duals mean anything.
  return arc && { cost: arc.cost, reduced: typeof row?.dual === "number" ? arc.reducedCost : null };
}

function pickedArc(bench: Bench, settings: Settings) {
  const { cell, from, to } = settings;
  return arcAt(bench, settings, from ? coordinatesIn(from, cell) : coordinatesIn(cell, to));
}

function pickedSubmatrix(bench: Bench, settings: Settings) {
  const picks = { rows: settings.rows?.split(".") ?? [], columns: settings.columns?.split(".") ?? [] };
  return matrix(bench, { sides: sidesIn(settings), cells: [], picks }).submatrix;
}

function relaxed(bench: Bench, settings: Settings) {
  const sides = settings.sides === "lone" ? "lone" : "full";
  const relaxation = bench.latest("relaxed", sides, () => bench.lab.relax({ sides }));
  const { cost } = relaxation;
  return cost === null ? undefined : { ...relaxation, cost };
}

const provenCost = ({ realRoute }: Bench) => (realRoute.status === "optimal" ? realRoute.cost : null);

const FACTS: Record<NumberName, Fact> = {
  ...LAB_FACTS,

  "model.arcs": (bench) => bench.model("none").arcCount,
  "model.rows": (bench) => bench.model("none").rowCount,

  "flow.cost": (bench) => bench.flow("tree").cost,
  "flow.moves": (bench, settings) => {
    const solution = solvedFlow(bench, settings);
    return solution && solution.path.length - 1;
  },
  "flow.basic": (bench, settings) => {
    const solution = solvedFlow(bench, settings);
    return solution && sum(solution.basic);
  },
  "flow.cut": (bench) => bench.flow("tree").cut?.length,
  "flow.offDistance": (bench, settings) => {
    const solution = solvedFlow(bench, settings);
    return solution && sum(solution.offDistance);
  },

  "cell.dual": (...where) => rowAt(...where).row?.dual,
  "arc.cost": (...where) => arcAt(...where)?.cost,
  "arc.reduced": (...where) => arcAt(...where)?.reduced,

  "picked.supply": (bench, settings) => rowAt(bench, settings, coordinatesIn(settings.cell)).row?.supply,
  "picked.inflow": (bench, settings) => {
    const { cell, row, arcs } = rowAt(bench, settings, coordinatesIn(settings.cell));
    return row?.solved ? sum(arcs.map(({ head, value }) => (head === cell ? value : 0))) : null;
  },
  "picked.cost": (bench, settings) => pickedArc(bench, settings)?.cost,
  "picked.reduced": (bench, settings) => pickedArc(bench, settings)?.reduced,

  "pivots.cold": (bench) => bench.flow("cold").pivots,
  "pivots.warm": (bench) => bench.flow("warm").pivots,
  "pivots.tree": (bench) => bench.flow("tree").pivots,
  "pivots.left": (bench, { trace, pivot }) => {
    const start = startIn(trace);
    const all = start && bench.flow(start).pivots;
    return all && all - readStep(pivot, all, 0);
  },

  "submatrix.size": (bench, settings) => pickedSubmatrix(bench, settings)?.rows.length,
  "submatrix.determinant": (bench, settings) => {
    const submatrix = pickedSubmatrix(bench, settings);
    return submatrix && Math.abs(submatrix.determinant);
  },

  "route.cost": provenCost,
  "route.moves": (bench) => (provenCost(bench) === null ? null : bench.realRoute.path.length - 1),

  "relaxation.cost": (bench, settings) => relaxed(bench, settings)?.cost,
  "relaxation.whole": (bench, settings) => {
    const relaxation = relaxed(bench, settings);
    return relaxation && Number(relaxation.integral);
  },
  "relaxation.share": (bench, settings) => {
    const cheapest = relaxed(bench, settings)?.routes.toSorted((a, b) => a.cost - b.cost)[0];
    return cheapest && 100 * cheapest.share;
  },
  "relaxation.loops": (bench, settings) => relaxed(bench, settings)?.loops.length,
  "relaxation.gap": (bench, settings) => {
    const [relaxation, best] = [relaxed(bench, settings), provenCost(bench)];
    return relaxation && best !== null ? best - relaxation.cost : null;
  },
};

/** Each wanted number, or null where this map has none. */
export function facts(bench: Bench, { wanted, settings }: { wanted: NamedNumber[]; settings: Settings }) {
  return wanted.map(({ name, coordinates }) => FACTS[name](bench, settings, coordinates) ?? null);
}
