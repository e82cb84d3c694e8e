// The flow LP's solution on the map.
import type { Palette } from "../../../wasm/package/report/palette.ts";
import { clamp } from "../../map/camera.ts";
import type { Projection } from "../../map/overlay.ts";
import { type Context, disc, drawRoute, fillPath } from "../../map/pen.ts";
import type { ResultOf } from "../lab/lab-worker.ts";
import { arcsAlong, drawArrows, drawLabel, lineWidths } from "../parts/arrows.ts";
import { type Arc, valueText } from "../parts/notation.tsx";

type Flow = ResultOf<"flow">;

/** In pixels to a cell. Below these, arcs merge into a grey wash and numbers do not fit. */
export const SMALLEST_FOR_ARCS = 5;
const SMALLEST_FOR_NUMBERS = 34;
/** The duals are shaded in steps, whose edges read as contour lines. */
const BANDS = 12;

export const dualColor = (palette: Palette) => palette.series[6];

function* arcsOf({ tail, head }: Flow, only?: Int32Array): Iterable<Arc> {
  for (let j = 0; j < tail.length; j++) if (!only || only[j]) yield { tail: tail[j], head: head[j] };
}

export function drawGraph(context: Context, map: Projection, palette: Palette, flow: Flow): void {
  if (map.scale < SMALLEST_FOR_ARCS) return;
  drawArrows(context, map, arcsOf(flow), { color: palette.mutedText, width: lineWidths(map).thin, alpha: 0.45 }, true);
  for (const cell of flow.rowCell) {
    if (map.shows(cell)) fillPath(context, disc(map.center(cell), map.scale * 0.07), palette.mutedText);
  }
}

export function drawBasis(context: Context, map: Projection, palette: Palette, flow: Flow): void {
  if (map.scale < SMALLEST_FOR_ARCS) return;
  drawArrows(context, map, arcsOf(flow, flow.basic), { color: palette.text, width: lineWidths(map).thin, alpha: 0.6 });
}

export function drawFlow(
  context: Context,
  map: Projection,
  palette: Palette,
  { path }: Flow,
  keepRight: boolean,
): void {
  const stroke = { color: palette.plan, width: lineWidths(map).bold };
  const staysInPlane = path.every((cell) => map.inSlice(cell));
  if (staysInPlane) drawArrows(context, map, arcsAlong(path), stroke, keepRight);
  else drawRoute(context, map, path, stroke);
}

export function shadeDuals(context: Context, map: Projection, palette: Palette, flow: Flow): void {
  const meant = flow.duals.filter((_, row) => flow.reachesGoal[row]);
  const [low, high] = [meant.reduce((a, b) => Math.min(a, b), 0), meant.reduce((a, b) => Math.max(a, b), 0)];
  const bands = Array.from({ length: BANDS + 1 }, () => new Path2D());
  for (const [row, cell] of flow.rowCell.entries()) {
    if (!flow.reachesGoal[row] || !map.shows(cell)) continue;
    bands[Math.round((BANDS * (flow.duals[row] - low)) / (high - low || 1))].rect(...map.square(cell));
  }
  for (const [band, path] of bands.entries()) {
    context.globalAlpha = (0.55 * band) / BANDS;
    fillPath(context, path, dualColor(palette));
  }
  context.globalAlpha = 1;
}

export function writeDuals(context: Context, map: Projection, palette: Palette, flow: Flow): void {
  if (map.scale < SMALLEST_FOR_NUMBERS) return;
  const size = clamp(map.scale * 0.19, 10, 15);
  for (const [row, cell] of flow.rowCell.entries()) {
    if (!flow.reachesGoal[row] || !map.shows(cell)) continue;
    const [x, y] = map.center(cell);
    const color = flow.offDistance[row] ? palette.status.infeasible : palette.text;
    drawLabel(context, palette, valueText(flow.duals[row]), [x, y - map.scale / 2 + size * 0.62], size, color);
  }
}
