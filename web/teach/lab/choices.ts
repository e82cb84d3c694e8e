// What the reader has chosen in the teaching panels. It lives in the link, so each value is checked before use.
import { computed } from "@preact/signals";
import { type Cell, cellIndex, LP_STARTS, SIDES, type Sides } from "buggy-planner";
import { scenario, setSettings, setting } from "../../state/index.ts";
import { readCell, readCount } from "./settings.ts";
import { constrained, waypointsLeft } from "./subject.ts";

export function oneOf<Value extends string>(key: string, values: readonly Value[]): Value | undefined {
  return values.find((value) => value === setting(key).value);
}

export function countIn(key: string): number | undefined {
  return readCount(setting(key).value);
}

export function listIn(key: string): string[] | undefined {
  return setting(key).value?.split(".").filter(Boolean);
}

export function cellIn(key: string): Cell | undefined {
  return readCell(setting(key).value, scenario.value.grid.dimensions);
}

export function packed(cell: Cell): number {
  return cellIndex(scenario.value.grid.dimensions, cell);
}

export const basisStart = computed(() => oneOf("basis", LP_STARTS) ?? "tree");
export const tracedStart = computed(() => oneOf("trace", LP_STARTS));

/** The side rows of the model that See TU shows. */
export const matrixSides = computed<Sides>(() => {
  const chosen = oneOf("sides", SIDES) ?? "full";
  if (!constrained.value) return "none";
  return chosen === "lone" && waypointsLeft.value === 0 ? "full" : chosen;
});

/** The side rows of the model that Break it solves. */
export const brokenSides = computed<Sides>(() => (matrixSides.value === "lone" ? "lone" : "full"));

export function chooseSides(sides: string): void {
  setSettings({ sides: sides === "full" ? undefined : sides, node: undefined });
}
