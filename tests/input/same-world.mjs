import assert from "node:assert/strict";
import { checkScenario, loadEngine } from "buggy-planner";

const engine = await loadEngine();

/** What a compact link promises: the same settings, and the same cells in each place where shapes stand. */
export function assertSameWorld(actual, expected) {
  const meaningOf = (input) => {
    const { scenario } = checkScenario(input);
    const cellsOf = (shapes) => engine.rasterize(scenario.grid.dimensions, shapes);
    const ground = new Uint16Array(scenario.grid.dimensions.reduce((a, b) => a * b));
    for (const [i, { shapes }] of scenario.terrain.entries()) for (const cell of cellsOf(shapes)) ground[cell] = i + 1;
    return {
      ...scenario,
      ground,
      obstacles: cellsOf(scenario.obstacles),
      terrain: scenario.terrain.map(({ shapes: _, ...rates }) => rates),
      events: scenario.events.map(({ tick, add, remove }) => ({ tick, add: cellsOf(add), remove: cellsOf(remove) })),
    };
  };
  assert.deepEqual(meaningOf(actual), meaningOf(expected));
}
