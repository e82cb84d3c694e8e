// Where shapes lie, and how they are moved and written. None of it needs the engine, so workers can use it too.
import { type Cell, cellAt, type PackedCells, type Scenario, type Shape } from "buggy-planner";

export type Bounds = [lowest: Cell, highest: Cell];

/** Shorter runs of cells are listed one by one. */
const SHORTEST_BOX = 3;

/** A picture's row with one UTF-16 unit for each cell, so that it can be cut by position. */
export function spelledByCell(row: string): string {
  return row.replace(/[\u{10000}-\u{10ffff}]/gu, ".");
}

function cornersOf(shape: Shape): Cell[] {
  if ("cells" in shape) return shape.cells;
  if ("box" in shape) return shape.box;
  if ("ball" in shape) {
    const reach = Math.floor(shape.ball.radius);
    return [-reach, reach].map((offset) => shape.ball.center.map((coordinate) => coordinate + offset));
  }
  const longest = shape.rows.reduce((most, row) => Math.max(most, row.length), 0);
  return [
    [0, 0],
    [longest - 1, shape.rows.length - 1],
  ];
}

/** A box around the shapes, unclipped. Null where they are empty. */
export function boundsOf(shapes: Shape[]): Bounds | null {
  let bounds: Bounds | null = null;
  for (const corner of shapes.flatMap(cornersOf)) {
    bounds ??= [[...corner], [...corner]];
    for (const [axis, coordinate] of corner.entries()) {
      bounds[0][axis] = Math.min(bounds[0][axis], coordinate);
      bounds[1][axis] = Math.max(bounds[1][axis], coordinate);
    }
  }
  return bounds;
}

/** Splits rising cells into runs along x, each as its first cell and its length. */
export function runsOf(columns: number, cells: PackedCells): [first: number, length: number][] {
  const runs: [number, number][] = [];
  for (let from = 0, to = 1; from < cells.length; from = to++) {
    while (cells[to] === cells[to - 1] + 1 && cells[to] % columns !== 0) to++;
    runs.push([cells[from], to - from]);
  }
  return runs;
}

/** A short list of shapes that covers exactly these cells, which must be in rising order. */
export function shapesOf(dimensions: number[], cells: PackedCells): Shape[] {
  const [columns] = dimensions;
  const boxes: { first: number; length: number; rows: number }[] = [];
  const growingAt = new Map<number, (typeof boxes)[number]>();
  for (const [first, length] of runsOf(columns, cells)) {
    let box = growingAt.get(first);
    if (box?.length === length && cellAt(dimensions, first)[1] > 0) box.rows++;
    else {
      box = { first, length, rows: 1 };
      boxes.push(box);
    }
    growingAt.set(first + columns, box);
  }

  const shapes: Shape[] = [];
  const loose: Cell[] = [];
  for (const { first, length, rows } of boxes) {
    const corners: Bounds = [cellAt(dimensions, first), cellAt(dimensions, first + (rows - 1) * columns + length - 1)];
    if (length * rows >= SHORTEST_BOX) shapes.push({ box: corners });
    else loose.push(...corners.slice(0, length * rows));
  }
  return loose.length ? [...shapes, { cells: loose }] : shapes;
}

function pictureAsBoxes(rows: string[]): Shape[] {
  const size = cornersOf({ rows })[1].map((highest) => Math.max(1, highest + 1));
  const cells: number[] = [];
  for (const [y, row] of rows.map(spelledByCell).entries()) {
    for (let x = row.indexOf("#"); x >= 0; x = row.indexOf("#", x + 1)) cells.push(x + y * size[0]);
  }
  return shapesOf(size, Int32Array.from(cells));
}

/** Passes every cell that the shapes name through `move`. A picture has no place of its own, so it becomes boxes. */
export function mapCells(shapes: Shape[], move: (cell: Cell) => Cell): Shape[] {
  return shapes.flatMap((shape): Shape[] => {
    if ("cells" in shape) return [{ cells: shape.cells.map(move) }];
    if ("box" in shape) return [{ box: [move(shape.box[0]), move(shape.box[1])] }];
    if ("ball" in shape) return [{ ball: { ...shape.ball, center: move(shape.ball.center) } }];
    return mapCells(pictureAsBoxes(shape.rows), move);
  });
}

export function shifted(shapes: Shape[], shift: Cell): Shape[] {
  return mapCells(shapes, (cell) => cell.map((coordinate, axis) => coordinate + shift[axis]));
}

/** Where to draw a mover: before and after its time it is shown at the nearer end of its track. */
export function moverShift({ step, from, until }: Scenario["movers"][number], tick: number): Cell {
  return step.map((stride) => stride * (Math.max(from, Math.min(until, tick)) - from));
}

const measured = new WeakMap<Shape, Bounds | null>();

/** As `boundsOf` for one shape after a shift, and remembered for as long as the shape lives. */
export function boundsAt(shape: Shape, shift?: Cell): Bounds | null {
  if (!measured.has(shape)) measured.set(shape, boundsOf([shape]));
  const bounds = measured.get(shape) ?? null;
  if (!bounds || !shift) return bounds;
  return bounds.map((corner) => corner.map((coordinate, axis) => coordinate + shift[axis])) as Bounds;
}

export function overlap(a: Bounds | null, b: Bounds): boolean {
  return a?.[0].every((lowest, axis) => lowest <= b[1][axis] && a[1][axis] >= b[0][axis]) ?? false;
}
