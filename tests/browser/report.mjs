// Opening an exported report as its reader would: from a disk, with no network.
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { createRequire } from "node:module";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { renderReport } from "buggy-planner/report";
import { engine, solve } from "../report/runs.mjs";

export const plotlySource = readFileSync(
  createRequire(import.meta.url).resolve("plotly.js-cartesian-dist-min"),
  "utf8",
);

export async function openReport(site, t, input, options) {
  const { scenario, run } = solve(input);
  const folder = mkdtempSync(join(tmpdir(), "buggy-report-"));
  t.after(() => rmSync(folder, { recursive: true }));
  const path = join(folder, "report.html");
  writeFileSync(path, renderReport(engine, scenario, run, plotlySource));
  // The site itself stays out of it: going offline would cut off whatever it was still fetching.
  const blank = { contentType: "text/html", body: '<link rel="icon" href="data:,">' };
  const prepare = (context) => context.route(site.url, (route) => route.fulfill(blank));
  const page = await site.open(t, { ...options, prepare, wait: false });
  await page.context().setOffline(true);
  await page.goto(pathToFileURL(path).href);
  return page;
}
