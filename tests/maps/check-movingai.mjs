// Checks each Moving AI map in a folder against the published lengths in its .scen file.
//
//     node tests/maps/check-movingai.mjs FOLDER [options of `buggy scen`]
import { existsSync, readdirSync } from "node:fs";
import { join } from "node:path";
import { buggy } from "../cli/command.mjs";

const [folder, ...options] = process.argv.slice(2);
const names = folder && existsSync(folder) ? readdirSync(folder).filter((name) => name.endsWith(".map")) : [];
if (names.length === 0) {
  console.error("Name a folder that holds Moving AI maps: NAME.map, and NAME.map.scen beside it.");
  process.exitCode = 2;
}

for (const name of names) {
  const map = join(folder, name);
  process.stdout.write(name.padEnd(22));
  if (buggy(["scen", map, `${map}.scen`, ...options], { stdio: "inherit" }).status !== 0) process.exitCode = 1;
}
