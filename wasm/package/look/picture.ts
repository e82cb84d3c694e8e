// Each pixel stands for a block of the x-y plane and all that lies behind it, so one rule draws a small map cell by
// cell, shrinks a large one, and projects three or more dimensions.

export class Pixels {
  readonly columns: number;
  readonly rows: number;
  /** The cells along x and along y that a pixel stands for. */
  readonly block: readonly [number, number];
  readonly #width: number;
  readonly #height: number;
  readonly #depth: number;

  /** At most `maxSide` pixels along each axis. */
  constructor([width, height = 1, ...further]: readonly number[], maxSide: number) {
    const factor = Math.ceil(Math.max(width, height) / maxSide);
    // A long, thin grid keeps the detail of its short side.
    const along = (size: number) => Math.min(factor, Math.ceil((size * 6) / maxSide));
    this.block = [along(width), along(height)];
    this.columns = Math.ceil(width / this.block[0]);
    this.rows = Math.ceil(height / this.block[1]);
    this.#width = width;
    this.#height = height;
    this.#depth = further.reduce((product, size) => product * size, 1);
  }

  get count(): number {
    return this.columns * this.rows;
  }

  /** The pixel of a packed cell. */
  of(cell: number): number {
    const x = cell % this.#width;
    const y = ((cell - x) / this.#width) % this.#height;
    return Math.floor(x / this.block[0]) + this.columns * Math.floor(y / this.block[1]);
  }

  cellsIn(pixel: number): number {
    const column = pixel % this.columns;
    const row = (pixel - column) / this.columns;
    const [across, down] = this.block;
    return Math.min(across, this.#width - column * across) * Math.min(down, this.#height - row * down) * this.#depth;
  }
}

/** Row by row from y = 0. Never written to, since a row is shared by all the frames that leave it alone. */
export type Rows = readonly (readonly number[])[];

/** A value for each pixel, whose snapshots cost only the rows that have changed. */
export class Picture {
  readonly values: Uint8Array;
  readonly #columns: number;
  readonly #rows: (readonly number[])[] = [];
  readonly #changedRows: Set<number>;

  constructor({ columns, rows, count }: Pixels, first: (pixel: number) => number) {
    this.values = Uint8Array.from({ length: count }, (_, pixel) => first(pixel));
    this.#columns = columns;
    this.#changedRows = new Set(Array(rows).keys());
  }

  set(pixel: number, value: number): void {
    if (this.values[pixel] === value) return;
    this.values[pixel] = value;
    this.#changedRows.add(Math.floor(pixel / this.#columns));
  }

  snapshot(): Rows {
    for (const row of this.#changedRows) {
      this.#rows[row] = Array.from(this.values.subarray(row * this.#columns, (row + 1) * this.#columns));
    }
    this.#changedRows.clear();
    return this.#rows.slice();
  }
}
