// The figures' settings as text, read and written. They come from links, so what makes no sense is passed over.
// The page and the lab's job both use this, so it holds no state.
import { type Cell, cellAt, cellIndex, type OwnRow } from "buggy-planner";

export type Settings = Readonly<Record<string, string | undefined>>;
type Dimensions = readonly number[];

export function readCount(text = ""): number | undefined {
  return /^\d{1,9}$/.test(text) ? Number(text) : undefined;
}

export function readNumber(text = ""): number | undefined {
  const value = Number(text.replace("−", "-"));
  return text.trim() !== "" && Number.isFinite(value) ? value : undefined;
}

/** A step among 0 to `last`. */
export function readStep(text: string | undefined, last: number, otherwise: number): number {
  return Math.min(readCount(text) ?? otherwise, last);
}

/** Such as `3_4`. */
export function readCell(text: string | undefined, dimensions: Dimensions): Cell | undefined {
  const cell = text?.split("_").map(readCount);
  const inside = cell?.length === dimensions.length && cell.every((at = Infinity, axis) => at < dimensions[axis]);
  return inside ? (cell as Cell) : undefined;
}

function writeCell(cell: number, dimensions: Dimensions): string {
  return cellAt(dimensions, cell).join("_");
}

/** Packed. None of them, unless all are on the grid. */
function readEnds(texts: string[], dimensions: Dimensions): number[] {
  const cells = texts.flatMap((text) => [readCell(text, dimensions)].filter((cell) => cell !== undefined));
  return cells.length === texts.length ? cells.map((cell) => cellIndex(dimensions, cell)) : [];
}

/** Such as `3_4.3_4.0_1`. */
export function readCells(text: string | undefined, dimensions: Dimensions): number[] {
  return (text ?? "").split(".").flatMap((item) => readEnds([item], dimensions));
}

export function writeCells(cells: readonly number[], dimensions: Dimensions): string | undefined {
  return cells.map((cell) => writeCell(cell, dimensions)).join(".") || undefined;
}

export interface TypedDuals {
  /** Whether the cells that are not typed hold their distance to the goal, and not 0. */
  fromDistances: boolean;
  typed: Map<number, number>;
}

/** Such as `0_0:3,1_0:2.5`, perhaps after `distances,`. */
export function readDuals(text: string | undefined, dimensions: Dimensions): TypedDuals {
  const items = text?.split(",") ?? [];
  const typed = new Map<number, number>();
  for (const [place, number] of items.map((item) => item.split(":"))) {
    const [[cell], value] = [readEnds([place], dimensions), readNumber(number)];
    if (cell !== undefined && value !== undefined && Math.abs(value) < 1e100) typed.set(cell, value);
  }
  return { fromDistances: items[0] === "distances", typed };
}

export function writeDuals({ fromDistances, typed }: TypedDuals, dimensions: Dimensions): string | undefined {
  const items = [...typed].map(([cell, value]) => `${writeCell(cell, dimensions)}:${value}`);
  return [...(fromDistances ? ["distances"] : []), ...items].join(",") || undefined;
}

export const MOST_OWN_ROWS = 8;
export const SCOPES = { into: "Flow into cells", within: "Moves ending in cells", arcs: "Flow on arcs" };
export const SENSES = { le: "≤", ge: "≥", eq: "=" };

export interface TypedRow {
  scope: OwnRow["scope"];
  sense: keyof typeof SENSES;
  bound: number;
  /** For arcs: a tail, a head, a tail, a head, and so on. */
  cells: number[];
}

/** A link could otherwise name a box of millions of cells. */
const MOST_CELLS_IN_A_BOX = 10_000;

function cellsInBox([first, last = first]: number[], dimensions: Dimensions): number[] {
  if (first === undefined) return [];
  const corners = [cellAt(dimensions, first), cellAt(dimensions, last)];
  let [cells, stride] = [[0], 1];
  for (const [axis, size] of dimensions.entries()) {
    const [low, high] = corners.map((corner) => corner[axis]).sort((a, b) => a - b);
    if (cells.length * (high - low + 1) > MOST_CELLS_IN_A_BOX) return [];
    cells = Array.from({ length: high - low + 1 }, (_, i) => cells.map((cell) => cell + (low + i) * stride)).flat();
    stride *= size;
  }
  return cells;
}

/** Such as `into:ge:1:2_3-4_4.5_4,arcs:le:0.5:0_0-1_0`. A pair of cells is a box, or among arcs a tail and a head. */
export function readRows(text: string | undefined, dimensions: Dimensions): TypedRow[] {
  return (text?.split(",", MOST_OWN_ROWS) ?? []).flatMap((row) => {
    const [scope, sense, number, items = ""] = row.split(":");
    const bound = readNumber(number);
    if (!Object.hasOwn(SCOPES, scope) || !Object.hasOwn(SENSES, sense) || bound === undefined) return [];
    const ends = items.split(".").map((item) => readEnds(item.split("-", 2), dimensions));
    const cells =
      scope === "arcs"
        ? ends.filter((pair) => pair.length === 2).flat()
        : [...new Set(ends.flatMap((box) => cellsInBox(box, dimensions)))];
    return [{ scope, sense, bound, cells } as TypedRow];
  });
}

export function writeRows(rows: TypedRow[], dimensions: Dimensions): string | undefined {
  const writeRow = ({ scope, sense, bound, cells }: TypedRow) => {
    const joint = (i: number) => (i === 0 ? "" : scope === "arcs" && i % 2 ? "-" : ".");
    return `${scope}:${sense}:${bound}:${cells.map((cell, i) => joint(i) + writeCell(cell, dimensions)).join("")}`;
  };
  return rows.map(writeRow).join(",") || undefined;
}

/** Such as `1.-.0`: for each buggy the number of its goal, or a dash. No goal is taken twice. */
export function readMatch(text: string | undefined, buggies: number, goals: number): number[] {
  const wanted = text?.split(".").map((item) => readCount(item) ?? -1) ?? [];
  return Array.from({ length: buggies }, (_, i) =>
    wanted[i] < goals && wanted.indexOf(wanted[i]) === i ? wanted[i] : -1,
  );
}

export function writeMatch(goalOf: number[]): string | undefined {
  return goalOf.some((goal) => goal >= 0) ? goalOf.map((goal) => (goal < 0 ? "-" : goal)).join(".") : undefined;
}
