import { type Cell, type PackedCells, unpackCells } from "./cells.ts";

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

interface FrameOf<Cells> {
  tick: number;
  cell: Cell;
  goal: Cell;
  status: Status;
  /** The cost of `path`, or null where there is no plan. */
  cost: number | null;
  /** The cost of this tick's move; 0 where the buggy waits. */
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
  /** Whether `path` is anything but the rest of the last frame's path. True at tick 0. */
  planChanged: boolean;
  /** The arc variables of the model solved in this tick; 0 where none was stored. */
  variables: number;
  /** The planning work that was counted, in the units of `tickMs`. Unlike `solveMs`, it is the same everywhere. */
  work: number;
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
}

interface RunOf<FrameType> {
  frames: FrameType[];
  summary: Summary;
  /** Unknown keys, and settings that were set aside. */
  warnings: string[];
}

export type Run = RunOf<Frame>;
export type PackedRun = RunOf<PackedFrame>;

export function unpackFrame(dimensions: readonly number[], packed: PackedFrame): Frame {
  const { smoothed } = packed;
  const frame = {
    ...packed,
    path: unpackCells(dimensions, packed.path),
    added: unpackCells(dimensions, packed.added),
    removed: unpackCells(dimensions, packed.removed),
  } as Frame;
  if (smoothed) frame.smoothed = { path: unpackCells(dimensions, smoothed.path), cost: smoothed.cost };
  return frame;
}

export function unpackRun(dimensions: readonly number[], run: PackedRun): Run {
  return { ...run, frames: run.frames.map((frame) => unpackFrame(dimensions, frame)) };
}
