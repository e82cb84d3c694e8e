// Whole runs on small grids, beside LP solvers and A*.
import { readFileSync } from "node:fs";
import { heading, race, row, speedUp, timed } from "./measure.mjs";
import { courseOf, glpkJsRebuilt, highsInteger, highsWarm, pathfinder, searchEachTick } from "./peers.mjs";
import { rockField, withRocksOnTheRoute } from "./worlds.mjs";

const load = (name) => JSON.parse(readFileSync(new URL(`../../scenarios/${name}.json`, import.meta.url), "utf8"));
const COLUMNS = ["Work", "Ours, ms", "Peer", "Its ms", "Speed-up"];

/** From the plain scenario object to unpacked frames. */
function ourRun(engine, scenario, options) {
  const { ms, result } = timed(() => engine.run(scenario, options));
  return { ms, worstMs: result.summary.solveMs.max, costs: result.frames.map((frame) => frame.cost) };
}

export function replanning(engine) {
  heading("Replanning", COLUMNS);
  const rockfall = load("rockfall");
  const compare = (work, options, peerName, peer, target, rounds) => {
    const course = courseOf(engine, rockfall, options);
    const [ours, theirs] = race([() => ourRun(engine, rockfall, options), peer(course)], { rounds });
    row(`rockfall, ${work}`, ours, peerName, theirs, speedUp(ours, theirs, target));
  };
  const rebuilt = (course) => () => glpkJsRebuilt(course);
  const warm = (course) => () => highsWarm(course);
  const searching = (course) => {
    const finder = pathfinder("A*", course);
    return () => searchEachTick(finder, course);
  };
  compare("`glpk`", { backend: "glpk" }, "`glpk.js`, rebuilt each tick", rebuilt, 100, 5);
  compare("`glpk`", { backend: "glpk" }, "`highs`, one warm model", warm, 15, 15);
  compare("`network`", { backend: "network" }, "`pathfinding` A*, each tick", searching, 1, 301);
  compare("`glpk`", { backend: "glpk" }, "`pathfinding` A*, each tick", searching, 0, 101);
  compare("`glpk`, `basis`", { backend: "glpk", warmStart: "basis" }, "`highs`, one warm model", warm, 0, 15);
  compare("`glpk`, `none`", { backend: "glpk", warmStart: "none" }, "`highs`, one warm model", warm, 0, 5);

  const options = { backend: "glpk" };
  const field = withRocksOnTheRoute(engine, rockField([128, 128]), "anywhere", options);
  const course = courseOf(engine, field, options);
  const worstTick = (run) => () => {
    const { worstMs, costs } = run();
    return { ms: worstMs, costs };
  };
  const [ours, theirs] = race([worstTick(() => ourRun(engine, field, options)), worstTick(() => highsWarm(course))], {
    rounds: 3,
  });
  row(
    `128×128, ${field.events.length} rocks, \`glpk\`: worst tick`,
    ours,
    "`highs`, one warm model",
    theirs,
    speedUp(ours, theirs, 10),
  );
}

export function constraints(engine) {
  heading("Side constraints, tick 0", COLUMNS);
  for (const name of ["marsh-deadline-32", "road-energy"]) {
    const scenario = { ...load(name), maxTicks: 0 };
    const lab = engine.openLab(scenario, 0);
    const text = lab.modelText("lp");
    lab.dispose();
    const [ours, theirs] = race([() => ourRun(engine, scenario), () => highsInteger(text)], { rounds: 3 });
    row(name, ours, "`highs`, the integer program", theirs, speedUp(ours, theirs, 20));
  }
}
