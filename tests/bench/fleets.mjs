// Tick 0 of a fleet, beside LEMON's network simplex on the stored model of the same flow over time.
import { spawnSync } from "node:child_process";
import { existsSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { heading, race, row, speedUp } from "./measure.mjs";
import { seededRandom } from "./worlds.mjs";

const LAYERS = 30;
const TARGETS = { 10: 20, 50: 20, 200: 5 };
const MAP = "random-32-32-20";

function readFleet(folder, count) {
  const lines = (name) => readFileSync(join(folder, name), "utf8").trim().split(/\r?\n/);
  const rows = lines(`${MAP}.map`)
    .slice(4)
    .map((line) => line.replace(/[@T]/g, "#"));
  const queries = lines(`${MAP}-random-1.scen`)
    .slice(1, count + 1)
    .map((line) => line.split("\t").map(Number));
  const [start, ...starts] = queries.map((query) => query.slice(4, 6));
  const [goal, ...goals] = queries.map((query) => query.slice(6, 8));
  const grid = { dimensions: [rows[0].length, rows.length], diagonals: "never" };
  return { version: 2, grid, start, goal, fleet: { starts, goals }, obstacles: [{ rows }], maxTicks: 0 };
}

/** The time that it reports for the solve alone, without reading the text. */
function lemon(text) {
  const { stdout, stderr, error } = spawnSync("dimacs-solver", { input: text, encoding: "utf8" });
  if (error) throw error;
  const report = stdout + stderr;
  const seconds = report.match(/Run NetworkSimplex:.*real: ([\d.e-]+)s/)[1];
  return { ms: 1000 * seconds, costs: [report.match(/Min flow cost: (\d+)/)[1] / text.match(/^c scale (\d+)/m)[1]] };
}

/** Buggies at random in the left third of 128 × 128, and goals in the right third. */
function crossing(count, more) {
  const random = seededRandom();
  const scatter = (left) => {
    const cells = new Set();
    while (cells.size < count) cells.add(random(40 * 128));
    return [...cells].map((cell) => [left + (cell % 40), Math.floor(cell / 40)]);
  };
  const [[start, ...starts], [goal, ...goals]] = [scatter(0), scatter(88)];
  const grid = { dimensions: [128, 128] };
  return { version: 2, grid, start, goal, fleet: { starts, goals }, tickMs: 600000, maxTicks: 0, ...more };
}

function largeFleets(engine) {
  const door = (width) => ({
    obstacles: [
      {
        box: [
          [64, 0],
          [64, 63 - width],
        ],
      },
      {
        box: [
          [64, 64],
          [64, 127],
        ],
      },
    ],
  });
  const movers = [20, 50, 70, 100].map((x, i) => ({
    shapes: [
      {
        box: [
          [x, -6],
          [x + 2, -1],
        ],
      },
    ],
    step: [0, 1],
    from: 30 * i,
    until: 255,
  }));
  heading("Large fleets across 128×128, tick 0", ["Fleet", "Work, units", "ms", "ms a unit"]);
  for (const [name, scenario] of Object.entries({
    "256 on open ground": crossing(256),
    "256 among movers foreseen for 256 ticks": crossing(256, { movers, sight: { ahead: 256 } }),
    "256 through a door 8 wide": crossing(256, door(8)),
    "64 through a door 1 wide": crossing(64, door(1)),
  })) {
    const [{ work, solveMs }] = engine.runPacked(scenario).frames;
    row(name, work, solveMs, solveMs / work);
  }
}

export function fleets(engine, folder) {
  largeFleets(engine);
  if (!folder || !existsSync(join(folder, `${MAP}.map`))) {
    return console.log(`\nSkipped fleets: give --fleets a folder that holds ${MAP}.map and ${MAP}-random-1.scen.`);
  }
  heading(`A fleet at tick 0 on ${MAP}, in ms`, ["Buggies", "Cost", "Ours", `LEMON, ${LAYERS} layers`, "Speed-up"]);
  for (const [count, target] of Object.entries(TARGETS)) {
    const scenario = readFleet(folder, Number(count));
    const planner = engine.createPlanner(scenario);
    const { cost } = planner.stepPacked();
    const text = planner.modelText("dimacs", { layers: LAYERS });
    planner.dispose();
    const ours = () => {
      const [frame] = engine.runPacked(scenario).frames;
      return { ms: frame.solveMs, costs: [frame.cost] };
    };
    const [mine, theirs] = race([ours, () => lemon(text)]);
    row(count, cost, mine, theirs, speedUp(mine, theirs, target));
  }
}
