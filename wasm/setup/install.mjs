// Installs what a task needs and the machine lacks.
import { accessSync, constants } from "node:fs";
import { delimiter, join } from "node:path";
import { announce, outputOf, run, SetupError } from "./commands.mjs";
import { unlessCurrent } from "./sources.mjs";

/** @param {string} program */
function onPath(program) {
  return (process.env.PATH ?? "").split(delimiter).some((folder) => {
    try {
      accessSync(join(folder, program), constants.X_OK);
      return true;
    } catch {
      return false;
    }
  });
}

/** @param {string} header */
function hasHeader(header) {
  return outputOf(["cc", "-E", "-o", "/dev/null", "-"], `#include <${header}>`) !== null;
}

function hasFuzzRuntime() {
  const entry = "int LLVMFuzzerTestOneInput(void) { return 0; }";
  return outputOf(["clang", "-fsanitize=fuzzer", "-x", "c", "-o", "/dev/null", "-"], entry) !== null;
}

const BROWSERS = ["chromium", "chromium-browser", "google-chrome", "google-chrome-stable"];

/** Each Debian package, and how to tell that what it provides is here, however it was installed. */
const IS_PRESENT = {
  cmake: () => onPath("cmake"),
  make: () => onPath("make"),
  emscripten: () => onPath("emcmake"),
  gcc: () => onPath("cc"),
  "libc6-dev": () => hasHeader("stdio.h"),
  "libcmocka-dev": () => hasHeader("cmocka.h"),
  "glpk-utils": () => onPath("glpsol"),
  chromium: () => Boolean(process.env.CHROMIUM) || BROWSERS.some(onPath),
  git: () => onPath("git"),
  clang: () => onPath("clang"),
  "libclang-rt-dev": hasFuzzRuntime,
  "clang-format": () => onPath("clang-format"),
  "clang-tidy": () => onPath("clang-tidy"),
  shellcheck: () => onPath("shellcheck"),
};

/** @typedef {keyof typeof IS_PRESENT} SystemPackage */

/** @param {SystemPackage[]} needed */
export function installSystemPackages(needed) {
  const missing = needed.filter((name) => !IS_PRESENT[name]());
  if (missing.length === 0) return;
  const names = missing.join(", ");
  if (!onPath("apt-get")) {
    throw new SetupError(`Install these (named as on Debian) with your package manager, then try again: ${names}`);
  }
  const install = ["apt-get", "install", "--yes", "--no-install-recommends", ...missing];
  const isRoot = process.getuid?.() === 0;
  if (!isRoot && outputOf(["sudo", "--non-interactive", "true"]) === null) {
    const command = `sudo apt-get update && sudo ${install.join(" ")}`;
    throw new SetupError(`This machine lacks ${names}. Run this, then try again:\n\n  ${command}\n`);
  }
  announce(`Installing ${names}`);
  const asRoot = [...(isRoot ? [] : ["sudo", "--non-interactive"]), "env", "DEBIAN_FRONTEND=noninteractive"];
  // One broken third-party repository fails the update, yet the install may well succeed.
  outputOf([...asRoot, "apt-get", "update", "-qq"]);
  run([...asRoot, ...install], { output: "on-failure" });
}

export function installNpmPackages() {
  unlessCurrent({ inputs: ["package-lock.json"], output: "node_modules" }, () => {
    announce("Installing the npm packages");
    run(["npm", "ci", "--include=dev", "--ignore-scripts", "--global=false", "--dry-run=false"]);
  });
}
