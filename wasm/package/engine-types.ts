import type { Cell, PackedCells } from "./cells.ts";
import type { Lab } from "./lab-types.ts";
import type { ExternalSolver } from "./model.ts";
import type { Frame, PackedFrame, PackedRun, Run, Status, Summary } from "./run.ts";
import type { ScenarioInput, Shape, SolverSettings, UpdateInput } from "./scenario-schema.ts";

/** `backend`, `warmStart` and `coarsen` override `scenario.solver`. */
export interface RunOptions extends Partial<SolverSettings> {
  /** Add `smoothed` to each frame that has a plan. */
  smooth?: boolean;
  /** Check each frame's claim apart from the solver, and add `verified`. */
  verify?: boolean;
}

export interface PlannerOptions extends RunOptions {
  /** A live planner ends only by reaching its goal: never as stuck, gave-up or out-of-ticks. */
  live?: boolean;
}

export interface Route {
  status: Status;
  cost: number | null;
  path: PackedCells;
}

export interface Planner {
  readonly warnings: string[];
  /** Applies at the next step, after that tick's events. A bad update throws and changes nothing. Returns warnings. */
  update(update: UpdateInput): string[];
  /** Runs one tick. Null once the run has ended. */
  step(): Frame | null;
  stepPacked(): PackedFrame | null;
  /** Runs one tick with an outside solver. After a throw the tick is still open, and may be stepped again. */
  stepWith(solver: ExternalSolver): Promise<Frame | null>;
  /**
   * One query from scratch on the world as it stands, without side constraints. It uses the planner's backend and
   * leaves the run as it was.
   */
  route(from: Cell, to: Cell): Route;
  /** The run so far. `outcome` is `running` until it ends. */
  summary(): Summary;
  dispose(): void;
}

/** A scenario's cells at one tick. Layers are indexed by packed cell. */
export interface WorldView {
  /** 0 free, 1 an obstacle, 2 under a mover, 3 both. */
  blocked: Uint8Array;
  /** 0 for plain ground, otherwise 1 + the index into `scenario.terrain`. Null where there is no terrain. */
  terrain: Uint16Array | null;
}

export interface Limits {
  cells: number;
  modelArcs: number;
  waypoints: number;
  terrainPatches: number;
  maxTicks: number;
}

export interface Engine {
  readonly limits: Limits;
  run(scenario: ScenarioInput, options?: RunOptions): Run;
  /** As `run`, with cells left as packed indices: the form for long runs and large maps. */
  runPacked(scenario: ScenarioInput, options?: RunOptions): PackedRun;
  /** As `run`, with each model handed to an outside solver and its answer checked. */
  runWith(scenario: ScenarioInput, solver: ExternalSolver, options?: RunOptions): Promise<Run>;
  createPlanner(scenario: ScenarioInput, options?: PlannerOptions): Planner;
  /** Makes every check that `run` makes before planning, quickly, and returns the warnings. */
  check(scenario: ScenarioInput): string[];
  /** The world at any tick, with no planning. With no tick: `obstacles` alone, which frame 0's changes apply to. */
  world(scenario: ScenarioInput, tick?: number): WorldView;
  /** The cells of a grid that shapes cover after a shift, in rising order. */
  rasterize(dimensions: number[], shapes: Shape[], shift?: Cell): PackedCells;
  /** 1 for each cell that can be driven to from `from` at that tick. */
  reachable(scenario: ScenarioInput, tick: number, from: Cell): Uint8Array;
  /** The blocks that `coarsen: factor` plans on at that tick (1 = blocked), and the arc variables of both grids. */
  coarseGrid(
    scenario: ScenarioInput,
    tick: number,
    factor: number,
  ): { dimensions: number[]; blocked: Uint8Array; variables: number; fineVariables: number };
  /** Replays the run up to a tick and opens that tick for study. Throws if the run has no such frame. */
  openLab(scenario: ScenarioInput, tick: number, options?: RunOptions): Lab;
  /** The size of the wasm memory, and how much of it is allocated, in bytes. */
  memory(): { reserved: number; used: number };
}
