// Rewrites lists of shapes. Which cells a shape covers is always the engine's word.
import { type Cell, cellAt, type PackedCells, type Shape } from "buggy-planner";
import { engine } from "../state/engine.ts";

export type Bounds = [lowest: Cell, highest: Cell];

/** Shorter runs of cells are listed one by one. */
const SHORTEST_BOX = 3;

const rasterized = new WeakMap<object, { grid: string; cells: PackedCells }>();

/** Remembered for as long as that shape or list lives. */
export function cellsOf(dimensions: number[], shapes: Shape | Shape[]): PackedCells {
  const grid = String(dimensions);
  const known = rasterized.get(shapes);
  if (known?.grid === grid) return known.cells;
  const cells = engine.rasterize(dimensions, Array.isArray(shapes) ? shapes : [shapes]);
  rasterized.set(shapes, { grid, cells });
  return cells;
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
function runsOf(columns: number, cells: PackedCells): [first: number, length: number][] {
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

/** A picture is patched in place, since an imported map is one picture of a million cells. */
function withoutInRows(rows: string[], columns: number, erased: PackedCells): string[] {
  let patched = rows;
  for (const [first, length] of runsOf(columns, erased)) {
    const [x, y] = [first % columns, Math.floor(first / columns)];
    const part = patched[y]?.slice(x, x + length);
    if (!part?.includes("#")) continue;
    if (patched === rows) patched = [...rows];
    patched[y] = patched[y].slice(0, x) + part.replaceAll("#", ".") + patched[y].slice(x + length);
  }
  return patched;
}

/** The shapes less some cells, which must be in rising order. It returns the same list if none of them was in it. */
export function without(dimensions: number[], shapes: Shape[], erased: PackedCells): Shape[] {
  const reach = shapes.length > 0 && boundsOf(shapesOf(dimensions, erased));
  if (!reach) return shapes;
  let erasedSet: Set<number> | undefined;
  const remains = shapes.flatMap((shape): Shape[] => {
    if ("rows" in shape) {
      const rows = withoutInRows(shape.rows, dimensions[0], erased);
      return [rows === shape.rows ? shape : { rows }];
    }
    const bounds = boundsOf([shape]);
    const near = bounds?.[0].every((lowest, axis) => lowest <= reach[1][axis] && bounds[1][axis] >= reach[0][axis]);
    if (!near) return [shape];
    erasedSet ??= new Set(erased);
    const cells = cellsOf(dimensions, shape);
    const kept = cells.filter((cell) => !erasedSet?.has(cell));
    return kept.length === cells.length ? [shape] : shapesOf(dimensions, kept);
  });
  return remains.length === shapes.length && remains.every((shape, i) => shape === shapes[i]) ? shapes : remains;
}

/** Passes every cell that the shapes name through `move`. A picture has no place of its own, so it becomes boxes. */
export function mapCells(shapes: Shape[], move: (cell: Cell) => Cell): Shape[] {
  return shapes.flatMap((shape): Shape[] => {
    if ("cells" in shape) return [{ cells: shape.cells.map(move) }];
    if ("box" in shape) return [{ box: [move(shape.box[0]), move(shape.box[1])] }];
    if ("ball" in shape) return [{ ball: { ...shape.ball, center: move(shape.ball.center) } }];
    const size = cornersOf(shape)[1].map((highest) => Math.max(1, highest + 1));
    return mapCells(shapesOf(size, cellsOf(size, shape)), move);
  });
}

export function shifted(shapes: Shape[], shift: Cell): Shape[] {
  return mapCells(shapes, (cell) => cell.map((coordinate, axis) => coordinate + shift[axis]));
}
