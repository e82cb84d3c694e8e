// The numbers that the Explore panel's figures and the search show, by the names that lessons use. Yes is 1, no is 0, and null is "none here".
import { BuggyError } from "buggy-planner";
import type { Bench } from "./bench.ts";
import { assignment, commodities, layers, units } from "./fleet-experiments.ts";
import { basis, hull, polytope, typedDuals } from "./geometry-experiments.ts";
import { search } from "./integer-experiments.ts";
import { cuts, ownRows } from "./row-experiments.ts";
import { readCount, readStep, type Settings } from "./settings.ts";
import { readMatrix } from "./typed-matrix.ts";

type Reading = number | boolean | null | undefined;
type Fact = (bench: Bench, settings: Settings) => number | null;

/** The facts of one figure, each read off what it shows. A map that the figure refuses has none of them. */
function factsOf<Figure extends string, Shown, Name extends string>(
  figure: Figure,
  show: (bench: Bench, settings: Settings) => Shown,
  readings: Record<Name, (shown: Shown, settings: Settings) => Reading>,
) {
  const facts = Object.entries<(typeof readings)[Name]>(readings).map(([name, read]): [string, Fact] => [
    `${figure}.${name}`,
    (bench, settings) => {
      let shown: Shown;
      try {
        shown = show(bench, settings);
      } catch (error) {
        if (error instanceof BuggyError) return null;
        throw error;
      }
      const reading = read(shown, settings) ?? null;
      return reading === null ? null : Number(reading);
    },
  ]);
  return Object.fromEntries(facts) as Record<`${Figure}.${Name}`, Fact>;
}

const sidesIn = ({ sides }: Settings) => (sides === "lone" ? "lone" : "full");
const less = (a?: number | null, b?: number | null) => (typeof a === "number" && typeof b === "number" ? a - b : null);
const sizeOf = (value?: number) => value && Math.abs(value);

function polytopeShown(bench: Bench, settings: Settings) {
  const found = polytope(bench);
  const drawn = found.corners.length > 0;
  const picked = found.corners.at(readCount(settings.corner) ?? Infinity) ?? found.corners[found.best];
  return { ...found, kept: drawn ? found.corners.filter(({ inTime }) => inTime) : undefined, picked };
}

function searchShown(bench: Bench, settings: Settings) {
  const found = search(bench, { sides: sidesIn(settings), timeLimitMs: 5000 });
  const step = readStep(settings.node, found.visits.length, Infinity);
  const order = found.nodes[found.visits[step]]?.order ?? Infinity;
  const first = found.progress.find(({ incumbent }) => incumbent !== null);
  return { ...found, step, first, now: found.progress.findLast((point) => point.order <= order) };
}

function unitsShown(bench: Bench, settings: Settings) {
  const found = units(bench, settings);
  const step = readStep(settings.path, found.steps.length, 0);
  const undone = found.steps.map(({ changes }) => changes.filter(({ amount }) => amount < 0).length);
  return { ...found, step, undone };
}

function layersShown(bench: Bench, { form }: Settings) {
  const found = layers(bench, {});
  return { ...found, chosen: form === "layers" ? found.layers : found.row };
}

function cutsShown(bench: Bench, settings: Settings) {
  const solved = cuts(bench, {}).rounds.map(({ relaxation }) => relaxation);
  return { solved, round: readStep(settings.round, solved.length - 1, 0) };
}

function matrixShown(bench: Bench, settings: Settings) {
  const matrix = readMatrix(settings.matrix);
  return { matrix, ...bench.latest("matrix", matrix, () => bench.engine.checkUnimodular(matrix)) };
}

