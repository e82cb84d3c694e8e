import {
  BuggyError,
  type Engine,
  type FlowSolution,
  type Lab,
  type LpStart,
  type PackedFrame,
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

/** Whether the planner's own model is a flow over time, and not the timeless one that the lab studies. */
export function plansOverTime({ fleet, sight }: Scenario): boolean {
  return fleet !== undefined || sight?.ahead !== undefined;
}

/** One tick's lab, with the results that several experiments share. It lives in the worker. */
export class Bench {
  readonly engine: Engine;
  readonly scenario: Scenario;
  readonly lab: Lab;
  readonly dimensions: readonly number[];
  readonly #latest = new Map<string, { key: string; result: unknown }>();

  constructor(engine: Engine, scenario: Scenario, tick: number) {
    this.engine = engine;
    this.scenario = scenario;
    this.lab = engine.openLab(scenario, tick);
    this.dimensions = scenario.grid.dimensions;
  }

  /** Keeps an experiment's last result, since a figure and a lesson's numbers ask for the same one many times. */
  latest<Result>(name: string, options: unknown, make: () => Result): Result {
    const key = JSON.stringify(options);
    const kept = this.#latest.get(name);
    const result = kept && kept.key === key ? (kept.result as Result) : make();
    this.#latest.set(name, { key, result });
    return result;
  }

  /** The best real route of the studied model. That is the run's own frame, unless the run plans over time. */
  get realRoute(): PackedFrame & { driven: boolean } {
    const { frame } = this.lab;
    if (!plansOverTime(this.scenario)) return { ...frame, driven: true };
    const { routes, best } = this.latest("hull", 0, () => this.lab.hull());
    const { cells = new Int32Array(0), cost = null } = routes[best] ?? {};
    return {
      ...frame,
      status: cost === null ? "infeasible" : "optimal",
      cost,
      path: cells,
      message: undefined,
      driven: false,
    };
  }

  readonly model = remembered((sides: Sides): SparseModel => {
    try {
      return this.lab.model(sides);
    } catch (error) {
      // The engine's own advice, to change the backend, is for runs: the lab always needs the stored model.
      if (!(error instanceof BuggyError) || error.code !== "limit") throw error;
      const cure = sides === "full" && this.lab.frame.left?.waypoints.length ? " or fewer waypoints" : "";
      const limit = formatCount(this.engine.limits.modelArcs);
      throw new BuggyError(
        "limit",
        `this model is too large to study: the limit is ${limit} variables. Try a smaller grid${cure}`,
      );
    }
  });

  readonly names = remembered((sides: Sides) => this.lab.names(sides));
  readonly flow = remembered((start: LpStart): FlowSolution => this.lab.solveFlow({ start }));
}
