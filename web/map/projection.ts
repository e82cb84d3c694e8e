import { type Cell, cellAt, cellIndex } from "buggy-planner";

export type Point = [x: number, y: number];
/** A cell, as coordinates or as a packed index. */
export type AnyCell = number | readonly number[];

export interface Viewport {
  /** The canvas, in CSS pixels. */
  width: number;
  height: number;
  /** Pixels to a cell. */
  scale: number;
  /** The pixel of the grid's top left corner. */
  left: number;
  top: number;
}

/** Turns cells into pixels and back, for one plane of the grid. */
export class Projection {
  readonly dimensions: readonly number[];
  readonly slice: readonly number[];
  readonly yUp: boolean;
  readonly columns: number;
  readonly rows: number;
  /** The packed index of the plane's first cell. */
  readonly planeStart: number;
  readonly width: number;
  readonly height: number;
  /** Pixels to a cell. */
  readonly scale: number;
  readonly left: number;
  readonly top: number;

  constructor(dimensions: readonly number[], yUp: boolean, slice: readonly number[], viewport: Viewport) {
    this.dimensions = dimensions;
    this.slice = slice;
    this.yUp = yUp;
    this.columns = dimensions[0];
    this.rows = dimensions[1] ?? 1;
    this.planeStart = cellIndex(dimensions, this.cell(0, 0));
    this.width = viewport.width;
    this.height = viewport.height;
    this.scale = viewport.scale;
    this.left = viewport.left;
    this.top = viewport.top;
  }

  /** The whole cell at (x, y) of this plane. */
  cell(x: number, y: number): Cell {
    return [x, y, ...this.slice].slice(0, this.dimensions.length);
  }

  /** The pixel of a place given in cells; whole numbers are cells' centres. */
  pixel(x: number, y: number): Point {
    return [this.left + (x + 0.5) * this.scale, this.top + ((this.yUp ? this.rows - 1 - y : y) + 0.5) * this.scale];
  }

  /** The inverse of `pixel`. */
  place(pixelX: number, pixelY: number): Point {
    const row = (pixelY - this.top) / this.scale - 0.5;
    return [(pixelX - this.left) / this.scale - 0.5, this.yUp ? this.rows - 1 - row : row];
  }

  /** The pixel of a cell's centre. A cell of another slice is projected onto this one. */
  center(cell: AnyCell): Point {
    if (typeof cell !== "number") return this.pixel(cell[0], cell[1] ?? 0);
    return this.pixel(cell % this.columns, Math.floor(cell / this.columns) % this.rows);
  }

  inSlice(cell: AnyCell): boolean {
    const index = typeof cell === "number" ? cell : cellIndex(this.dimensions, cell);
    return index >= this.planeStart && index < this.planeStart + this.columns * this.rows;
  }

  /** Whether a cell is in this slice and on the canvas. */
  shows(cell: AnyCell): boolean {
    if (!this.inSlice(cell)) return false;
    const [x, y] = this.center(cell);
    return x > -this.scale && y > -this.scale && x < this.width + this.scale && y < this.height + this.scale;
  }

  /** A cell's square, ready to spread into `fillRect`. */
  square(cell: AnyCell, inset = 0): [x: number, y: number, width: number, height: number] {
    const [x, y] = this.center(cell);
    const side = this.scale - 2 * inset;
    return [x - side / 2, y - side / 2, side, side];
  }

  unpack(index: number): Cell {
    return cellAt(this.dimensions, index);
  }
}
