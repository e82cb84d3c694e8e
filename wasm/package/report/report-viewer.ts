// The script inside a report. It is kept as text, so that no compiler or minifier touches it and the page and the
// command line write the same bytes.
import { APPLY_PATCH_SOURCE } from "./patch.ts";

export const VIEWER_SOURCE = `${APPLY_PATCH_SOURCE}

const { patches, arrival, chart, darkColors, paper } = JSON.parse(document.getElementById("run").textContent);
if (arrival) patches.push(arrival);
const boxes = [...document.querySelectorAll(".map")];
const darkScheme = matchMedia("screen and (prefers-color-scheme: dark)");
// Read only here and on a change: in Chromium, a read in between can swallow the event.
let screenIsDark = darkScheme.matches;
let printing = false;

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

function plot(box, figure, sizeOnPaper, config) {
  const text = JSON.stringify(figure);
  const dark = screenIsDark && !printing;
  const { data, layout } = JSON.parse(dark ? text.replace(/#[0-9a-f]{6}/g, (hex) => darkColors[hex] ?? hex) : text);
  Plotly.newPlot(box, data, { ...layout, ...(printing && sizeOnPaper) }, { displayModeBar: false, ...config });
}

const drawn = new Set();
const waiting = new Set();
let timer = 0;
function draw(box) {
  plot(box, figureAt(Number(box.dataset.tick)), paper.map, { staticPlot: true });
  drawn.add(box);
}
function drawNext() {
  const [box] = waiting;
  timer = waiting.delete(box) ? setTimeout(drawNext) : 0;
  if (box) draw(box);
}

const observer = new IntersectionObserver((entries) => {
  if (printing) return;
  for (const { target, isIntersecting } of entries) {
    if (isIntersecting) waiting.add(target);
    else {
      waiting.delete(target);
      if (drawn.delete(target)) Plotly.purge(target);
    }
  }
  timer ||= setTimeout(drawNext);
}, { rootMargin: "300px" });

function drawChart() {
  if (chart) plot(document.getElementById("chart"), chart, paper.chart, {});
}
function refresh() {
  drawChart();
  observer.disconnect();
  for (const box of boxes) observer.observe(box);
}

document.getElementById("changes")?.addEventListener("change", ({ target }) => {
  document.body.classList.toggle("storyboard", target.checked);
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
  printing = true;
  drawChart();
  const cards = document.body.matches(".storyboard") ? ".story" : ".card";
  for (const box of document.querySelectorAll(cards + ":not(.unprinted) .map")) draw(box);
});
addEventListener("afterprint", () => {
  printing = false;
  refresh();
});
refresh();`;