export const LAB_FACTS = {
  ...factsOf("polytope", polytopeShown, {
    dimension: ({ complete, dimension }) => (complete && dimension >= 0 ? dimension : null),
    routes: ({ complete, routes }) => (complete ? routes.length : null),
    corners: ({ kept }) => kept?.length,
    newCorners: ({ kept }) => kept?.filter(({ other }) => other >= 0).length,
    cost: ({ corners, best }) => corners[best]?.cost,
    whole: ({ corners, best }) => corners[best] && corners[best].other < 0,
    level: (_, { level }) => readStep(level, 100, 100),
    cornerCost: ({ picked }) => picked?.cost,
    cornerWhole: ({ picked }) => picked && picked.other < 0,
  }),
  ...factsOf("hull", hull, {
    price: ({ price }) => price,
    bound: ({ bound }) => bound,
    bestPrice: ({ bestPrice }) => bestPrice,
    bestBound: ({ bestBound }) => bestBound,
    routeCost: ({ routes }) => routes.find(({ chosen }) => chosen)?.cost,
    routeMoves: ({ routes }) => routes.find(({ chosen }) => chosen)?.moves,
    bestCost: ({ routes, best }) => routes[best]?.cost,
    gap: ({ routes, best, bound }) => less(routes[best]?.cost, bound),
  }),
  ...factsOf("basis", (bench, settings) => basis(bench, { sides: sidesIn(settings) }), {
    determinant: ({ determinant }) => determinant,
    size: ({ size, relaxation }) => (relaxation.cost === null ? null : size),
    core: ({ core, relaxation }) => (relaxation.cost === null ? null : core),
  }),
  ...factsOf("search", searchShown, {
    nodes: ({ nodeCount }) => nodeCount,
    step: ({ step }) => step,
    bound: ({ now }) => now?.bound,
    incumbent: ({ now }) => now?.incumbent,
    firstIncumbent: ({ first }) => first?.incumbent,
    firstBound: ({ first }) => first?.bound,
    pruned: ({ nodes }) => nodes.filter(({ fate }) => fate === "pruned").length,
    cost: ({ status, cost }) => (status === "optimal" ? cost : null),
  }),
  ...factsOf("dual", typedDuals, {
    bound: ({ bound }) => bound,
    optimum: ({ cost }) => cost,
    gap: ({ cost, slack, excess }) => (cost === null ? null : slack + excess),
    violated: ({ violated }) => violated.length,
    slack: ({ cost, slack }) => (cost === null ? null : slack),
  }),
  ...factsOf("units", unitsShown, {
    buggies: ({ starts }) => starts.length,
    arrived: ({ steps }) => steps.length,
    cost: ({ cost }) => cost,
    cut: ({ doors }) => doors.filter(({ inCut }) => inCut).length,
    worth: ({ doors }) => Math.max(0, ...doors.map(({ worth }) => worth)),
    widened: ({ widened }) => widened.length,
    steps: ({ steps }) => steps.length,
    step: ({ step }) => step,
    stepCost: ({ steps, step }) => steps[step - 1]?.cost ?? 0,
    undone: ({ undone, step }) => undone[step - 1] ?? 0,
    firstUndo: ({ undone }) => undone.findIndex((count) => count > 0) + 1 || null,
  }),
  ...factsOf("assignment", assignment, {
    cost: ({ best }) => best.cost,
    greedy: ({ greedy }) => greedy.cost,
    picked: ({ picked }) => picked.cost,
  }),
  ...factsOf("layers", layersShown, {
    cost: ({ chosen }) => chosen.cost,
    whole: ({ chosen }) => (chosen.cost === null ? null : chosen.whole),
    variables: ({ chosen }) => chosen.variables,
    rowCost: ({ row }) => row.cost,
    layersCost: (shown) => shown.layers.cost,
  }),
  ...factsOf("goals", (bench, { goals }) => commodities(bench, { goals }), {
    cost: ({ relaxed }) => relaxed.cost,
    whole: ({ relaxed, integral }) => (relaxed.cost === null ? null : integral),
    wholeCost: ({ whole }) => (whole.status === "optimal" ? whole.cost : null),
  }),
  ...factsOf("own", (bench, { own }) => ownRows(bench, { own }), {
    rows: ({ rows }) => rows.length,
    cost: ({ relaxation }) => relaxation.cost,
    before: ({ before }) => before.cost,
    whole: ({ relaxation }) => (relaxation.cost === null ? null : relaxation.integral),
    loops: ({ relaxation }) => (relaxation.cost === null ? null : relaxation.loops.length),
    determinant: ({ witness }) => sizeOf(witness?.determinant),
  }),
  ...factsOf("cuts", cutsShown, {
    rounds: ({ solved }) => solved.length - 1,
    round: ({ round }) => round,
    bound: ({ solved, round }) => solved[round].cost,
    first: ({ solved }) => solved[0].cost,
    last: ({ solved }) => solved.at(-1)?.cost,
    loops: ({ solved, round }) => solved[round].loops.length,
  }),
  ...factsOf("mine", matrixShown, {
    tu: ({ witness }) => witness === null,
    determinant: ({ witness }) => sizeOf(witness?.determinant),
    size: ({ witness }) => witness?.rows.length,
    checked: ({ counts, witness }) => counts.flat().reduce((a, b) => a + b, witness ? 1 : 0),
    rows: ({ matrix }) => matrix.length,
    columns: ({ matrix }) => matrix[0].length,
  }),
};
