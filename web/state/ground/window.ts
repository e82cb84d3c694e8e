// A box of the world as a scenario of its own. Asking the engine about that costs what the box holds, not what the
// grid does, and leaves every rule with the engine.
import type { Cell, Scenario, Shape } from "buggy-planner";
import { type Bounds, boundsAt, moverShift, overlap, shifted, spelledByCell } from "../shape-geometry.ts";

export function sizesOf([low, high]: Bounds): number[] {
  return low.map((lowest, axis) => high[axis] - lowest + 1);
}

/** The box's lowest corner becomes the origin. Its movers are right at that tick only. */
export function windowOn(scenario: Scenario, box: Bounds, tick: number): Scenario {
  const [low, high] = box;
  const dimensions = sizesOf(box);
  if (String(dimensions) === String(scenario.grid.dimensions)) return scenario;
  const origin = low.map(() => 0);
  const toOrigin = (shapes: Shape[]) =>
    shifted(
      shapes,
      low.map((coordinate) => -coordinate),
    );
  const holds = (cell: Cell) => cell.every((coordinate, axis) => coordinate >= low[axis] && coordinate <= high[axis]);
  const cutRow = (row: string) => spelledByCell(row).slice(low[0], high[0] + 1);
  const crop = (shapes: Shape[]) =>
    shapes.flatMap((shape) => {
      if (!overlap(boundsAt(shape), box)) return [];
      if ("rows" in shape) return [{ rows: shape.rows.slice(low[1], high[1] + 1).map(cutRow) }];
      return toOrigin(["cells" in shape ? { cells: shape.cells.filter(holds) } : shape]);
    });
  const { grid, maxTicks, tickMs, solver } = scenario;
  return {
    version: 1,
    grid: { ...grid, dimensions },
    start: origin,
    goal: origin,
    obstacles: crop(scenario.obstacles),
    // Every patch stays, so that the engine numbers them as the scenario does.
    terrain: scenario.terrain.map((patch) => ({ ...patch, shapes: crop(patch.shapes) })),
    events: scenario.events
      .map((event) => ({ tick: event.tick, add: crop(event.add), remove: crop(event.remove) }))
      .filter(({ add, remove }) => add.length + remove.length > 0),
    movers: scenario.movers.flatMap((mover) => {
      const shift = moverShift(mover, tick);
      const near = mover.shapes.filter((shape) => overlap(boundsAt(shape, shift), box));
      return near.length > 0 ? [{ ...mover, shapes: toOrigin(near) }] : [];
    }),
    constraints: { waypoints: [] },
    maxTicks,
    tickMs,
    solver,
  };
}
