import { formatChange, type Palette } from "buggy-planner/look";
import { arrived, drawableRun, exactFrame, recentBend, runIsStale } from "../state/journey.ts";
import { scenario, tick } from "../state/store.ts";
import { clamp } from "./camera.ts";
import { drawSchedule, scheduleTags } from "./draw-schedule.ts";
import { overlays } from "./overlay.ts";
import { type Context, drawRoute } from "./pen.ts";
import type { Projection } from "./projection.ts";
import { type Box, boxAround, drawTags, type Tag } from "./tags.ts";

function drawOverlays(context: Context, map: Projection, palette: Palette, layer: "under" | "over"): void {
  for (const overlay of overlays.value) {
    if ((overlay.layer ?? "over") !== layer) continue;
    context.save();
    try {
      overlay.draw?.(context, map, palette);
    } catch (error) {
      // A panel's fault must not stop the map.
      console.error(error);
    }
    context.restore();
  }
}

function drawJourney(context: Context, map: Projection, palette: Palette): void {
  const run = drawableRun.value;
  if (!run) return;
  const width = clamp(map.scale * 0.17, 2.25, 7);
  const trail = run.frames.slice(0, tick.value + 1).map(({ cell }) => cell);
  if (arrived.value) trail.push(run.scenario.goal);
  drawRoute(context, map, trail, { color: palette.trail, width: width * 0.7 });

  const bend = recentBend.value;
  if (bend) {
    const stroke = { color: palette.oldPlan, width: width * 0.8, dashes: [width * 1.2, width * 1.9] };
    drawRoute(context, map, bend.oldPlan, { ...stroke, alpha: 0.3 + 0.7 * bend.freshness });
  }
  const frame = exactFrame.value;
  if (!frame) return;
  // On a fine grid the halo would rub out the very walls that the plan runs along.
  if (map.scale > width + 3)
    drawRoute(context, map, frame.path, { color: palette.ground, width: width + 3, alpha: 0.7 });
  drawRoute(context, map, frame.path, { color: palette.plan, width });
  if (frame.smoothed) drawRoute(context, map, frame.smoothed.path, { color: palette.smoothed, width: width * 0.65 });
}

/** The change in cost, near the middle of the stretch where the new plan leaves the old. */
function bendTags(map: Projection, palette: Palette): Tag[] {
  const bend = recentBend.value;
  if (bend?.costChange === undefined) return [];
  const old = new Set(bend.oldPlan);
  const detour = bend.newPlan.filter((cell) => !old.has(cell));
  if (detour.length === 0) return [];
  const cells = [0.5, 0.35, 0.65].map((share) => detour[Math.floor(share * detour.length)]);
  const beside = cells.map((cell) => boxAround([map.center(cell)], 12));
  return [{ text: `cost ${formatChange(bend.costChange)}`, color: palette.plan, beside }];
}

/** The plans and the markers, as boxes. The whole of the last plan counts, so that tags hold still as it is driven. */
function keepClear(map: Projection): Box[] {
  const { start, goal, constraints } = scenario.value;
  const bend = recentBend.value;
  const solved = drawableRun.value?.frames.findLast(({ tick: at, planChanged }) => planChanged && at <= tick.value);
  const stride = Math.ceil(8 / map.scale);
  const onPlans = [solved?.path ?? [], bend?.oldPlan ?? []].flatMap((path) =>
    [...path].filter((_, i) => i % stride === 0),
  );
  const margin = Math.max(4, map.scale / 3);
  return [start, goal, ...constraints.waypoints, ...onPlans].map((cell) => boxAround([map.center(cell)], margin));
}

export function drawRoutes(context: Context, map: Projection, palette: Palette): void {
  const ownRoute = !overlays.value.some((overlay) => overlay.hideRoute);
  drawOverlays(context, map, palette, "under");
  drawSchedule(context, map, palette);
  context.globalAlpha = runIsStale.value ? 0.35 : 1;
  if (ownRoute) drawJourney(context, map, palette);
  context.globalAlpha = 1;
  drawOverlays(context, map, palette, "over");
  const tags = [...(ownRoute ? bendTags(map, palette) : []), ...scheduleTags(map, palette)];
  if (tags.length > 0) drawTags(context, map, palette, tags, keepClear(map));
}
