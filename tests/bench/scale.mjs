// How the network backend's time and memory grow with the grid.
import { loadEngine } from "buggy-planner";
import { figure, heading, race, row, timed } from "./measure.mjs";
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

export async function scale(engine) {
  heading("Scale, `network`", ["Grid", "Cells", "Whole run, ms", "Bytes a cell", "Time for ten times the cells"]);
  for (const pair of PAIRS) {
    let smaller;
    for (const dimensions of pair) {
      const scenario = rockField(dimensions);
      const cells = dimensions.reduce((product, size) => product * size);
      const [ms] = race(
        [
          () => {
            const run = timed(() => engine.runPacked(scenario, { backend: "network" }));
            if (!run.result.summary.reachedGoal) throw new Error(`the run on ${dimensions.join("×")} did not arrive`);
            return { ms: run.ms, costs: [run.result.summary.cost] };
          },
        ],
        { rounds: 9 },
      );
      row(
        dimensions.join("×"),
        cells,
        ms,
        await bytesPerCell(scenario, cells),
        smaller ? `${figure(ms / smaller)}×` : "",
      );
      smaller = ms;
    }
  }
}
