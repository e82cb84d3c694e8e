// The window of cells whose part of the matrix is on show, and the rows and columns picked in it.
import { computed } from "@preact/signals";
import type { Cell } from "buggy-planner";
import { clamp } from "../../map/camera.ts";
import { scenario, setSettings } from "../../state/index.ts";
import { cellIn, listIn, oneOf, packed } from "../lab/choices.ts";
import type { Picks } from "../lab/matrix-experiments.ts";
import { studiedFrame } from "../lab/subject.ts";

export const WINDOW_SIZES = ["2x2", "3x2", "3x3", "4x4", "5x5"] as const;

export const windowSize = computed(() => oneOf("size", WINDOW_SIZES) ?? "3x2");

/** It lies in one plane. Until it is placed or picked in, it follows the buggy. */
const box = computed(() => {
  const { dimensions } = scenario.value.grid;
  const wanted = windowSize.value.split("x").map(Number);
  const sides = dimensions.map((size, axis) => Math.min(size, wanted[axis] ?? 1));
  const anchor = cellIn("window") ?? studiedFrame.value?.cell ?? scenario.value.start;
  return { sides, corner: anchor.map((at, axis) => clamp(at, 0, dimensions[axis] - sides[axis])) };
});

export const windowCells = computed(() => {
  const { sides, corner } = box.value;
  const [across, up = 1] = sides;
  return Array.from({ length: across * up }, (_, i) => {
    const offset = [i % across, Math.floor(i / across)];
    return packed(corner.map((at, axis) => at + (offset[axis] ?? 0)));
  });
});

export const picks = computed<Picks>(() => ({ rows: listIn("rows") ?? [], columns: listIn("columns") ?? [] }));

export function setPicks({ rows, columns }: Picks, corner: Cell = box.value.corner): void {
  setSettings({ rows: rows.join(".") || undefined, columns: columns.join(".") || undefined, window: corner.join("_") });
}

/** Picks a row, a column or both; if they are picked already, drops them. */
export function togglePicks(row?: string, column?: string): void {
  const { rows, columns } = picks.value;
  const has = (list: string[], name?: string) => name === undefined || list.includes(name);
  const drop = has(rows, row) && has(columns, column);
  const changed = (list: string[], name?: string) =>
    list.filter((other) => other !== name).concat(drop || name === undefined ? [] : [name]);
  setPicks({ rows: changed(rows, row), columns: changed(columns, column) });
}

export function centreWindowOn(cell: Cell): void {
  const corner = cell.map((at, axis) => Math.max(0, at - Math.floor((box.value.sides[axis] - 1) / 2)));
  setPicks({ rows: [], columns: [] }, corner);
}
