import { computed, signal } from "@preact/signals";
import { slice } from "../state/slice.ts";
import { scenario, setSettings, setting } from "../state/store.ts";
import { type Point, Projection } from "./projection.ts";

/** Room for the axes' numbers, in pixels. */
const MARGIN = { left: 30, right: 8, top: 10, bottom: 22 };
const LARGEST_CELL = 120;

export const canvasSize = signal({ width: 0, height: 0, pixelRatio: 1 });

const grid = computed(() => scenario.value.grid);

const fittedScale = computed(() => {
  const [columns, rows = 1] = grid.value.dimensions;
  const { width, height } = canvasSize.value;
  const room = [width - MARGIN.left - MARGIN.right, height - MARGIN.top - MARGIN.bottom].map((px) => Math.max(1, px));
  return Math.min(LARGEST_CELL, room[0] / columns, room[1] / rows);
});

const mostZoom = computed(() => LARGEST_CELL / fittedScale.value);

/** `zoom` is 1 where the grid fits. (x, y) is the middle of the view, in cells from the grid's top left corner. */
const camera = computed(() => {
  const [columns, rows = 1] = grid.value.dimensions;
  const stored = setting("zoom").value?.split("_").map(Number);
  if (stored?.length !== 3 || !stored.every(Number.isFinite)) return { zoom: 1, x: columns / 2, y: rows / 2 };
  const [zoom, x, y] = stored;
  return { zoom: clamp(zoom, 1, mostZoom.value), x: clamp(x, 0, columns), y: clamp(y, 0, rows) };
});

export const zoomed = computed(() => camera.value.zoom > 1);

const middle = computed<Point>(() => [
  (canvasSize.value.width + MARGIN.left - MARGIN.right) / 2,
  (canvasSize.value.height + MARGIN.top - MARGIN.bottom) / 2,
]);

export const projection = computed(() => {
  const { zoom, x, y } = camera.value;
  const { width, height } = canvasSize.value;
  const scale = fittedScale.value * zoom;
  const viewport = { width, height, scale, left: middle.value[0] - x * scale, top: middle.value[1] - y * scale };
  return new Projection(grid.value.dimensions, grid.value.yAxis === "up", slice.value, viewport);
});

export function clamp(value: number, lowest: number, highest: number): number {
  return Math.max(lowest, Math.min(highest, value));
}

export function fitMap(): void {
  setSettings({ zoom: undefined });
}

/** Zooms about one pixel and carries that pixel to another: a wheel, a drag and a pinch are all this. */
export function moveCamera(factor: number, from: Point = middle.value, to: Point = from): void {
  const { scale, left, top, columns, rows } = projection.value;
  const zoom = Math.min(camera.value.zoom * factor, mostZoom.value);
  if (zoom <= 1) {
    fitMap();
    return;
  }
  const newScale = fittedScale.value * zoom;
  const x = clamp((from[0] - left) / scale + (middle.value[0] - to[0]) / newScale, 0, columns);
  const y = clamp((from[1] - top) / scale + (middle.value[1] - to[1]) / newScale, 0, rows);
  setSettings({ zoom: [zoom, x, y].map((part) => Number(part.toFixed(3))).join("_") });
}
