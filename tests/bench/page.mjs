// Measures the built page in Chromium: npm run bench:page [-- LARGE.json]
// LARGE.json is a 2-D scenario to use as the large map, such as one from `buggy convert`. docs/page.md has the method.
import { readFileSync } from "node:fs";
import { cpus, loadavg } from "node:os";
import { join } from "node:path";
import { gzipSync } from "node:zlib";
import { hashFor, launchChromium, readScenario, SITE_FOLDER, serveSite, solved } from "../browser/harness.mjs";
import { button, pixelsOf } from "../browser/studio.mjs";

const FRAME_MS = 1000 / 60;
const server = await serveSite();
const browser = await launchChromium();

/** Runs in the page before its own scripts. */
function installProbes() {
  const probes = { latencies: [], tasks: [], frames: [], mostPlots: 0, firstSolved: 0 };
  globalThis.probes = probes;
  // Only the oldest input that has not been answered yet counts, so a page that falls behind cannot look quick.
  const noteInput = ({ type, buttons, timeStamp }) => {
    if (type === "click" || buttons) probes.unanswered ??= timeStamp;
  };
  for (const type of ["pointerrawupdate", "click"]) addEventListener(type, noteInput, { capture: true });
  addEventListener("pointerdown", () => delete probes.unanswered, { capture: true });
  addEventListener("keydown", () => delete probes.unanswered, { capture: true });
  // The attribute turns to "solved" once the new ground and the new route have been drawn.
  new MutationObserver(() => {
    if (!document.querySelector('.app[data-run="solved"]')) return;
    probes.firstSolved ||= performance.now();
    if (probes.unanswered) probes.latencies.push(performance.now() - probes.unanswered);
    delete probes.unanswered;
  }).observe(document, { subtree: true, attributeFilter: ["data-run"] });
  new PerformanceObserver((list) => probes.tasks.push(...list.getEntries().map(({ duration }) => duration))).observe({
    type: "longtask",
  });
}

async function open(state, { wait = true } = {}) {
  const page = await browser.newPage({ viewport: { width: 1440, height: 900 } });
  page.setDefaultTimeout(120_000);
  await page.addInitScript(installProbes);
  await page.goto(server.url + hashFor(state));
  if (wait) await solved(page);
  return page;
}

/** Waits until every subplot in view is drawn. */
async function plotsDrawn(page) {
  await page.waitForFunction(() => {
    const cards = [...document.querySelectorAll(".frame-card")];
    return cards.length > 0 && cards.every((card) => card.querySelector(".main-svg"));
  });
}

/** What the probes saw while `act` ran. */
async function during(page, act) {
  await page.evaluate(() => {
    Object.assign(probes, { latencies: [], tasks: [], frames: [], mostPlots: 0 });
    let last;
    const onFrame = (now) => {
      if (last) probes.frames.push(now - last);
      last = now;
      probes.mostPlots = Math.max(probes.mostPlots, document.getElementsByClassName("js-plotly-plot").length);
      probes.request = requestAnimationFrame(onFrame);
    };
    probes.request = requestAnimationFrame(onFrame);
  });
  await act();
  return page.evaluate(() => {
    cancelAnimationFrame(probes.request);
    return probes;
  });
}

function spread(values) {
  const sorted = values.toSorted((a, b) => a - b);
  const at = (share) => sorted[Math.floor(share * (sorted.length - 1))].toFixed(1);
  return `median ${at(0.5)} ms, 95th percentile ${at(0.95)} ms (${values.length})`;
}

function longTasks({ tasks }) {
  return tasks.length ? `${tasks.length}, the longest ${Math.max(...tasks).toFixed(0)} ms` : "none";
}

function report(name, value) {
  console.log(`  ${name.padEnd(38)} ${value}`);
}

/** Drags through pixels, one a frame or as fast as the page takes them. */
async function sweep(page, pixels, { button: pressed = "left" } = {}) {
  await page.mouse.move(...pixels[0]);
  await page.mouse.down({ button: pressed });
  for (const pixel of pixels.slice(1)) {
    const began = performance.now();
    await page.mouse.move(...pixel);
    await new Promise((resolve) => setTimeout(resolve, Math.max(0, began + FRAME_MS - performance.now())));
  }
  await page.mouse.up({ button: pressed });
}

function line([x0, y0], [x1, y1], steps) {
  return Array.from({ length: steps + 1 }, (_, i) => [x0 + ((x1 - x0) * i) / steps, y0 + ((y1 - y0) * i) / steps]);
}

async function scrub(page, steps) {
  const { x, y, width, height } = await page.getByRole("slider", { name: "Timeline" }).boundingBox();
  await sweep(page, line([x + 9, y + height / 2], [x + width - 9, y + height / 2], steps));
}

async function firstLoad() {
  console.log("First load");
  const page = await browser.newPage({ viewport: { width: 1440, height: 900 } });
  const requests = [];
  page.context().on("request", (request) => requests.push(request));
  await page.addInitScript(installProbes);
  await page.goto(server.url);
  await plotsDrawn(page);
  const { origin, firstSolved } = await page.evaluate(() => ({ origin: performance.timeOrigin, ...probes }));
  const kilobytes = (chosen) => {
    const names = new Set(
      chosen.map((request) => request.url().split("#")[0].slice(server.url.length) || "index.html"),
    );
    const sizes = [...names].map((name) => gzipSync(readFileSync(join(SITE_FOLDER, name))).length);
    return `${(sizes.reduce((a, b) => a + b) / 1000).toFixed(0)} KB in ${names.size} files`;
  };
  const early = requests.filter((request) => request.timing().startTime < origin + firstSolved);
  report("gzipped, until the route is drawn", kilobytes(early));
  report("gzipped, with the subplots", kilobytes(requests));
  report("time until the route is drawn", `${firstSolved.toFixed(0)} ms`);
  await page.close();
}

