import assert from "node:assert/strict";
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { createRequire } from "node:module";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { after, test } from "node:test";
import { pathToFileURL } from "node:url";
import { cellIndex, checkScenario, loadEngine } from "buggy-planner";
import { channelsOf, PALETTES, renderCsv, renderReport } from "buggy-planner/report";
import { decode as decodePng } from "fast-png";
import { assertAccessible, eventually, useSite } from "./harness.mjs";
import { pointsOf, ROCKFALL, SERPENTINE, tracesIn } from "./plots.mjs";

const site = useSite();
const engine = await loadEngine();
const plotlySource = readFileSync(createRequire(import.meta.url).resolve("plotly.js-cartesian-dist-min"), "utf8");
const folder = mkdtempSync(join(tmpdir(), "buggy-exports-"));
after(() => rmSync(folder, { recursive: true }));

async function save(page, format) {
  await page.getByRole("button", { name: "Save" }).press("Enter");
  const entry = page.getByRole("button", { name: new RegExp(`^(Run|Tick) .* ${format}$`), disabled: false });
  const [download] = await Promise.all([page.waitForEvent("download"), entry.press("Enter")]);
  const path = join(folder, download.suggestedFilename());
  await download.saveAs(path);
  return { name: download.suggestedFilename(), url: pathToFileURL(path).href, bytes: readFileSync(path) };
}

function packed(dimensions, run) {
  const pack = (cells) => Int32Array.from(cells, (cell) => cellIndex(dimensions, cell));
  const frames = run.frames.map((f) => ({ ...f, path: pack(f.path), added: pack(f.added), removed: pack(f.removed) }));
  return { ...run, frames };
}

test("the page's JSON is Node's run, and its HTML and CSV are byte for byte what Node makes of that", async (t) => {
  const input = { ...ROCKFALL, tickMs: 600_000 };
  const page = await site.open(t, { scenario: input });
  const json = await save(page, "JSON");
  assert.equal(json.name, "rockfall-at-tick-5-run.json");
  const run = JSON.parse(json.bytes);
  const untimed = (value) => JSON.stringify(value, (key, field) => (key === "solveMs" ? undefined : field));
  assert.deepEqual(JSON.parse(untimed(run)), JSON.parse(untimed(engine.run(input))));

  const { scenario } = checkScenario(input);
  const packedRun = packed([24, 24], run);
  assert.ok(String((await save(page, "HTML")).bytes) === renderReport(engine, scenario, packedRun, plotlySource));
  assert.equal(String((await save(page, "CSV")).bytes), renderCsv([24, 24], packedRun.frames));
  await page.getByRole("button", { name: "Save" }).click();
  await assertAccessible(page);
});

for (const yAxis of ["up", "down"]) {
  test(`a PNG shows the selected tick, with y ${yAxis}`, async (t) => {
    const scenario = {
      version: 1,
      grid: { dimensions: [6, 4], yAxis },
      start: [0, 2],
      goal: [5, 2],
      events: [{ tick: 2, add: [{ cells: [[0, 0]] }] }],
    };
    const png = await save(await site.open(t, { scenario, tick: 2 }), "PNG");
    assert.equal(png.name, "scenario-tick-2.png");
    const { data, width, height, channels } = decodePng(png.bytes);
    const orange = channelsOf(PALETTES.light.newObstacle);
    const isOrange = (y) =>
      orange.every((value, i) => data[(y * width + Math.floor(width / 8)) * channels + i] === value);
    assert.deepEqual(
      [0.22, 0.82].map((share) => isOrange(Math.floor(height * share))),
      [yAxis === "down", yAxis === "up"],
    );
  });
}

test("markup in a name or a description stays text in every export", async (t) => {
  const name = '=1+1 <a href="#x">a</a><br><b>b</b> &lt; & $x$ %{y}';
  const description = '</p></script><img src=x onerror="document.title=1">';
  const page = await site.open(t, { scenario: { ...ROCKFALL, name, description } });
  const [svg, html, csv] = [await save(page, "SVG"), await save(page, "HTML"), await save(page, "CSV")];
  assert.match(svg.name, /^[a-z0-9-]+\.svg$/);
  assert.doesNotMatch(String(csv.bytes), /[<=]/);

  await page.goto(svg.url);
  assert.equal(await page.locator("parsererror, a, .gtitle *").count(), 0);
  assert.equal(await page.locator(".gtitle").textContent(), name);
  assert.equal(await page.locator(".gtitle-subtitle").textContent(), "Tick 0 · optimal, cost 33.21");

  await page.goto(html.url);
  await page.locator("figure .js-plotly-plot").first().waitFor();
  assert.equal(await page.locator("h1").textContent(), name);
  assert.equal(await page.locator(".description").textContent(), description);
  assert.equal(await page.locator("img, header a").count(), 0);
});

async function openReport(t, input, options) {
  const { scenario } = checkScenario(input);
  const path = join(folder, "report.html");
  writeFileSync(path, renderReport(engine, scenario, engine.runPacked(scenario), plotlySource));
  // The site itself stays out of it: going offline would cut off whatever it was still fetching.
  const blank = { contentType: "text/html", body: '<link rel="icon" href="data:,">' };
  const prepare = (context) => context.route(site.url, (route) => route.fulfill(blank));
  const page = await site.open(t, { ...options, prepare, wait: false });
  await page.context().setOffline(true);
  await page.goto(pathToFileURL(path).href);
  return page;
}

test("a report works offline, in both themes and on a phone, and can show only the changes of plan", async (t) => {
  const page = await openReport(t, ROCKFALL, { viewport: { width: 390, height: 844 } });
  for (const theme of ["dark", "light"]) {
    await page.emulateMedia({ colorScheme: theme });
    const first = page.locator("figure").first();
    await eventually(async () => assert.equal((await tracesIn(first)).Plan.line.color, PALETTES[theme].plan));
    await assertAccessible(page);
  }
  assert.equal(await page.evaluate(() => document.documentElement.scrollWidth), 390);
  await page.getByLabel("Only where the plan changed").press("Space");
  assert.deepEqual(await page.locator("figure:visible b").allTextContents(), ["Tick 0", "Tick 5"]);
  assert.ok((await tracesIn(page.locator("figure").nth(5)))["Old plan"].visible);
});

test("a report draws every subplot, in light colours, before it is printed", async (t) => {
  const page = await openReport(t, ROCKFALL, { colorScheme: "dark", viewport: { width: 390, height: 400 } });
  const printed = await page.evaluate(() => {
    dispatchEvent(new Event("beforeprint"));
    const drawn = [...document.querySelectorAll(".map")].filter((map) => map.querySelector("image"));
    return drawn.map(({ data }) => data.find(({ name }) => name === "Plan").line.color);
  });
  assert.deepEqual(printed, Array(30).fill(PALETTES.light.plan));
});

test("a long report draws only the subplots in view, in any order", async (t) => {
  const page = await openReport(t, SERPENTINE);
  const { frames } = engine.runPacked(SERPENTINE);
  assert.equal(await page.locator("figure").count(), frames.length);
  for (const tick of [frames.length - 1, 1000, 1549, 0]) {
    const figure = page.locator("figure").nth(tick);
    await figure.scrollIntoViewIfNeeded();
    await figure.locator("svg").first().waitFor();
    assert.deepEqual(pointsOf((await tracesIn(figure)).Buggy), [frames[tick].cell]);
    assert.ok((await page.locator("figure:has(svg)").count()) <= 60);
  }
});
