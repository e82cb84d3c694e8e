// What one frame shows, in the coordinates of the x-y plane and with no colours or sizes yet.
import type { Cell, PackedCells } from "../cells.ts";
import type { PackedFrame } from "../run.ts";
import type { Scenario } from "../scenario-schema.ts";
import { Ground, type WorldSource } from "./ground.ts";
import { isReplan } from "./wording.ts";

export interface Points {
  x: number[];
  y: number[];
}

export interface Scene {
  scenario: Scenario;
  frame: PackedFrame;
  ground: Pick<Ground, "columns" | "rows" | "block">;
  tones: Uint8Array;
  trail: Points;
  /** The plan that this frame gave up, if it gave one up. */
  oldPlan: Points;
  plan: Points;
  smoothed: Points;
  start: Points;
  visitedWaypoints: Points;
  waypoints: Points;
  goal: Points;
  buggy: Points;
}

/** About as many pixels as a subplot has room for. */
const SUBPLOT_SIDE = 160;

/** The scenes of a run, in any order. Neighbouring frames are the quickest. */
export class Scenes {
  readonly #scenario: Scenario;
  readonly #frames: readonly PackedFrame[];
  readonly #ground: Ground;

  constructor(source: WorldSource, scenario: Scenario, frames: readonly PackedFrame[], maxSide = SUBPLOT_SIDE) {
    this.#scenario = scenario;
    this.#frames = frames;
    this.#ground = new Ground(source, scenario, frames, maxSide);
  }

  at(index: number): Scene {
    const scenario = this.#scenario;
    const frame = this.#frames[index];
    if (!frame) throw new RangeError(`The run has no frame ${index}: it has ${this.#frames.length}.`);
    const line = (cells?: PackedCells) => lineThrough(scenario.grid.dimensions, cells ?? []);
    const { columns, rows, block } = this.#ground;
    const left = frame.left?.waypoints ?? [];
    const leftKeys = new Set(left.map(String));
    const trail = emptyPoints();
    for (let i = 0; i <= index; i++) extendLine(trail, this.#frames[i].cell[0], this.#frames[i].cell[1] ?? 0);
    return {
      scenario,
      frame,
      ground: { columns, rows, block },
      tones: this.#ground.tonesAt(index),
      trail,
      oldPlan: line(isReplan(frame) ? this.#frames[index - 1]?.path.subarray(1) : undefined),
      plan: line(frame.path),
      smoothed: line(frame.smoothed?.path),
      start: pointsOf([scenario.start]),
      visitedWaypoints: pointsOf(scenario.constraints.waypoints.filter((cell) => !leftKeys.has(String(cell)))),
      waypoints: pointsOf(left),
      goal: pointsOf([frame.goal]),
      buggy: pointsOf([frame.cell]),
    };
  }
}

function emptyPoints(): Points {
  return { x: [], y: [] };
}

function pointsOf(cells: readonly Cell[]): Points {
  return { x: cells.map(([x]) => x), y: cells.map(([, y = 0]) => y) };
}

function lineThrough([width, height = 1]: readonly number[], cells: Iterable<number>): Points {
  const line = emptyPoints();
  for (const cell of cells) extendLine(line, cell % width, Math.floor(cell / width) % height);
  return line;
}

/** Keeps only the corners: a point straight ahead of the last segment lengthens it. */
function extendLine({ x: xs, y: ys }: Points, x: number, y: number): void {
  let at = xs.length;
  if (at > 0 && xs[at - 1] === x && ys[at - 1] === y) return;
  if (at > 1) {
    const lastX = xs[at - 1] - xs[at - 2];
    const lastY = ys[at - 1] - ys[at - 2];
    const nextX = x - xs[at - 1];
    const nextY = y - ys[at - 1];
    if (lastX * nextY === lastY * nextX && lastX * nextX + lastY * nextY > 0) at--;
  }
  xs[at] = x;
  ys[at] = y;
}
