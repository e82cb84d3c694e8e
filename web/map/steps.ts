import type { Cell, Scenario } from "buggy-planner";
import { clamp } from "./camera.ts";

/** What a gesture does. Each step gives the whole edit, as made to the scenario that the gesture began on. */
export interface Steps {
  drag(cell: Cell, passed: Cell[]): Scenario;
  /** Called on release, if the pointer never left its cell. */
  click?(): Scenario | undefined;
}

export function insideGrid({ grid }: Scenario, cell: Cell): Cell {
  return cell.map((coordinate, axis) => clamp(coordinate, 0, grid.dimensions[axis] - 1));
}
