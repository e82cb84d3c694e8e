// npm run bench -- [--maps FOLDER] [PART…]
// Runs the wasm build beside its peers, stops if any cost disagrees, and prints Markdown tables.
import { cpus } from "node:os";
import { parseArgs } from "node:util";
import { loadEngine } from "buggy-planner";
import { longRuns, queries } from "./maps.mjs";
import { constraints, replanning } from "./replanning.mjs";
import { scale } from "./scale.mjs";

const PARTS = { replanning, constraints, queries, "long-runs": longRuns, scale };
const NEED_MAPS = [queries, longRuns];

const { values, positionals } = parseArgs({ options: { maps: { type: "string" } }, allowPositionals: true });
const unknown = positionals.find((name) => !Object.hasOwn(PARTS, name));
if (unknown) {
  console.error(`There is no part "${unknown}". The parts are: ${Object.keys(PARTS).join(", ")}.`);
  process.exit(2);
}

console.log(`Node ${process.version}, ${cpus().length} × ${cpus()[0]?.model}`);
const engine = await loadEngine();
for (const name of positionals.length > 0 ? positionals : Object.keys(PARTS)) {
  if (values.maps || !NEED_MAPS.includes(PARTS[name])) await PARTS[name](engine, values.maps);
  else console.log(`\nSkipped ${name}: give --maps a folder of Moving AI .map and .map.scen files.`);
}
