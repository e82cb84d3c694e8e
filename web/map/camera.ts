import { computed, signal } from "@preact/signals";
import { partInUse } from "../state/ground/index.ts";
import { emphasis } from "../state/presenter.ts";
import { slice } from "../state/slice.ts";
import { scenario, setSettings, setting } from "../state/store.ts";
import { type Point, Projection } from "./projection.ts";

/** Room for the axes' numbers, in pixels. */
const margin = computed(() => ({ left: 30 * emphasis.value, right: 8, top: 10, bottom: 22 * emphasis.value }));
const LARGEST_CELL = 120;

export const ZOOM_STEP = 1.6;

export const canvasSize = signal({ width: 0, height: 0, pixelRatio: 1 });

const grid = computed(() => scenario.value.grid);

function scaleToFit(columns: number, rows = 1): number {
  const { width, height } = canvasSize.value;
  const { left, right, top, bottom } = margin.value;
  const room = [width - left - right, height - top - bottom].map((px) => Math.max(1, px));
  return Math.min(LARGEST_CELL * emphasis.value, room[0] / columns, room[1] / rows);
}

const fittedScale = computed(() => scaleToFit(grid.value.dimensions[0], grid.value.dimensions[1]));
const mostZoom = computed(() => (LARGEST_CELL * emphasis.value) / fittedScale.value);

/** The view until it is zoomed: the part of the grid that is in use. */
const home = computed(() => {
  const { x, y, columns, rows } = partInUse.value;
  const middleRow = y + rows / 2;
  return {
    zoom: Math.max(1, scaleToFit(columns, rows) / fittedScale.value),
    x: x + columns / 2,
    y: grid.value.yAxis === "up" ? (grid.value.dimensions[1] ?? 1) - middleRow : middleRow,
  };
});

/** `zoom` is 1 where the grid fits. (x, y) is the middle of the view, in cells from the grid's top left corner. */
const camera = computed(() => {
  const [columns, rows = 1] = grid.value.dimensions;
  const stored = setting("zoom").value?.split("_").map(Number);
  if (stored?.length !== 3 || !stored.every(Number.isFinite)) return home.value;
  const [zoom, x, y] = stored;
  return { zoom: clamp(zoom, 1, mostZoom.value), x: clamp(x, 0, columns), y: clamp(y, 0, rows) };
});

export const zoomed = computed(() => camera.value.zoom > 1);
export const isFitted = computed(() => camera.value === home.value);

const middle = computed<Point>(() => [
  (canvasSize.value.width + margin.value.left - margin.value.right) / 2,
  (canvasSize.value.height + margin.value.top - margin.value.bottom) / 2,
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
    setSettings({ zoom: home.value.zoom > 1 ? `1_${columns / 2}_${rows / 2}` : undefined });
    return;
  }
  const newScale = fittedScale.value * zoom;
  const x = clamp((from[0] - left) / scale + (middle.value[0] - to[0]) / newScale, 0, columns);
  const y = clamp((from[1] - top) / scale + (middle.value[1] - to[1]) / newScale, 0, rows);
  setSettings({ zoom: [zoom, x, y].map((part) => Number(part.toFixed(3))).join("_") });
}
