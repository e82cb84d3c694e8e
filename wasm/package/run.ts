import type { Cell, PackedCells } from "./cells.ts";

export const STATUSES = ["optimal", "feasible", "infeasible", "timeout"] as const;
export const SOLVERS = ["glpk", "network", "labels", "external", "reused"] as const;
export const OUTCOMES = ["reached", "stuck", "gave-up", "out-of-ticks", "running"] as const;
export const CAUSES = [
  "buggy-blocked",
  "goal-blocked",
  "cut-off",
  "waypoint",
  "deadline",
  "energy",
  "deadline-and-energy",
] as const;
export const PROOFS = ["failed", "duals", "distances", "cut", "route", "none"] as const;

/**
 * What `verify` established. `duals` (the solver's) and `distances` (found afresh) prove the route cheapest, and `cut`
 * that there is none. `route`: it can be driven within its constraints, and no more was checked. `none`: the frame
 * has no short certificate.
 */
export type Proof = (typeof PROOFS)[number];
export type Status = (typeof STATUSES)[number];
export type SolverName = (typeof SOLVERS)[number];
/** `running` appears only in the summary of a planner that has not ended. */
export type Outcome = (typeof OUTCOMES)[number];
export type Cause = (typeof CAUSES)[number];

interface BuggyOf<Cells> {
  /** From 0, in the order of the starts. */
  id: number;
  cell: Cell;
  /** A cell for each tick, so a wait repeats one. It parks at the end. Empty where it cannot arrive. */
  path: Cells;
}

/** A place that is full: a cell at a tick, or with a null `tick` a goal with no room left. */
export interface Bottleneck {
  cell: Cell;
  tick: number | null;
}

/** In a fleet, `cell`, `goal` and `path` are those of the first of `buggies`, and the costs are totals. */
interface FrameOf<Cells> {
  tick: number;
  cell: Cell;
  goal: Cell;
  status: Status;
  /** The cost of `path`, or null where there is no plan. */
  cost: number | null;
  /** The cost of this tick's move; 0 where the buggy waits with no plan. */
  moveCost: number;
  /** From `cell` to `goal`; empty where there is no plan. */
  path: Cells;
  /** The cells that became blocked at this tick. */
  added: Cells;
  /** The cells that became free at this tick. */
  removed: Cells;
  solver: SolverName;
  /** GLPK's simplex iterations in this tick. */
  pivots: number;
  solveMs: number;
  /** Whether any path, or the approach, is anything but the rest of the last frame's. True at tick 0. */
  planChanged: boolean;
  /** The arc variables of the model solved in this tick; 0 where none was stored. */
  variables: number;
  /** The planning work that was counted, in the units of `tickMs`. Unlike `solveMs`, it is the same everywhere. */
  work: number;
  /** How many buggies stand on a blocked cell. */
  collisions: number;
  /** With `fleet`: those that have not parked. On an infeasible frame, as many as can arrive still have a path. */
  buggies?: BuggyOf<Cells>[];
  /** Where not all of a fleet can arrive: the full places that keep the others out, if it is crowding that does. */
  cut?: Bottleneck[];
  /** With `whenCutOff: "approach"` and no route: the way to the nearest cell in reach. */
  approach?: Cells;
  /** With `sight.range`: the cells seen for the first time at this tick. */
  seen?: Cells;
  /** With `sight.range`: the cells whose believed blocking changed. At first none is believed blocked. */
  believed?: { added: Cells; removed: Cells };
  /** Why there is no plan, or a remark such as a fall back to the fine grid, in plain words. */
  message?: string;
  /** On infeasible frames. */
  cause?: Cause;
  /** On feasible frames, where the solver has one: a proven lower bound on the cost, and (cost − bound) / cost. */
  bound?: number;
  gap?: number;
  /** With constraints: what is left of each before this tick's move. */
  left?: { ticks?: number; energy?: number; waypoints: Cell[] };
  /** With `smooth`: the corners of the smoothed line, and its cost. */
  smoothed?: { path: Cells; cost: number };
  /** With `verify`: whether the frame's claim passed a check made apart from the solver, and if not, why. */
  verified?: boolean;
  proof?: Proof;
  fault?: string;
}

export type Buggy = BuggyOf<Cell[]>;
export type PackedBuggy = BuggyOf<PackedCells>;
export type Frame = FrameOf<Cell[]>;
/** Frames that follow one plan share its buffer, also across one `postMessage`. Do not write to or transfer it. */
export type PackedFrame = FrameOf<PackedCells>;

export interface Summary {
  ticks: number;
  outcome: Outcome;
  reachedGoal: boolean;
  /** The cost driven. */
  cost: number;
  /** The energy used. */
  energy: number;
  solveMs: { median: number; q1: number; q3: number; max: number; total: number };
  /** Over all frames, the buggies that stood on a blocked cell. */
  collisions: number;
  /** Over all frames, the buggies that stayed where they were. */
  waits: number;
  /** The length driven, whatever the ground. */
  distance: number;
  /** What the waits that no plan called for would have cost as planned ones. It is no part of `cost`. */
  idleCost: number;
}

interface RunOf<FrameType> {
  frames: FrameType[];
  summary: Summary;
  /** Unknown keys, and settings that were set aside. */
  warnings: string[];
}

export type Run = RunOf<Frame>;
export type PackedRun = RunOf<PackedFrame>;