async function drawing() {
  console.log("Drawing on rockfall, 24 × 24, with the subplots open");
  const scenario = readScenario("rockfall");
  const page = await open({ scenario });
  await plotsDrawn(page);
  const pixel = await pixelsOf(page, scenario.grid);
  const seen = await during(page, async () => {
    // Each wall lies across the route and leaves a way round, so that every move is answered by a whole new run.
    for (const y of [4, 6, 8, 12, 14, 15, 17, 18]) {
      await sweep(page, line([22, y], [2, y], 20).map(pixel));
      await solved(page);
      await page.keyboard.press("Control+z");
    }
  });
  report("pointer move to redrawn route", spread(seen.latencies));
  report("tasks over 50 ms", longTasks(seen));
  await page.close();
}

async function slowSolve() {
  console.log("Drawing on 128 × 128 while GLPK solves it cold");
  const solver = { backend: "glpk", warmStart: "none" };
  const scenario = { version: 1, grid: { dimensions: [128, 128] }, start: [0, 0], goal: [127, 127], solver };
  const page = await open({ scenario: { ...scenario, tickMs: 600_000 }, params: { v: "solver" } }, { wait: false });
  await page.getByRole("progressbar", { name: "Solving" }).waitFor();
  const pixel = await pixelsOf(page, scenario.grid);
  const seen = await during(page, () => sweep(page, line([20, 100], [100, 20], 120).map(pixel)));
  report("time between frames", spread(seen.frames));
  report("tasks over 50 ms", longTasks(seen));
  const switched = await during(page, async () => {
    await button(page, "Tree").click();
    await solved(page);
  });
  report("an edit, until its whole run is in", `${switched.latencies[0].toFixed(0)} ms`);
  await page.close();
}

async function longRun() {
  console.log("A run of 2,000 frames");
  const obstacles = Array.from({ length: 21 }, (_, i) => ({
    box: [
      [i % 2, 2 * i + 1],
      [94 + (i % 2), 2 * i + 1],
    ],
  }));
  const scenario = { version: 1, grid: { dimensions: [96, 43] }, start: [0, 0], goal: [60, 40], obstacles };
  const page = await open({ scenario });
  await plotsDrawn(page);
  report("frames", await page.locator(".frame-card").first().getAttribute("aria-setsize"));
  const scrubbed = await during(page, () => scrub(page, 240));
  report("scrubbing: time between frames", spread(scrubbed.frames));
  report("scrubbing: tasks over 50 ms", longTasks(scrubbed));
  await page.locator(".sheet-cards").hover();
  const scrolled = await during(page, async () => {
    for (let turn = 0; turn < 240; turn++) await page.mouse.wheel(0, -120);
  });
  report("scrolling: time between frames", spread(scrolled.frames));
  report("scrolling: tasks over 50 ms", longTasks(scrolled));
  const rested = await during(page, () => plotsDrawn(page));
  report("most plots alive", Math.max(...[scrubbed, scrolled, rested].map(({ mostPlots }) => mostPlots)));
  await page.close();
}

/** Rows of shelves, the size of a warehouse's occupancy map. */
function shelves() {
  const shelf = ".".repeat(60) + ("#".repeat(160) + ".".repeat(60)).repeat(4);
  const rows = Array.from({ length: 1674 }, (_, y) => (y % 120 > 80 ? shelf : ""));
  return { version: 1, grid: { dimensions: [1006, 1674] }, start: [20, 20], goal: [980, 1650], obstacles: [{ rows }] };
}

async function largeMap(file) {
  const scenario = file ? JSON.parse(readFileSync(file, "utf8")) : shelves();
  const [columns, rows] = scenario.grid.dimensions;
  console.log(`${file ?? "Generated shelves"}, ${columns} × ${rows}`);
  const page = await open({ scenario });
  report("time until the whole run is drawn", `${await page.evaluate(() => probes.firstSolved.toFixed(0))} ms`);
  await plotsDrawn(page);
  const pixel = await pixelsOf(page, scenario.grid);
  const across = line(pixel([columns * 0.2, rows * 0.55]), pixel([columns * 0.8, rows * 0.45]), 120);
  const measure = async (name, act) => {
    const seen = await during(page, act);
    report(`${name}: time between frames`, spread(seen.frames));
    report(`${name}: tasks over 50 ms`, longTasks(seen));
  };
  await page.getByRole("slider", { name: "Size" }).fill("10");
  await measure("drawing", () => sweep(page, across));
  await solved(page);
  await measure("scrubbing", () => scrub(page, 120));
  await button(page, "Zoom in").click();
  await measure("panning", () => sweep(page, across, { button: "right" }));
  await page.close();
}

try {
  console.log(
    `Chromium ${browser.version()}, ${cpus().length} × ${cpus()[0].model}, load ${loadavg()[0].toFixed(1)}\n`,
  );
  for (const part of [firstLoad, drawing, slowSolve, longRun]) await part();
  await largeMap(process.argv[2]);
} finally {
  await browser.close();
  server.close();
}
