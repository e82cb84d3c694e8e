// What --metres adds to the output, and how it reads a live feed.
import { cellAt, cellToMetres, type PackedFrame, type Scenario, type UpdateInput } from "../package/index.ts";
import { cellAtMetres } from "../package/maps/ends.ts";

type Grid = Scenario["grid"];

/** The frame with `metres`: the centres of its `cell`, `goal` and `path`, and of its buggies', in the world. */
export function withMetres(grid: Grid, frame: PackedFrame): PackedFrame & { metres: object } {
  const along = (path: Int32Array) => Array.from(path, (cell) => cellToMetres(grid, cellAt(grid.dimensions, cell)));
  const { cell, goal, path, buggies } = frame;
  const metres = {
    cell: cellToMetres(grid, cell),
    goal: cellToMetres(grid, goal),
    path: along(path),
    buggies: buggies?.map((buggy) => ({ id: buggy.id, cell: cellToMetres(grid, buggy.cell), path: along(buggy.path) })),
  };
  return { ...frame, metres };
}

/** A line of a feed whose `cell` and `goal` are points of the world. What is no point is left for the schema to refuse. */
export function updateInCells(grid: Grid, line: unknown): UpdateInput {
  const inCells = (holder: unknown): unknown => {
    if (typeof holder !== "object" || holder === null || Array.isArray(holder)) return holder;
    const members = Object.entries(holder).map(([key, value]) => {
      if (!Array.isArray(value)) return [key, value];
      if (key === "buggies") return [key, value.map(inCells)];
      const isPoint = (key === "cell" || key === "goal") && value.every(Number.isFinite);
      return [key, isPoint ? cellAtMetres(grid, key, value) : value];
    });
    return Object.fromEntries(members);
  };
  return inCells(line) as UpdateInput;
}
