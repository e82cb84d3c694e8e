// Single queries and long runs on Moving AI maps, beside `pathfinding`.
import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { importMap, readQueries } from "buggy-planner/maps";
import { heading, race, row, speedUp, sum, timed } from "./measure.mjs";
import { courseOf, pathfinder, searchEachTick } from "./peers.mjs";
import { withRocksOnTheRoute } from "./worlds.mjs";

const QUERIES = 10;

/** The maps of about 512 × 512, each set up for its longest query, with its queries from short to long. */
function loadMaps(engine, folder) {
  const maps = readdirSync(folder)
    .filter((name) => name.endsWith(".map"))
    .map((name) => {
      const all = readQueries(engine, readFileSync(join(folder, `${name}.scen`))).sort(
        (a, b) => a.expected - b.expected,
      );
      const queries = Array.from({ length: QUERIES }, (_, i) => all[Math.ceil(((i + 1) * all.length) / QUERIES) - 1]);
      const { start: from, goal: to } = queries.at(-1);
      const { scenario } = importMap(engine, [{ name, bytes: readFileSync(join(folder, name)) }], { from, to });
      return { name: name.replace(/\.map$/, ""), queries, scenario: { ...scenario, tickMs: 600000 } };
    });
  return maps.filter(({ scenario }) => scenario.grid.dimensions.every((size) => size > 400 && size < 600));
}

export function queries(engine, folder) {
  heading("One query, map already loaded", [
    "Map",
    "Query",
    "Ours, ms",
    "A*, ms",
    "Speed-up",
    "Jump point, ms",
    "Speed-up",
  ]);
  for (const { name, scenario, queries: spread } of loadMaps(engine, folder)) {
    const planner = engine.createPlanner(scenario, { backend: "network" });
    const course = courseOf(engine, { ...scenario, maxTicks: 0 });
    const ours = (from, to) => {
      const { ms, result } = timed(() => planner.route(from, to));
      return { ms, cost: result.cost };
    };
    const peers = ["A*", "jump point"].map((kind) => pathfinder(kind, course));
    const solvers = [ours, ...peers.flatMap(({ search, searchCopy }) => [search, searchCopy])];
    for (const [label, chosen] of [
      ["longest", spread.slice(-1)],
      [`mean of ${QUERIES}`, spread],
    ]) {
      const [network, ...theirs] = race(
        solvers.map((solve) => () => {
          const results = chosen.map(({ start, goal }) => solve(start, goal));
          return { ms: sum(results.map(({ ms }) => ms)) / chosen.length, costs: results.map(({ cost }) => cost) };
        }),
        { rounds: 7 },
      );
      const [aStar, jump] = [Math.min(...theirs.slice(0, 2)), Math.min(...theirs.slice(2))];
      row(name, label, network, aStar, speedUp(network, aStar, 4), jump, speedUp(network, jump));
    }
    planner.dispose();
  }
}

export function longRuns(engine, folder) {
  heading("A long run, a rock on the route every 10 ticks", [
    "Map",
    "Rocks fall",
    "Ticks",
    "Ours, ms",
    "Jump point, ms",
    "Speed-up",
  ]);
  const options = { backend: "network" };
  for (const { name, scenario: map } of loadMaps(engine, folder)) {
    for (const where of ["ahead", "anywhere"]) {
      const scenario = withRocksOnTheRoute(engine, map, where, options);
      const course = courseOf(engine, scenario, options);
      const finder = pathfinder("jump point", course);
      const ourRun = () => {
        const { ms, result } = timed(() => engine.runPacked(scenario, options));
        return { ms, costs: result.frames.map((frame) => frame.cost) };
      };
      // The peer's run is hundreds of searches, and warms itself up.
      const [ours] = race([ourRun]);
      const [, theirs] = race([ourRun, () => searchEachTick(finder, course)], { rounds: 1, warmUpMs: 0 });
      row(name, where, String(course.frames.length), ours, theirs, speedUp(ours, theirs, 30));
    }
  }
}
