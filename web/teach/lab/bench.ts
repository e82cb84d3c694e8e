import {
  BuggyError,
  type Engine,
  type FlowSolution,
  type Lab,
  type LpStart,
  type Scenario,
  type Sides,
  type SparseModel,
} from "buggy-planner";
import { formatCount } from "buggy-planner/look";

function remembered<Key, Value>(make: (key: Key) => Value): (key: Key) => Value {
  const made = new Map<Key, Value>();
  return (key) => {
    const value = made.get(key) ?? make(key);
    made.set(key, value);
    return value;
  };
}

const MOST_MS_REHEARSED = 500;

/** A quick solve is timed on its second run, since the first also pays for compiling the solver's code. */
export function rehearsed<Result extends { solveMs: number }>(solve: () => Result): Result {
  const first = solve();
  return first.solveMs < MOST_MS_REHEARSED ? solve() : first;
}

/** One tick's lab, with the results that several experiments share. It lives in the worker. */
export class Bench {
  readonly lab: Lab;
  readonly dimensions: readonly number[];
  readonly #mostVariables: number;

  constructor(engine: Engine, scenario: Scenario, tick: number) {
    this.lab = engine.openLab(scenario, tick);
    this.dimensions = scenario.grid.dimensions;
    this.#mostVariables = engine.limits.modelArcs;
  }

  readonly model = remembered((sides: Sides): SparseModel => {
    try {
      return this.lab.model(sides);
    } catch (error) {
      // The engine's own advice, to change the backend, is for runs: the lab always needs the stored model.
      if (!(error instanceof BuggyError) || error.code !== "limit") throw error;
      const cure = sides === "full" && this.lab.frame.left?.waypoints.length ? " or fewer waypoints" : "";
      const limit = formatCount(this.#mostVariables);
      throw new Error(`this model is too large to study: the limit is ${limit} variables. Try a smaller grid${cure}`);
    }
  });

  readonly names = remembered((sides: Sides) => this.lab.names(sides));
  readonly flow = remembered((start: LpStart): FlowSolution => this.lab.solveFlow({ start }));
}
