// Runs the built command line as a user would.
import { spawn, spawnSync } from "node:child_process";
import { once } from "node:events";
import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";
import { createInterface } from "node:readline";
import { fileURLToPath } from "node:url";

export const ROOT = fileURLToPath(new URL("../..", import.meta.url));
export const MAIN = join(ROOT, "dist/cli/main.js");

export const gallery = (name) => join(ROOT, "scenarios", `${name}.json`);

/** Runs `buggy` to its end. */
export function buggy(args, options = {}) {
  return spawnSync(process.execPath, [MAIN, ...args], { encoding: "utf8", maxBuffer: 1 << 28, ...options });
}

/** Starts a program to talk to line by line. It is stopped when the test ends. */
export function converse(t, [program, ...args], options = {}) {
  const child = spawn(program, args, options);
  t.after(() => child.kill());
  let stderr = "";
  child.stderr.on("data", (chunk) => {
    stderr += chunk;
  });
  // A program that has ended takes no more input, which is no fault of the test's.
  child.stdin.on("error", () => {});
  const lines = createInterface({ input: child.stdout })[Symbol.asyncIterator]();
  const ended = once(child, "close").then(([status]) => ({ status, stderr }));
  return { child, ended, nextLine: async () => (await lines.next()).value };
}

export const startBuggy = (t, args) => converse(t, [process.execPath, MAIN, ...args]);

/** A temporary folder that holds these files, and lasts as long as the test. */
export function folderWith(t, files = {}) {
  const folder = mkdtempSync(join(tmpdir(), "buggy test "));
  t.after(() => rmSync(folder, { recursive: true, force: true }));
  for (const [name, contents] of Object.entries(files)) {
    mkdirSync(dirname(join(folder, name)), { recursive: true });
    writeFileSync(join(folder, name), contents);
  }
  return folder;
}

/** An empty field, as JSON. */
export function field(width, height, more = {}) {
  const grid = { dimensions: [width, height] };
  return JSON.stringify({ version: 1, grid, start: [0, 0], goal: [width - 1, height - 1], ...more });
}
