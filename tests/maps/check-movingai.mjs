// Checks each Moving AI map in a folder against the published lengths in its .scen or .3dscen file.
//
//     node tests/maps/check-movingai.mjs FOLDER [options of `buggy scen`]
import { existsSync, readdirSync } from "node:fs";
import { join } from "node:path";
import { buggy } from "../cli/command.mjs";

const [folder, ...options] = process.argv.slice(2);
const names = folder && existsSync(folder) ? readdirSync(folder).filter((name) => /\.(3d)?map$/.test(name)) : [];
if (names.length === 0) {
  console.error(
    "Name a folder that holds Moving AI maps: NAME.map, and NAME.map.scen beside it, or the same with 3dmap and 3dscen.",
  );
  process.exitCode = 2;
}

for (const name of names) {
  const map = join(folder, name);
  process.stdout.write(name.padEnd(22));
  const queries = `${map}.${name.endsWith(".3dmap") ? "3dscen" : "scen"}`;
  if (buggy(["scen", map, queries, ...options], { stdio: "inherit" }).status !== 0) process.exitCode = 1;
}
