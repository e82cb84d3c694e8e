import { computed } from "@preact/signals";
import { channelsOf, type Palette } from "buggy-planner/look";
import { survey } from "../state/survey.ts";
import { palette } from "../state/theme.ts";
import { TONE, type ToneLevel, toneColor } from "../state/tones.ts";
import { canvasSize, clamp } from "./camera.ts";
import { type Context, labelFont } from "./pen.ts";
import type { Projection } from "./projection.ts";

/** Cells smaller than this get no grid lines. */
const SMALLEST_RULED_CELL = 7;

/** Each tone as the four bytes of a pixel. */
const tonePixels = computed(() => {
  const channels = Array.from({ length: TONE.justAdded + 1 }, (_, tone) => [
    ...channelsOf(toneColor(palette.value, tone)),
    255,
  ]);
  return new Uint32Array(Uint8Array.from(channels.flat()).buffer);
});

const scratch = document.createElement("canvas");

/** Copies only the part in view, from the level whose cells are about a pixel wide, so any map costs the same. */
function drawTones(context: Context, map: Projection, levels: ToneLevel[]): void {
  const depth = clamp(Math.round(-Math.log2(map.scale)), 0, levels.length - 1);
  const { columns, rows, tones } = levels[depth];
  const side = map.scale * 2 ** depth;
  const span = (low: number, high: number, count: number) => [
    clamp(Math.floor(low / side), 0, count),
    clamp(Math.ceil(high / side), 0, count),
  ];
  // Rows are counted from y = 0, which is the grid's bottom edge where y points up.
  const origin = map.yUp ? map.top + map.rows * map.scale : map.top;
  const [x0, x1] = span(-map.left, map.width - map.left, columns);
  const [y0, y1] = map.yUp ? span(origin - map.height, origin, rows) : span(-origin, map.height - origin, rows);
  if (x0 === x1 || y0 === y1) return;

  const image = new ImageData(x1 - x0, y1 - y0);
  const pixels = new Uint32Array(image.data.buffer);
  const colors = tonePixels.value;
  for (let y = y0, to = 0; y < y1; y++) {
    for (let from = y * columns + x0, end = y * columns + x1; from < end; from++) pixels[to++] = colors[tones[from]];
  }
  scratch.width = image.width;
  scratch.height = image.height;
  scratch.getContext("2d")?.putImageData(image, 0, 0);

  context.save();
  context.translate(map.left, origin);
  context.scale(side, map.yUp ? -side : side);
  context.imageSmoothingEnabled = side * canvasSize.value.pixelRatio < 2;
  context.drawImage(scratch, x0, y0);
  context.restore();
}

/** A line at every `every`th cell border, on whole device pixels. */
function drawRules(context: Context, map: Projection, every: number, color: string, alpha: number): void {
  if (every * map.scale < SMALLEST_RULED_CELL) return;
  const { pixelRatio } = canvasSize.value;
  const snap = (pixel: number) => Math.round(pixel * pixelRatio - 0.5) / pixelRatio;
  const inView = (a: number, b: number, count: number) => {
    const first = Math.max(every, Math.floor(Math.min(a, b) / every) * every);
    const length = Math.ceil((Math.min(count, Math.max(a, b) + 1) - first) / every);
    return Array.from({ length }, (_, i) => first + i * every);
  };
  const [[x0, y0], [x1, y1]] = [map.place(0, 0), map.place(map.width, map.height)];
  context.fillStyle = color;
  context.globalAlpha = alpha;
  for (const x of inView(x0, x1, map.columns)) {
    context.fillRect(snap(map.pixel(x - 0.5, 0)[0]), map.top, 1, map.rows * map.scale);
  }
  for (const y of inView(y0, y1, map.rows)) {
    context.fillRect(map.left, snap(map.pixel(0, y - 0.5)[1]), map.columns * map.scale, 1);
  }
  context.globalAlpha = 1;
}

function drawAxes(context: Context, map: Projection, colors: Palette): void {
  const widest = String(Math.max(map.columns, map.rows)).length;
  const least = (24 + 12 * widest) / map.scale;
  const decade = 10 ** Math.max(0, Math.floor(Math.log10(least)));
  const every = decade * ([1, 2, 5].find((multiple) => decade * multiple >= least) ?? 10);
  const [[x0, y0], [x1, y1]] = [map.place(0, 0), map.place(map.width, map.height)];
  const firstFrom = (place: number) => Math.max(0, Math.ceil(place / every) * every);
  context.font = labelFont(map.height > 660 && widest < 4 ? 13 : 10, 400);
  context.fillStyle = colors.mutedText;
  context.textBaseline = "middle";
  context.textAlign = "center";
  for (let x = firstFrom(x0); x < Math.min(map.columns, x1); x += every) {
    context.fillText(String(x), map.pixel(x, 0)[0], map.top + map.rows * map.scale + 11);
  }
  if (map.dimensions.length === 1) return;
  context.textAlign = "right";
  for (let y = firstFrom(Math.min(y0, y1)); y < Math.min(map.rows, Math.max(y0, y1)); y += every) {
    context.fillText(String(y), map.left - 5, map.pixel(0, y)[1]);
  }
}

export function drawGround(context: Context, map: Projection, colors: Palette): void {
  const extent = [map.left, map.top, map.columns * map.scale, map.rows * map.scale] as const;
  const ground = survey.value;
  const fits = ground?.levels[0].columns === map.columns && ground.levels[0].rows === map.rows;
  context.save();
  context.beginPath();
  context.roundRect(...extent, Math.min(4, map.scale));
  context.fillStyle = colors.ground;
  context.fill();
  context.clip();
  if (fits) drawTones(context, map, ground.levels);
  drawRules(context, map, 1, colors.text, 0.07);
  if (fits && ground.coarse) drawRules(context, map, ground.coarse.factor, colors.text, 0.35);
  context.restore();
  drawAxes(context, map, colors);
}
