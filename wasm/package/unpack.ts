// Packed frames as plain ones, with a list of coordinates for each cell.
import { type Cell, type PackedCells, unpackCells } from "./cells.ts";
import type { Frame, PackedFrame, PackedRun, Run } from "./run.ts";

/** A run's paths grow with the square of its length. Past this many cells, each is unpacked only when it is read. */
const MOST_CELLS_AT_ONCE = 1_000_000;
const PATHS_KEPT = 8;
const INSPECT = Symbol.for("nodejs.util.inspect.custom");

/** Gives `holder` the cells of a path under `key`. */
type PathSetter = (holder: object, key: string, path: PackedCells) => void;

function unpackWith(dimensions: readonly number[], packed: PackedFrame, setPath: PathSetter): Frame {
  const unpack = (cells: PackedCells) => unpackCells(dimensions, cells);
  const withPath = (holder: { path: PackedCells }) => {
    const copy = { ...holder };
    setPath(copy, "path", holder.path);
    return copy;
  };
  const { smoothed, buggies, approach, seen, believed } = packed;
  const frame: Record<string, unknown> = withPath(packed);
  frame.added = unpack(packed.added);
  frame.removed = unpack(packed.removed);
  if (smoothed) frame.smoothed = withPath(smoothed);
  if (buggies) frame.buggies = buggies.map(withPath);
  if (approach) setPath(frame, "approach", approach);
  if (seen) frame.seen = unpack(seen);
  if (believed) frame.believed = { added: unpack(believed.added), removed: unpack(believed.removed) };
  return frame as unknown as Frame;
}

export function unpackFrame(dimensions: readonly number[], packed: PackedFrame): Frame {
  return unpackWith(dimensions, packed, (holder, key, path) => {
    (holder as Record<string, Cell[]>)[key] = unpackCells(dimensions, path);
  });
}

function asPlainObject(this: object): object {
  return { ...this };
}

/** Such a path reads, compares, clones and prints as any other. Assigning to it makes it an ordinary property. */
function onDemand(dimensions: readonly number[]): PathSetter {
  const recent = new Map<symbol, Cell[]>();
  return (holder, key, path) => {
    const name = Symbol();
    Object.defineProperty(holder, INSPECT, { value: asPlainObject });
    Object.defineProperty(holder, key, {
      get() {
        const cells = recent.get(name) ?? unpackCells(dimensions, path);
        recent.delete(name);
        recent.set(name, cells);
        if (recent.size > PATHS_KEPT) recent.delete(recent.keys().next().value as symbol);
        return cells;
      },
      set(value) {
        Object.defineProperty(this, key, { value, writable: true });
      },
    });
  };
}

function pathCells({ path, approach, buggies = [] }: PackedFrame): number {
  return buggies.reduce((sum, buggy) => sum + buggy.path.length, path.length + (approach?.length ?? 0));
}

export function unpackRun(dimensions: readonly number[], run: PackedRun): Run {
  const isLong = run.frames.reduce((sum, frame) => sum + pathCells(frame), 0) > MOST_CELLS_AT_ONCE;
  const setPath = onDemand([...dimensions]);
  const unpack = (frame: PackedFrame) =>
    isLong ? unpackWith(dimensions, frame, setPath) : unpackFrame(dimensions, frame);
  return { ...run, frames: run.frames.map(unpack) };
}
