// The script inside a report. It is kept as text, so that no compiler or minifier touches it and the page and the
// command line write the same bytes.
import { APPLY_PATCH_SOURCE } from "./patch.ts";

export const VIEWER_SOURCE = `${APPLY_PATCH_SOURCE}

const { patches, chart, darkColors } = JSON.parse(document.getElementById("run").textContent);
const boxes = [...document.querySelectorAll(".map")];
const tickOf = new Map(boxes.map((box, tick) => [box, tick]));
const darkScheme = matchMedia("screen and (prefers-color-scheme: dark)");
// Read only here and on a change: in Chromium, a read in between can swallow the event.
let screenIsDark = darkScheme.matches;
const MOST_PRINTED = 240;

// checkpoints[k] is the figure before patch k * STRIDE.
const STRIDE = 50;
const checkpoints = [null];
function figureAt(tick) {
  const nearest = Math.min(Math.floor(tick / STRIDE), checkpoints.length - 1);
  let figure = checkpoints[nearest];
  for (let i = nearest * STRIDE; i <= tick; i++) {
    if (i % STRIDE === 0) checkpoints[i / STRIDE] = figure;
    figure = applyPatch(figure, patches[i]);
  }
  return figure;
}

function plot(box, figure, dark, config) {
  const text = JSON.stringify(figure);
  const { data, layout } = JSON.parse(dark ? text.replace(/#[0-9a-f]{6}/g, (hex) => darkColors[hex] ?? hex) : text);
  Plotly.newPlot(box, data, layout, { displayModeBar: false, ...config });
}

const drawn = new Set();
const waiting = new Set();
let timer = 0;
function draw(box, dark) {
  plot(box, figureAt(tickOf.get(box)), dark, { staticPlot: true });
  drawn.add(box);
}
function drawNext() {
  const [box] = waiting;
  timer = waiting.delete(box) ? setTimeout(drawNext) : 0;
  if (box) draw(box, screenIsDark);
}

const observer = new IntersectionObserver((entries) => {
  for (const { target, isIntersecting } of entries) {
    if (isIntersecting) waiting.add(target);
    else {
      waiting.delete(target);
      if (drawn.delete(target)) Plotly.purge(target);
    }
  }
  timer ||= setTimeout(drawNext);
}, { rootMargin: "300px" });

function drawChart(dark) {
  if (chart) plot(document.getElementById("chart"), chart, dark, {});
}
function refresh() {
  drawChart(screenIsDark);
  observer.disconnect();
  for (const box of boxes) observer.observe(box);
}

document.getElementById("changes")?.addEventListener("change", ({ target }) => {
  document.body.classList.toggle("only-changes", target.checked);
});
let width = innerWidth;
addEventListener("resize", () => {
  if (width !== innerWidth) refresh();
  width = innerWidth;
});
darkScheme.addEventListener("change", ({ matches }) => {
  screenIsDark = matches;
  refresh();
});
addEventListener("beforeprint", () => {
  drawChart(false);
  for (const box of boxes.filter((box) => box.offsetParent).slice(0, MOST_PRINTED)) draw(box, false);
});
addEventListener("afterprint", refresh);
refresh();`;
