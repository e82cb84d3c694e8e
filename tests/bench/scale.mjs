// How the network backend's time and memory grow with the grid.
import { loadEngine } from "buggy-planner";
import { figure, forBuilds, heading, otherCells, otherColumns, race, row, timed } from "./measure.mjs";
import { rockField } from "./worlds.mjs";

const PAIRS = [
  [
    [648, 648],
    [2048, 2048],
  ],
  [
    [59, 59, 60],
    [128, 128, 128],
  ],
];

/** Everything that the core holds after a first solve and a repair. */
async function bytesPerCell(scenario, cells) {
  const engine = await loadEngine();
  const before = engine.memory().used;
  const planner = engine.createPlanner(scenario, { backend: "network" });
  planner.update({ add: [{ cells: [planner.step().path[9]] }] });
  planner.stepPacked();
  return (engine.memory().used - before) / cells;
}

/** One cell of very cheap ground blinds the plain heuristic, so that the search needs a sharper one. */
function blinded(scenario) {
  return { ...scenario, terrain: [{ weight: 0.001, shapes: [{ cells: [scenario.goal] }] }] };
}

function wholeRun(engine, scenario) {
  const { ms, result } = timed(() => engine.runPacked(scenario, { backend: "network" }));
  if (!result.summary.reachedGoal) throw new Error(`the run on ${scenario.grid.dimensions.join("×")} did not arrive`);
  return { ms, costs: [result.summary.cost] };
}

export async function scale(bench) {
  const columns = ["World", "Grid", "Whole run, ms", "Bytes a cell", "Time for ten times the cells"];
  heading("Scale, `network`", [...columns, ...otherColumns(bench.other)]);
  for (const [world, adapt] of Object.entries({ rocks: (scenario) => scenario, "and one cheap cell": blinded })) {
    for (const pair of PAIRS) {
      let smaller;
      for (const dimensions of pair) {
        const scenario = adapt(rockField(dimensions));
        const cells = dimensions.reduce((product, size) => product * size);
        const [ms, other] = race(forBuilds(bench, (engine) => () => wholeRun(engine, scenario)));
        const growth = smaller ? `${figure(ms / smaller)}×${ms > 15 * smaller ? " (target 15× missed)" : ""}` : "";
        row(world, dimensions.join("×"), ms, await bytesPerCell(scenario, cells), growth, ...otherCells(ms, other));
        smaller = ms;
      }
    }
  }
}
