// One plane of the world in tones, kept from moment to moment. Only what has changed is asked for again.
import { type Bounds, overlap, shapesOf } from "../shape-geometry.ts";
import { changesBetween, type Moment } from "./changes.ts";
import { type ToneSource, tonesOf } from "./tones.ts";
import { windowOn } from "./window.ts";

export interface ToneLevel {
  columns: number;
  rows: number;
  tones: Uint8Array;
}

/** The first and the last cell along x and y. */
type Area = [x0: number, y0: number, x1: number, y1: number];

const SMALLEST_LEVEL = 256;
/** Changes are gathered in squares of this many cells a side. */
const TILE = 32;
/** Asking about a window costs about as much as this many more cells in it. */
const WINDOW_OVERHEAD = 8000;

/** Makes an area of `half` again from the level twice its size. */
function shrink({ columns, rows, tones }: ToneLevel, half: ToneLevel, [x0, y0, x1, y1]: Area): void {
  for (let y = y0; y <= y1; y++) {
    const [upper, lower] = [2 * y * columns, Math.min(2 * y + 1, rows - 1) * columns];
    for (let x = x0; x <= x1; x++) {
      const right = Math.min(2 * x + 1, columns - 1);
      const highest = Math.max(tones[upper + 2 * x], tones[upper + right], tones[lower + 2 * x], tones[lower + right]);
      half.tones[y * half.columns + x] = highest;
    }
  }
}

export class Plane {
  /** At full size, then halved again and again. `show` rewrites them in place. */
  readonly levels: ToneLevel[] = [];
  readonly #engine: ToneSource;
  readonly #axes: number;
  readonly #slice: number[];
  readonly #whole: Area;
  #shown: Moment | undefined;

  constructor(engine: ToneSource, dimensions: number[], slice: number[]) {
    let [columns, rows = 1] = dimensions;
    this.#engine = engine;
    this.#axes = dimensions.length;
    this.#slice = slice;
    this.#whole = [0, 0, columns - 1, rows - 1];
    for (;;) {
      this.levels.push({ columns, rows, tones: new Uint8Array(columns * rows) });
      if (Math.max(columns, rows) <= SMALLEST_LEVEL) break;
      [columns, rows] = [Math.ceil(columns / 2), Math.ceil(rows / 2)];
    }
  }

  show(moment: Moment): void {
    const areas = this.#shown ? this.#areasAround(changesBetween(this.#shown, moment)) : [this.#whole];
    // If the engine refuses one area, the rest are stale, and the next call starts afresh.
    this.#shown = undefined;
    for (const area of areas) this.#repaint(moment, area);
    this.#shown = moment;
  }

  #boxOf([x0, y0, x1, y1]: Area): Bounds {
    const cell = (x: number, y: number) => [x, y, ...this.#slice].slice(0, this.#axes);
    return [cell(x0, y0), cell(x1, y1)];
  }

  /** A few areas that cover the boxes' part of this plane, or the whole of it where that is quicker. */
  #areasAround(boxes: Bounds[]): Area[] {
    const [{ columns, rows }] = this.levels;
    const plane = this.#boxOf(this.#whole);
    const tileSizes = [Math.ceil(columns / TILE), Math.ceil(rows / TILE)];
    const tileAt = (coordinate: number, size: number) => Math.floor(Math.max(0, Math.min(size - 1, coordinate)) / TILE);
    const dirty = new Set<number>();
    for (const [[x0, y0 = 0], [x1, y1 = 0]] of boxes.filter((box) => overlap(box, plane))) {
      for (let y = tileAt(y0, rows); y <= tileAt(y1, rows); y++) {
        for (let x = tileAt(x0, columns); x <= tileAt(x1, columns); x++) dirty.add(y * tileSizes[0] + x);
      }
    }
    const areas = shapesOf(tileSizes, Int32Array.from(dirty).sort())
      .flatMap((shape) => ("box" in shape ? [shape.box] : "cells" in shape ? shape.cells.map((at) => [at, at]) : []))
      .map(([[x0, y0], [x1, y1]]): Area => {
        return [x0 * TILE, y0 * TILE, Math.min(columns, (x1 + 1) * TILE) - 1, Math.min(rows, (y1 + 1) * TILE) - 1];
      });
    return areas.length * WINDOW_OVERHEAD + dirty.size * TILE ** 2 < columns * rows ? areas : [this.#whole];
  }

  #repaint({ scenario, tick }: Moment, area: Area): void {
    const [x0, y0, x1, y1] = area;
    const [full, ...smaller] = this.levels;
    const width = x1 - x0 + 1;
    const tones = tonesOf(this.#engine, windowOn(scenario, this.#boxOf(area), tick), tick);
    for (let y = y0; y <= y1; y++) {
      full.tones.set(tones.subarray((y - y0) * width, (y - y0 + 1) * width), y * full.columns + x0);
    }
    for (const [i, half] of smaller.entries()) {
      shrink(this.levels[i], half, area.map((coordinate) => coordinate >> (i + 1)) as Area);
    }
  }
}
