// The top layer: all that moves with the pointer or between ticks, so that the layers below it can stay as they are.

import { computed, effect, signal } from "@preact/signals";
import { type Cell, cellAt } from "buggy-planner";
import type { Palette } from "buggy-planner/look";
import { cellsOf } from "../editing/shapes.ts";
import { arrived, buggyCell, drawableRun, exactFrame } from "../state/journey.ts";
import { playing, speed } from "../state/playback.ts";
import { frame } from "../state/run.ts";
import { drawing, scenario, tick } from "../state/store.ts";
import { reducedMotion } from "../state/theme.ts";
import { tool } from "../state/tools.ts";
import { clamp } from "./camera.ts";
import { markerAt, markerRadius } from "./gestures.ts";
import { mapPointer } from "./overlay.ts";
import { type Context, disc, fillPath, outlineOf, polygon, strokePath } from "./pen.ts";
import type { Point, Projection } from "./projection.ts";
import { footprint } from "./tool-steps.ts";

const STEP_GLIDE_MS = 110;

/** The buggy on its way from the cell that it stood on one tick ago. */
const glide = signal<{ from: Cell; share: number } | null>(null);

export function animateBuggy(): () => void {
  let last = { tick: tick.peek(), cell: buggyCell.peek() };
  return effect(() => {
    const from = last;
    last = { tick: tick.value, cell: buggyCell.value };
    if (Math.abs(last.tick - from.tick) !== 1 || reducedMotion.peek()) return;
    const began = performance.now();
    const duration = playing.peek() ? 1000 / speed.peek() : STEP_GLIDE_MS;
    let request = 0;
    const advance = () => {
      const share = (performance.now() - began) / duration;
      glide.value = share < 1 ? { from: from.cell, share } : null;
      if (share < 1) request = requestAnimationFrame(advance);
    };
    advance();
    return () => {
      cancelAnimationFrame(request);
      glide.value = null;
    };
  });
}

function drawBuggy(context: Context, map: Projection, palette: Palette, radius: number): void {
  const here = map.center(buggyCell.value);
  const { from, share } = glide.value ?? { from: buggyCell.value, share: 1 };
  const before = map.center(from);
  const at: Point = [before[0] + (here[0] - before[0]) * share, before[1] + (here[1] - before[1]) * share];
  const body = disc(at, radius);
  context.globalAlpha = map.inSlice(buggyCell.value) ? 1 : 0.4;
  strokePath(context, body, { color: palette.surface, width: 3 });
  fillPath(context, body, palette.buggy);

  const next = exactFrame.value?.path[1];
  const [tail, head] =
    share < 1 && playing.value ? [before, here] : [here, next === undefined ? here : map.center(next)];
  const heading = tail[0] === head[0] && tail[1] === head[1] ? null : Math.atan2(head[1] - tail[1], head[0] - tail[0]);
  const arrow = [0.68, 0.26, 0.26, 0.66, 0.2, 0.66, 0.26, 0.26].map((reach) => reach * radius);
  fillPath(context, heading === null ? disc(at, radius * 0.28) : polygon(at, arrow, heading), palette.surface);
  context.globalAlpha = 1;
}

function drawPlaces(context: Context, map: Projection, palette: Palette, radius: number): void {
  const { start, goal, constraints } = scenario.value;
  const mark = (cell: Cell, path: Path2D, color: string, hollow: boolean) => {
    const alpha = map.inSlice(cell) ? 1 : 0.4;
    strokePath(context, path, { color: hollow ? color : palette.surface, width: hollow ? 4 : 3, alpha });
    context.globalAlpha = alpha;
    fillPath(context, path, hollow ? palette.surface : color);
    context.globalAlpha = 1;
  };
  const left = arrived.value ? [] : ((drawableRun.value && frame.value?.left?.waypoints) ?? constraints.waypoints);
  const unvisited = new Set(left.map(String));
  mark(start, disc(map.center(start), radius * 0.55), palette.start, true);
  for (const waypoint of constraints.waypoints) {
    const visited = tick.value > 0 && !unvisited.has(String(waypoint));
    const diamond = polygon(map.center(waypoint), Array(4).fill(radius * (visited ? 0.7 : 1.05)));
    mark(waypoint, diamond, palette.waypoint, visited);
  }
  const points = Array.from({ length: 10 }, (_, i) => radius * (i % 2 ? 0.6 : 1.3));
  mark(goal, polygon(map.center(goal), points), palette.goal, false);
}

const pointedCell = computed(() => mapPointer.value?.index ?? 0);
const gridSizes = computed(() => scenario.value.grid.dimensions);
/** This layer is drawn several times for each move of a stroke, and the engine need only be asked once. */
const cursorCells = computed(() => cellsOf(gridSizes.value, footprint(cellAt(gridSizes.value, pointedCell.value))));

function drawCursor(context: Context, map: Projection, palette: Palette, radius: number): void {
  const pointer = mapPointer.value;
  if (pointer?.cell.length !== map.dimensions.length) return;
  const stroke = { color: palette.text, width: clamp(map.scale / 14, 1, 2), alpha: 0.75 };
  if (markerAt(pointer) !== null) {
    strokePath(context, disc(map.center(pointer.cell), radius * 1.6), stroke);
  } else if (!drawing.value || ["brush", "eraser", "terrain"].includes(tool.value)) {
    strokePath(context, outlineOf(map, cursorCells.value), stroke);
  }
}

export function drawMarkers(context: Context, map: Projection, palette: Palette): void {
  const radius = markerRadius(map);
  drawPlaces(context, map, palette, radius);
  drawBuggy(context, map, palette, radius);
  drawCursor(context, map, palette, radius);
}
