// What a buggy that sees ahead expects of the movers: each is drawn where it will be when the route passes it.
import { computed } from "@preact/signals";
import { type Cell, cellAt, type Shape } from "buggy-planner";
import type { Palette } from "buggy-planner/look";
import type { Mover } from "../editing/edits.ts";
import { buggies } from "../state/buggies.ts";
import { engine } from "../state/engine.ts";
import { type Bounds, boundsAt, moverShift, overlap } from "../state/shape-geometry.ts";
import { drawing, scenario, tick } from "../state/store.ts";
import { clamp } from "./camera.ts";
import { mapPointer } from "./overlay.ts";
import { type Context, disc, fillPath, outlineOf, strokePath } from "./pen.ts";
import type { Projection } from "./projection.ts";
import { boxAround, type Tag } from "./tags.ts";

/** One tick to come: where some buggies will be, and some of the movers' shapes. */
interface Forecast {
  tick: number;
  cells: number[];
  shapes: { shape: Shape; mover: Mover }[];
}

/** In cells, along each axis. */
const NEAR = 2;
const MOST_FORECASTS = 4;
const MOST_SHAPES = 60;
const MOST_STEPS = 100;

const foreseen = computed(() => (scenario.value.movers.length > 0 ? (scenario.value.sight?.ahead ?? 0) : 0));

function forecastAt(step: number): Forecast {
  const at = tick.value + step;
  const movers = scenario.value.movers.filter(({ from, until }) => from <= at && at <= until);
  return {
    tick: at,
    cells: buggies.value.flatMap(({ path }) => path[step] ?? []),
    shapes: movers.flatMap((mover) => mover.shapes.map((shape) => ({ shape, mover }))).slice(0, MOST_SHAPES),
  };
}

const around = (cell: Cell): Bounds => [cell.map((at) => at - NEAR), cell.map((at) => at + NEAR)];

/** The next few ticks at which a mover first comes near a buggy. */
const encounters = computed(() => {
  const { dimensions } = scenario.value.grid;
  const found: Forecast[] = [];
  const met = new Set<Shape>();
  for (let step = 0; step <= Math.min(foreseen.value, MOST_STEPS) && found.length < MOST_FORECASTS; step++) {
    const { tick: at, cells, shapes } = forecastAt(step);
    const touches = (cell: number, { shape, mover }: Forecast["shapes"][number]) =>
      overlap(boundsAt(shape, moverShift(mover, at)), around(cellAt(dimensions, cell)));
    const near = shapes.filter((one) => !met.has(one.shape) && cells.some((cell) => touches(cell, one)));
    for (const { shape } of near) met.add(shape);
    // What is near a buggy now, or will be after one step, needs no forecast.
    if (step > 1 && near.length > 0) {
      found.push({ tick: at, cells: cells.filter((cell) => near.some((one) => touches(cell, one))), shapes: near });
    }
  }
  return found;
});

/** In how many ticks a plan reaches the cell under the pointer, or 0. */
const pointedStep = computed(() => {
  const cell = foreseen.value > 0 && !drawing.value ? mapPointer.value?.index : undefined;
  const steps = cell === undefined ? [] : buggies.value.map(({ path }) => path.indexOf(cell, 1));
  return steps.find((step) => step > 0 && step <= foreseen.value) ?? 0;
});

/** Pointing at a route shows the whole of that tick instead. */
const forecasts = computed(() => {
  if (foreseen.value === 0) return [];
  return pointedStep.value > 0 ? [forecastAt(pointedStep.value)] : encounters.value;
});

export function drawForecastMovers(context: Context, map: Projection, palette: Palette): void {
  const dashes = map.scale >= 8 ? [map.scale / 6, map.scale / 5] : [];
  for (const forecast of forecasts.value) {
    for (const { shape, mover } of forecast.shapes) {
      const cells = engine.rasterize([...map.dimensions], [shape], moverShift(mover, forecast.tick));
      const area = new Path2D();
      for (const cell of cells) if (map.shows(cell)) area.rect(...map.square(cell));
      context.globalAlpha = 0.22;
      fillPath(context, area, palette.mover);
      context.globalAlpha = 1;
      // The halo lets it show on top of a mover that is there now.
      const outline = outlineOf(map, cells);
      strokePath(context, outline, { color: palette.ground, width: 3.5 });
      strokePath(context, outline, { color: palette.mover, width: 1.5, dashes });
    }
  }
}

/** Dots on the routes, where the buggies will be at those ticks. */
export function drawForecastBuggies(context: Context, map: Projection, palette: Palette): void {
  for (const cell of forecasts.value.flatMap(({ cells }) => cells)) {
    const dot = disc(map.center(cell), clamp(map.scale * 0.16, 3, 7));
    strokePath(context, dot, { color: palette.surface, width: 2.5 });
    fillPath(context, dot, palette.mover);
  }
}

export function forecastTags(map: Projection, palette: Palette): Tag[] {
  return forecasts.value.map(({ tick: at, cells }) => ({
    text: `tick ${at}`,
    color: palette.mover,
    beside: cells.map((cell) => boxAround([map.center(cell)], 5)),
  }));
}
