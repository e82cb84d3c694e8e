// Installs what a task needs and the machine lacks.
import { spawnSync } from "node:child_process";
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
/** Elsewhere the WebKit tests are skipped, with a note. */
const HAS_WEBKIT_GTK = process.platform === "linux";
/** A machine that has just booted may be installing its updates. */
const LOCK_PATIENCE_S = 900;
const LOCK_RETRY_S = 2;

/** Each Debian package, and how to tell that what it provides is here, however it was installed. */
const IS_PRESENT = {
  cmake: () => onPath("cmake"),
  make: () => onPath("make"),
  emscripten: () => onPath("emcmake"),
  gcc: () => onPath("cc"),
  "libc6-dev": () => hasHeader("stdio.h"),
  "libcmocka-dev": () => hasHeader("cmocka.h"),
  "glpk-utils": () => onPath("glpsol"),
  // A whole browser will do where the shell is not to be had, though it takes far longer to open a page.
  "chromium-headless-shell": () =>
    Boolean(process.env.CHROMIUM) ||
    onPath("chromium-headless-shell") ||
    (BROWSERS.some(onPath) && !outputOf(["apt-cache", "show", "chromium-headless-shell"])),
  "firefox-esr": () => Boolean(process.env.FIREFOX) || onPath("firefox-esr") || onPath("firefox"),
  "webkit2gtk-driver": () => !HAS_WEBKIT_GTK || onPath("WebKitWebDriver"),
  xvfb: () => !HAS_WEBKIT_GTK || onPath("Xvfb"),
  xauth: () => !HAS_WEBKIT_GTK || onPath("xauth"),
  "coinor-cbc": () => onPath("cbc"),
  "poppler-utils": () => onPath("pdftoppm"),
  "liblemon-utils": () => onPath("dimacs-solver"),
  git: () => onPath("git"),
  clang: () => onPath("clang"),
  "libclang-rt-dev": hasFuzzRuntime,
  "clang-format": () => onPath("clang-format"),
  "clang-tidy": () => onPath("clang-tidy"),
  shellcheck: () => onPath("shellcheck"),
};

/** @typedef {keyof typeof IS_PRESENT} SystemPackage */

/**
 * Runs apt-get, again and again while another program holds one of its locks. Its own DPkg::Lock::Timeout waits for
 * only one of the three.
 * @param {string[]} command
 * @returns {string | null} What it printed, if it failed.
 */
function runApt([program, ...args]) {
  for (let waited = 0; ; waited += LOCK_RETRY_S) {
    const env = { ...process.env, LC_ALL: "C" };
    const child = spawnSync(program, args, { env, encoding: "utf8", maxBuffer: Number.POSITIVE_INFINITY });
    if (child.status === 0) return null;
    const printed = child.error?.message ?? child.stdout + child.stderr;
    if (!printed.includes("Could not get lock")) return printed;
    if (waited >= LOCK_PATIENCE_S) throw new SetupError(`${printed}\napt is still in use. Try again when it is free.`);
    if (waited === 0) announce("Waiting for another program to finish with apt");
    Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 1000 * LOCK_RETRY_S);
  }
}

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
  runApt([...asRoot, "apt-get", "update", "-qq"]);
  const failure = runApt([...asRoot, ...install]);
  if (failure !== null) throw new SetupError(`${failure}\napt-get could not install ${names}.`);
}

export function installNpmPackages() {
  unlessCurrent({ inputs: ["package-lock.json"], output: "node_modules" }, () => {
    announce("Installing the npm packages");
    run(["npm", "ci", "--include=dev", "--ignore-scripts", "--global=false", "--dry-run=false"]);
  });
}
