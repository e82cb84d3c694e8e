// The flow LP's solution on the map.
import type { Palette } from "../../../wasm/package/report/palette.ts";
import { clamp } from "../../map/camera.ts";
import { markerRadius } from "../../map/gestures.ts";
import type { Projection } from "../../map/overlay.ts";
import { type Context, disc, drawRoute, fillPath } from "../../map/pen.ts";
import { scenario } from "../../state/index.ts";
import { packed } from "../lab/choices.ts";
import type { ResultOf } from "../lab/lab-worker.ts";
import { type ArrowStyle, arcsAlong, drawArrows, drawLabel, lineWidths } from "../parts/arrows.ts";
import { type Arc, valueText } from "../parts/notation.tsx";

type Flow = ResultOf<"flow">;

/** In pixels to a cell. Below this, arcs merge into a grey wash. */
export const SMALLEST_FOR_ARCS = 5;

/** The duals are shaded in steps, whose edges read as contour lines. */
const BANDS = 12;

export const dualColor = (palette: Palette) => palette.series[6];

/** Numbers fit in fairly small cells, but hundreds of them that close together would bury the map. */
function numbersFit({ scale, columns, rows }: Projection): boolean {
  return scale >= (columns * rows <= 64 ? 27 : 40);
}

/** How arrows must lie among the given layers. */
export function arrowLane(map: Projection, layers: string[]): Pick<ArrowStyle, "keepRight" | "short"> {
  return { keepRight: layers.includes("arcs"), short: layers.includes("duals") && numbersFit(map) };
}

function* arcsOf({ tail, head }: Flow, only?: Int32Array): Iterable<Arc> {
  for (let j = 0; j < tail.length; j++) if (!only || only[j]) yield { tail: tail[j], head: head[j] };
}

function drawGraph(context: Context, map: Projection, palette: Palette, flow: Flow, style: ArrowStyle): void {
  drawArrows(context, map, arcsOf(flow), style);
  if (style.short) return;
  for (const cell of flow.rowCell) {
    if (map.shows(cell)) fillPath(context, disc(map.center(cell), map.scale * 0.06), palette.mutedText);
  }
}

function shadeDuals(context: Context, map: Projection, palette: Palette, flow: Flow): void {
  const meant = flow.duals.filter((_, row) => flow.reachesGoal[row]);
  const [low, high] = [meant.reduce((a, b) => Math.min(a, b), 0), meant.reduce((a, b) => Math.max(a, b), 0)];
  const bands = Array.from({ length: BANDS + 1 }, () => new Path2D());
  for (const [row, cell] of flow.rowCell.entries()) {
    if (!flow.reachesGoal[row] || !map.shows(cell)) continue;
    bands[Math.round((BANDS * (flow.duals[row] - low)) / (high - low || 1))].rect(...map.square(cell));
  }
  for (const [band, path] of bands.entries()) {
    context.globalAlpha = (0.5 * band) / BANDS;
    fillPath(context, path, dualColor(palette));
  }
  context.globalAlpha = 1;
}

function writeDuals(context: Context, map: Projection, palette: Palette, flow: Flow): void {
  const size = clamp(map.scale * 0.2, 9, 15);
  const { start, constraints } = scenario.value;
  const marked = new Set([flow.path[0], flow.path.at(-1), ...[start, ...constraints.waypoints].map(packed)]);
  for (const [row, cell] of flow.rowCell.entries()) {
    if (!flow.reachesGoal[row] || !map.shows(cell)) continue;
    const [x, y] = map.center(cell);
    const color = flow.offDistance[row] ? palette.status.infeasible : palette.text;
    // A marker hides the centre of its cell.
    const below = marked.has(cell) ? markerRadius(map) + size * 0.65 : 0;
    drawLabel(context, palette, valueText(flow.duals[row]), [x, y + below], size, color);
  }
}

function dotOffDistances(context: Context, map: Projection, palette: Palette, flow: Flow): void {
  for (const cell of flow.rowCell.filter((at, row) => flow.offDistance[row] && map.shows(at))) {
    fillPath(context, disc(map.center(cell), map.scale * 0.09), palette.status.infeasible);
  }
}

export function drawLayers(context: Context, map: Projection, palette: Palette, flow: Flow, layers: string[]): void {
  const { thin, bold } = lineWidths(map);
  const lane = arrowLane(map, layers);
  const fine = (color: string, alpha: number) => ({ ...lane, color, alpha, width: thin });
  const shows = (layer: string, smallest = 0) => layers.includes(layer) && map.scale >= smallest;
  if (shows("duals")) shadeDuals(context, map, palette, flow);
  if (shows("arcs", SMALLEST_FOR_ARCS)) drawGraph(context, map, palette, flow, fine(palette.mutedText, 0.45));
  if (shows("basis", SMALLEST_FOR_ARCS)) drawArrows(context, map, arcsOf(flow, flow.basic), fine(palette.text, 0.65));
  if (shows("flow")) {
    const stroke = { color: palette.plan, width: bold };
    const staysInPlane = flow.path.every((cell) => map.inSlice(cell));
    if (staysInPlane) drawArrows(context, map, arcsAlong(flow.path), { ...stroke, ...lane });
    else drawRoute(context, map, flow.path, stroke);
  }
  if (shows("duals") && numbersFit(map)) writeDuals(context, map, palette, flow);
  else if (shows("duals", SMALLEST_FOR_ARCS)) dotOffDistances(context, map, palette, flow);
}
