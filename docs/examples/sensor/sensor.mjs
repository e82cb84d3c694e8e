// A buggy that knows nothing of its map, and sees only the cells near it. It plans as if all unseen ground were free,
// and replans as the sensor proves it wrong.
//
//     node sensor.mjs [SCENARIO.json [RANGE]]
import { readFileSync } from "node:fs";
import { cellAt, loadEngine } from "buggy-planner";
import { parseScenario } from "buggy-planner/link";

const [path = new URL("../../../scenarios/rockfall.json", import.meta.url), range = "3"] = process.argv.slice(2);
const { scenario } = parseScenario(readFileSync(path));
const { grid, start, goal, terrain } = scenario;
const engine = await loadEngine();
const planner = engine.createPlanner({ version: 1, grid, start, goal, terrain }, { live: true });

/** What the sensor reports from a cell: the ground in range is clear, but for the obstacles on it. */
function sense(tick, center) {
  const inRange = { ball: { center, radius: Number(range) } };
  const { blocked } = engine.world(scenario, tick);
  const seen = [...engine.rasterize(grid.dimensions, [inRange])].filter((cell) => blocked[cell]);
  return { remove: [inRange], add: [{ cells: seen.map((cell) => cellAt(grid.dimensions, cell)) }] };
}

let cell = start;
for (let tick = 0; tick <= scenario.maxTicks; tick++) {
  planner.update(sense(tick, cell));
  const frame = planner.step();
  if (frame?.planChanged) console.log(`tick ${tick} at ${cell}: ${frame.message ?? `${frame.cost.toFixed(2)} to go`}`);
  cell = frame?.path[1] ?? cell;
  if (planner.summary().reachedGoal) break;
}

const { reachedGoal, ticks, cost } = planner.summary();
console.log(`${reachedGoal ? "reached the goal" : "gave up"} after ${ticks} ticks, at a cost of ${cost.toFixed(2)}`);
planner.dispose();
