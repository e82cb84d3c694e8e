// Lists the checkout's files, and remembers which steps have already seen them.
import { createHash } from "node:crypto";
import { existsSync, mkdirSync, readdirSync, readFileSync, rmSync, statSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { ROOT } from "./commands.mjs";

/**
 * The files at or under some paths, relative to the root.
 * @param {string[]} paths
 * @param {RegExp} [pattern]
 * @returns {string[]}
 */
export function filesUnder(paths, pattern = /./) {
  return paths.flatMap((path) => {
    const stats = statSync(join(ROOT, path), { throwIfNoEntry: false });
    if (!stats?.isDirectory()) return stats && pattern.test(path) ? [path] : [];
    const names = readdirSync(join(ROOT, path)).filter((name) => name !== "node_modules");
    const children = names.sort().map((name) => `${path}/${name}`);
    return filesUnder(children, pattern);
  });
}

/**
 * Does a step, unless its output is there and was made from these very inputs.
 * @param {{ inputs: string[], output: string }} step
 * @param {() => void} make
 */
export function unlessCurrent({ inputs, output }, make) {
  const hash = createHash("sha256");
  for (const file of filesUnder(inputs)) hash.update(`${file}\0`).update(readFileSync(join(ROOT, file)));
  const fingerprint = hash.digest("hex");
  const stamp = join(ROOT, "build/stamps", output.replaceAll("/", "-"));
  if (existsSync(join(ROOT, output)) && existsSync(stamp) && readFileSync(stamp, "utf8") === fingerprint) return;
  rmSync(stamp, { force: true });
  make();
  mkdirSync(dirname(stamp), { recursive: true });
  writeFileSync(stamp, fingerprint);
}
