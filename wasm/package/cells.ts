/** One integer for each axis, x first. */
export type Cell = number[];

/** Cells as indices into the grid, with x running fastest: x + width · (y + height · z). */
export type PackedCells = Int32Array;

export function cellIndex(dimensions: readonly number[], cell: readonly number[]): number {
  return cell.reduceRight((index, coordinate, axis) => index * dimensions[axis] + coordinate, 0);
}

export function cellAt(dimensions: readonly number[], index: number): Cell {
  if (dimensions.length === 2) return [index % dimensions[0], Math.trunc(index / dimensions[0])];
  let rest = index;
  return dimensions.map((size) => {
    const coordinate = rest % size;
    rest = (rest - coordinate) / size;
    return coordinate;
  });
}

export function unpackCells(dimensions: readonly number[], packed: PackedCells): Cell[] {
  const cells: Cell[] = [];
  for (let i = 0; i < packed.length; i++) cells.push(cellAt(dimensions, packed[i]));
  return cells;
}
