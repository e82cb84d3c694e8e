import { type Cell, cellIndex, type Engine, type PackedFrame, type Scenario, type WorldView } from "buggy-planner";

/** What one move costs. The engine is asked, on a tiny grid where that move is the only route. */
function moveCost(engine: Engine, { grid, terrain }: Scenario, base: WorldView, from: Cell, to: Cell): number {
  const ends = [from.map(() => 0), from.map((coordinate, axis) => Math.abs(to[axis] - coordinate))];
  const weightAt = (cell: Cell) => terrain[(base.terrain?.[cellIndex(grid.dimensions, cell)] ?? 0) - 1]?.weight ?? 1;
  return engine.runPacked({
    version: 1,
    grid: { dimensions: from.map(() => 2), cellSize: grid.cellSize, diagonals: "always" },
    start: ends[0],
    goal: ends[1],
    obstacles: [{ box: [ends[0], from.map(() => 1)] }],
    events: [{ tick: 0, remove: [{ cells: ends }] }],
    terrain: [from, to].map((cell, end) => ({ weight: weightAt(cell), shapes: [{ cells: [ends[end]] }] })),
  }).summary.cost;
}

/** How much dearer a frame's plan is than the rest of the one before it. Undefined unless one replaced the other. */
export function costChange(
  engine: Engine,
  scenario: Scenario,
  base: WorldView,
  before: PackedFrame | undefined,
  after: PackedFrame,
): number | undefined {
  if (!after.planChanged || !before || before.cost === null || after.cost === null) return undefined;
  return after.cost - (before.cost - moveCost(engine, scenario, base, before.cell, after.cell));
}
