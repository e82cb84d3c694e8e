// A run as one self-contained HTML page.

import { toneColors, type WorldSource } from "../look/ground.ts";
import { groundLegend, routeLegend } from "../look/legend.ts";
import { PALETTES, type Palette } from "../look/palette.ts";
import { Scenes } from "../look/scene.ts";
import { escapeHtml, formatCost, summaryFacts, titleOf } from "../look/wording.ts";
import type { PackedFrame, PackedRun } from "../run.ts";
import type { Scenario } from "../scenario-schema.ts";
import type { Figure } from "./figure.ts";
import { aspectOf, frameFigure } from "./frame-figure.ts";
import { type Patch, patchBetween } from "./patch.ts";
import { reportStyle } from "./report-style.ts";
import { VIEWER_SOURCE } from "./report-viewer.ts";
import { costFigure } from "./run-figures.ts";

const NO_NETWORK = "default-src 'none'; script-src 'unsafe-inline'; style-src 'unsafe-inline'; img-src data: blob:";

/**
 * A page with the run's summary and a Plotly subplot for each tick. The same arguments give the same text everywhere.
 * `scenario` is a checked one, and `plotlySource` the text of Plotly's cartesian bundle.
 */
export function renderReport(engine: WorldSource, scenario: Scenario, run: PackedRun, plotlySource: string): string {
  const { frames, summary, warnings } = run;
  const { patches, tones } = subplots(engine, scenario, frames);
  const chart = frames.length > 1 ? costFigure(frames, PALETTES.light) : null;
  const title = escapeHtml(titleOf(scenario));
  const facts = summaryFacts(frames, summary).map(([label, value]) => `<div><dt>${label}</dt><dd>${value}</dd></div>`);
  const data = JSON.stringify({ patches, chart, darkColors: darkColors() }).replaceAll("<", "\\u003c");
  return `<!doctype html>
<html lang="en">
<head>
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<meta http-equiv="Content-Security-Policy" content="${NO_NETWORK}">
<link rel="icon" href="data:,">
<title>${title} · buggy-planner</title>
<style>
${reportStyle(aspectOf(scenario.grid))}
</style>
</head>
<body>
<header>
<h1>${title}</h1>
${scenario.description ? `<p class="description">${escapeHtml(scenario.description)}</p>` : ""}
<p class="note">${describeGrid(scenario)}</p>
${warnings.map((warning) => `<p class="note">Warning: ${escapeHtml(warning)}</p>`).join("\n")}
</header>
<main>
<div class="overview">
<dl>${facts.join("")}</dl>
${chart ? '<section><h2>Remaining cost</h2><div id="chart" role="img" aria-label="Remaining cost by tick"></div></section>' : ""}
</div>
${frames.length ? sheet(scenario, frames, tones) : "<p>The buggy starts on its goal, so the run has no frames.</p>"}
</main>
<footer>Made with buggy-planner, free software under the GNU General Public License, version 3 or later.
This page contains Plotly.js, © Plotly, Inc., under the MIT licence.</footer>
<script type="application/json" id="run">${data}</script>
<script>${plotlySource.replace(/<(?=\/script|!--)/gi, "\\x3c")}</script>
<script type="module">
${VIEWER_SOURCE}
</script>
</body>
</html>
`;
}

function subplots(engine: WorldSource, scenario: Scenario, frames: readonly PackedFrame[]) {
  const scenes = new Scenes(engine, scenario, frames);
  const patches: Patch[] = [];
  const seen = new Uint8Array(256);
  let before: Figure | null = null;
  for (let index = 0; index < frames.length; index++) {
    const scene = scenes.at(index);
    const figure = frameFigure(scene, PALETTES.light);
    patches.push(patchBetween(before, figure) ?? {});
    for (let pixel = 0; pixel < scene.tones.length; pixel++) seen[scene.tones[pixel]] = 1;
    before = figure;
  }
  return { patches, tones: new Set([...seen.keys()].filter((tone) => seen[tone])) };
}

function describeGrid({ grid: { dimensions }, constraints: { deadline, energy } }: Scenario): string {
  return [
    `${dimensions.join(" × ")} cells${dimensions.length > 2 ? ", projected onto x and y" : ""}`,
    ...(deadline === undefined ? [] : [`deadline ${deadline}`]),
    ...(energy === undefined ? [] : [`energy budget ${energy}`]),
  ].join(" · ");
}

function sheet(scenario: Scenario, frames: readonly PackedFrame[], tones: ReadonlySet<number>): string {
  const [light, dark] = [PALETTES.light, PALETTES.dark].map((palette) => [
    ...routeLegend(scenario, frames, palette),
    ...groundLegend(tones, palette),
  ]);
  const keys = light.map(
    ({ label, color, mark }, i) =>
      `<li><span class="key ${mark}" style="--light:${color};--dark:${dark[i].color}"></span>${label}</li>`,
  );
  return `<div class="bar">
<h2>Frames</h2>
<ul class="legend" aria-label="Legend">${keys.join("")}</ul>
<label><input type="checkbox" id="changes" autocomplete="off"> Only where the plan changed</label>
</div>
<noscript><p>The plots need JavaScript.</p></noscript>
<div class="frames">
${frames.map(card).join("\n")}
</div>`;
}

function card({ tick, status, cost, planChanged, message }: PackedFrame): string {
  const caption = `<b>Tick ${tick}</b> <span class="${status}">${status}</span> ${cost === null ? "" : formatCost(cost)}`;
  const remark = message ? `<p>${escapeHtml(message)}</p>` : "";
  return `<figure${planChanged ? ' class="changed"' : ""}><figcaption>${caption}</figcaption><div class="map"></div>${remark}</figure>`;
}

/** Figures are stored once, in light colours. The viewer swaps each for its dark counterpart. */
function darkColors(): Record<string, string> {
  const colorsOf = (palette: Palette) => JSON.stringify([palette, toneColors(palette)]).match(/#[0-9a-f]{6}/g) ?? [];
  const dark = colorsOf(PALETTES.dark);
  // Reversed, so that of two roles with one light colour the first decides.
  return Object.fromEntries(
    colorsOf(PALETTES.light)
      .map((color, i) => [color, dark[i]])
      .reverse(),
  );
}
