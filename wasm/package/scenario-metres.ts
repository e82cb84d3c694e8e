// Cells as places in the world. `grid.origin` is the grid's lower left corner as it is drawn, and the world's y runs
// up the picture whichever way the cells count: so ROS maps and ESRI grids both define it.
import type { Cell } from "./cells.ts";
import type { Scenario } from "./scenario-schema.ts";

type Grid = Pick<Scenario["grid"], "dimensions" | "cellSize" | "yAxis" | "origin">;

const countsDown = (grid: Grid, axis: number) => axis === 1 && grid.yAxis === "down";

/** Where a coordinate lies along one axis. A whole one is a cell's centre, so its edges are at ± 0.5. */
export function metresAlong(grid: Grid, axis: number, coordinate: number): number {
  const cells = countsDown(grid, axis) ? grid.dimensions[axis] - 0.5 - coordinate : coordinate + 0.5;
  // To the nanometre, or 14 digits, so that −0.3 + 0.025 prints as −0.275.
  const metres = (grid.origin?.[axis] ?? 0) + cells * grid.cellSize;
  return Number(Number(metres.toPrecision(14)).toFixed(9)) + 0;
}

/** The inverse of `metresAlong`, unrounded. */
export function coordinateAlong(grid: Grid, axis: number, metres: number): number {
  const cells = (metres - (grid.origin?.[axis] ?? 0)) / grid.cellSize;
  return countsDown(grid, axis) ? grid.dimensions[axis] - 0.5 - cells : cells - 0.5;
}

/** The centre of a cell. */
export function cellToMetres(grid: Grid, cell: readonly number[]): number[] {
  return cell.map((coordinate, axis) => metresAlong(grid, axis, coordinate));
}

/** The cell that holds a point, which may lie outside the grid. A point on an edge is in the later cell. */
export function metresToCell(grid: Grid, point: readonly number[]): Cell {
  return point.map((metres, axis) => Math.floor(coordinateAlong(grid, axis, metres) + 0.5 + 1e-9));
}

/** Up to `most` round distances along an axis, for its labels, between two coordinates: by default its two edges. */
export function metreTicks(
  grid: Grid,
  axis: number,
  most: number,
  [first, last] = [-0.5, grid.dimensions[axis] - 0.5],
): { coordinate: number; metres: number }[] {
  const [low, high] = [first, last].map((end) => metresAlong(grid, axis, end)).sort((a, b) => a - b);
  const least = (high - low) / Math.max(1, most - 1);
  if (!(least > 0)) return [];
  const power = 10 ** Math.floor(Math.log10(least));
  const step = power * ([1, 2, 5].find((factor) => factor * power >= least) ?? 10);
  const from = Math.ceil(low / step - 1e-9);
  return Array.from({ length: Math.floor(high / step + 1e-9) - from + 1 }, (_, i) => {
    const metres = Number(((from + i) * step).toPrecision(14));
    return { coordinate: coordinateAlong(grid, axis, metres), metres };
  });
}
