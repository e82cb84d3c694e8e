// What is still to come: the outlines of later events, and the movers' tracks.
import type { Scenario } from "buggy-planner";
import type { Palette } from "../../wasm/package/report/palette.ts";
import type { Mover } from "../editing/edits.ts";
import { moverShift, scheduledCells } from "../editing/schedule.ts";
import { boundsOf } from "../editing/shapes.ts";
import { selection } from "../state/selection.ts";
import { scenario, tick } from "../state/store.ts";
import { type Context, drawTag, fillPath, outlineOf, polygon, strokePath } from "./pen.ts";
import type { Point, Projection } from "./projection.ts";

/** Events after these show by their tone alone. */
const MOST_OUTLINED = 24;
const MOST_TAGGED = 6;
const MOST_TRACKS = 40;

function nextEvents({ events }: Scenario, now: number, count: number): number[] {
  const later = [...events.keys()].filter((index) => events[index].tick > now);
  return later.sort((a, b) => events[a].tick - events[b].tick).slice(0, count);
}

function moverMiddle(map: Projection, mover: Mover, atTick: number): Point | null {
  const bounds = boundsOf(mover.shapes);
  if (!bounds) return null;
  const [x, y = 0] = moverShift(mover, atTick).map((shift, axis) => shift + (bounds[0][axis] + bounds[1][axis]) / 2);
  return map.pixel(x, y);
}

function drawTrack(context: Context, map: Projection, palette: Palette, mover: Mover, now: number): void {
  const [from, end] = [now, mover.until].map((at) => moverMiddle(map, mover, at));
  if (!from || !end) return;
  const length = Math.hypot(end[0] - from[0], end[1] - from[1]);
  if (length === 0) return;
  // A track may run on for millions of cells; dashes that far off are not worth drawing.
  const share = Math.min(1, (4 * Math.max(map.columns, map.rows) * map.scale) / length);
  const to: Point = [from[0] + (end[0] - from[0]) * share, from[1] + (end[1] - from[1]) * share];
  const track = new Path2D();
  track.moveTo(...from);
  track.lineTo(...to);
  strokePath(context, track, { color: palette.mover, width: 2, dashes: [1, 6] });
  fillPath(context, polygon(to, [7, 7, 7], Math.atan2(to[1] - from[1], to[0] - from[0])), palette.mover);
}

export function drawSchedule(context: Context, map: Projection, palette: Palette): void {
  const [current, now] = [scenario.value, tick.value];
  const ghost = { width: 1.5, dashes: map.scale >= 8 ? [map.scale / 6, map.scale / 4] : [] };
  for (const index of nextEvents(current, now, MOST_OUTLINED)) {
    for (const cells of scheduledCells(current, { list: "events", index }, now)) {
      strokePath(context, outlineOf(map, cells), { ...ghost, color: palette.ghost });
    }
  }

  context.save();
  context.beginPath();
  context.rect(map.left - 1, map.top - 1, map.columns * map.scale + 2, map.rows * map.scale + 2);
  context.clip();
  const movers = [...current.movers.entries()].filter(([, { until }]) => until >= now);
  for (const [index, mover] of movers.slice(0, MOST_TRACKS)) {
    drawTrack(context, map, palette, mover, now);
    if (mover.from <= now) continue;
    const [cells] = scheduledCells(current, { list: "movers", index }, now);
    strokePath(context, outlineOf(map, cells), { ...ghost, color: palette.mover });
  }
  context.restore();

  if (!selection.value) return;
  for (const cells of scheduledCells(current, selection.value, now)) {
    strokePath(context, outlineOf(map, cells), { color: palette.text, width: 2.5 });
  }
}

/** Says when each of the next few things will happen, just above it. */
export function drawScheduleTags(context: Context, map: Projection, palette: Palette): void {
  const [current, now] = [scenario.value, tick.value];
  const tagged: Point[] = [];
  const tag = (text: string, cells: Int32Array, color: string) => {
    const shown = cells.subarray(0, 5000).filter((cell) => map.shows(cell));
    if (shown.length === 0) return;
    const centers = Array.from(shown, (cell) => map.center(cell));
    const top = Math.min(...centers.map(([, y]) => y));
    const topRow = centers.filter(([, y]) => y === top);
    const at: Point = [topRow.reduce((sum, [x]) => sum + x, 0) / topRow.length, top - map.scale / 2 - 12];
    if (tagged.some(([x, y]) => Math.abs(x - at[0]) < 70 && Math.abs(y - at[1]) < 22)) return;
    tagged.push(at);
    drawTag(context, map, palette, text, at, color);
  };
  for (const index of nextEvents(current, now, MOST_TAGGED)) {
    const [added, removed] = scheduledCells(current, { list: "events", index }, now);
    tag(`tick ${current.events[index].tick}`, added, palette.ghost);
    tag(`opens at tick ${current.events[index].tick}`, removed, palette.ghost);
  }
  const waiting = [...current.movers.entries()].filter(([, { from }]) => from > now);
  for (const [index, { from }] of waiting.slice(0, MOST_TAGGED)) {
    tag(`from tick ${from}`, scheduledCells(current, { list: "movers", index }, now)[0], palette.mover);
  }
}
