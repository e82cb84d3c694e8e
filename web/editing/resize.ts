import type { Cell, Scenario, Shape } from "buggy-planner";
import { mapCells } from "./shapes.ts";

/**
 * Shapes stay as they are, so that what a smaller grid clips comes back in a larger one. A new axis puts the old world
 * at 0 along it, and a dropped axis flattens the world. The start, the goal and the waypoints are moved inside.
 */
export function resizeGrid(scenario: Scenario, dimensions: number[]): Scenario {
  const refit = (cell: Cell) => dimensions.map((_, axis) => cell[axis] ?? 0);
  const inside = (cell: Cell) => refit(cell).map((coordinate, axis) => Math.min(coordinate, dimensions[axis] - 1));
  const sameAxes = dimensions.length === scenario.grid.dimensions.length;
  const reshape = (shapes: Shape[]) => (sameAxes ? shapes : mapCells(shapes, refit));
  return {
    ...scenario,
    grid: { ...scenario.grid, dimensions },
    start: inside(scenario.start),
    goal: inside(scenario.goal),
    obstacles: reshape(scenario.obstacles),
    terrain: scenario.terrain.map((patch) => ({ ...patch, shapes: reshape(patch.shapes) })),
    events: scenario.events.map(({ tick, add, remove }) => ({ tick, add: reshape(add), remove: reshape(remove) })),
    movers: scenario.movers.map((mover) => ({ ...mover, shapes: reshape(mover.shapes), step: refit(mover.step) })),
    constraints: { ...scenario.constraints, waypoints: scenario.constraints.waypoints.map(inside) },
  };
}
