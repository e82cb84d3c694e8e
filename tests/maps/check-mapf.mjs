// Plans fleets on a map of the multi-agent benchmarks, against optima that LEMON's network simplex found.
//
//     node tests/maps/check-mapf.mjs FOLDER
import { existsSync } from "node:fs";
import { join } from "node:path";
import { buggy } from "../cli/command.mjs";

/** The cost at tick 0 with no diagonals, by the number of buggies. */
const EXPECTED = { 10: 110, 50: 286, 200: 625 };
const NAMES = ["random-32-32-20.map", "random-32-32-20-random-1.scen"];

const files = NAMES.map((name) => join(process.argv[2] ?? "", name));
if (!files.every(existsSync)) {
  console.error(`Name a folder that holds ${NAMES.join(" and ")}.`);
  process.exit(2);
}

for (const [agents, expected] of Object.entries(EXPECTED)) {
  const { stdout, stderr } = buggy(["scen", ...files, "--agents", agents, "--diagonals", "never", "--json"]);
  const { status, cost } = JSON.parse(stdout || "{}");
  console.log(
    `${agents} buggies: ${status} at ${cost}${cost === expected ? "" : `, but expected ${expected} ${stderr}`}`,
  );
  if (status !== "optimal" || cost !== expected) process.exitCode = 1;
}
