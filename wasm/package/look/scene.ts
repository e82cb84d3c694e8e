// What one frame shows, in the coordinates of the x-y plane and with no colours or sizes yet.
import type { Cell, PackedCells } from "../cells.ts";
import type { PackedBuggy, PackedFrame } from "../run.ts";
import type { Scenario } from "../scenario-schema.ts";
import { Ground, type WorldSource } from "./ground.ts";
import type { Rows } from "./picture.ts";
import { type Points, Polyline, packedPoints, pointsOf } from "./polyline.ts";
import { buggiesOf, cutCells, drivenCells, goalsOf, planGivenUp, startsOf, waitsAlong } from "./tracks.ts";

interface Routes {
  trail: Points;
  /** The plan that this frame gave up, if it gave one up. */
  oldPlan: Points;
  plan: Points;
}

/** One buggy's part of a scene. */
export interface Journey extends Routes {
  id: number;
  cell: Cell;
  parked: boolean;
  /** Where its plan waits. */
  waits: Points;
}

/** Its own `trail`, `oldPlan`, `plan` and `buggy` are those of the first buggy that is driving. */
export interface Scene extends Routes {
  scenario: Scenario;
  /** The arrival has no frame of its own, and holds the last one. */
  frame: PackedFrame;
  tick: number;
  ground: Pick<Ground, "columns" | "rows" | "block">;
  tones: Uint8Array;
  toneRows: Rows;
  /** Only with short sight. */
  fogRows: Rows | null;
  /** By id. */
  journeys: Journey[];
  smoothed: Points;
  approach: Points;
  cut: Points;
  start: Points;
  visitedWaypoints: Points;
  waypoints: Points;
  goal: Points;
  buggy: Points;
}

/** About as many pixels as a subplot has room for. */
const SUBPLOT_SIDE = 160;

/** A path, worked out once for all the frames that follow it. */
interface Course {
  path: PackedCells;
  line: Polyline;
  waits: number[];
}

/** The scenes of a run, in any order. Neighbouring frames are the quickest: they cost what changes between them. */
export class Scenes {
  readonly #scenario: Scenario;
  readonly #frames: readonly PackedFrame[];
  readonly #ground: Ground;
  readonly #courses = new Map<number, Course>();
  #driven?: { frameCount: number; tracks: { cells: Cell[]; line: Polyline }[] };

  constructor(source: WorldSource, scenario: Scenario, frames: readonly PackedFrame[], maxSide = SUBPLOT_SIDE) {
    this.#scenario = scenario;
    this.#frames = frames;
    this.#ground = new Ground(source, scenario, frames, maxSide);
  }

  /** Where the last frame's moves end every journey, the tick after it has a scene too: the arrival. */
  at(tick: number): Scene {
    const scenario = this.#scenario;
    const frames = this.#frames;
    const frame: PackedFrame | undefined = frames[tick];
    const last = frames[tick - 1];
    if (!frame && !(last && buggiesOf(last).every(({ path }) => path.length === 1 || path.length === 2))) {
      throw new RangeError(`The run has no frame ${tick}: it has ${frames.length}.`);
    }
    const journeys = this.#journeysAt(tick, frame ? buggiesOf(frame) : []);
    const { trail, oldPlan, plan, cell } = journeys.find(({ parked }) => !parked) ?? journeys[0];
    const { columns, rows, block } = this.#ground;
    const left = frame?.left?.waypoints ?? [];
    const leftKeys = new Set(left.map(String));
    return {
      scenario,
      frame: frame ?? last,
      tick,
      ground: { columns, rows, block },
      ...this.#ground.layersAt(tick),
      journeys,
      trail,
      oldPlan,
      plan,
      smoothed: this.#lineThrough(frame?.smoothed?.path).stretch(),
      approach: this.#lineThrough(frame?.approach).stretch(),
      cut: pointsOf(frame ? cutCells(frame) : []),
      start: pointsOf(startsOf(scenario)),
      visitedWaypoints: pointsOf(scenario.constraints.waypoints.filter((cell) => !leftKeys.has(String(cell)))),
      waypoints: pointsOf(left),
      goal: pointsOf(scenario.fleet ? goalsOf(scenario) : [(frame ?? last).goal]),
      buggy: pointsOf([cell]),
    };
  }

  #journeysAt(tick: number, drivers: readonly PackedBuggy[]): Journey[] {
    const driving = new Map(drivers.map((driver) => [driver.id, driver]));
    return this.#tracks().map(({ cells, line }, id) => {
      const driver = driving.get(id);
      const givenUp = driver && planGivenUp(this.#frames, tick, driver);
      const step = Math.min(tick, cells.length - 1);
      return {
        id,
        cell: cells[step],
        parked: !driver,
        trail: line.stretch(0, step),
        oldPlan: givenUp ? this.#planOf(id, givenUp).plan : pointsOf([]),
        ...this.#planOf(id, driver?.path ?? new Int32Array()),
      };
    });
  }

  #planOf(id: number, path: PackedCells): Pick<Journey, "plan" | "waits"> {
    let course = this.#courses.get(id);
    if (!course || !endsWith(course.path, path)) {
      course = { path, line: this.#lineThrough(path), waits: waitsAlong(path) };
      this.#courses.set(id, course);
    }
    const done = course.path.length - path.length;
    const waits = course.waits.filter((step) => step > done).map((step) => path[step - done]);
    if (path.length > 1 && path[0] === path[1]) waits.unshift(path[0]);
    return { plan: course.line.stretch(done), waits: packedPoints(this.#scenario.grid.dimensions, waits) };
  }

  #tracks() {
    if (this.#driven?.frameCount !== this.#frames.length) {
      const cells = drivenCells(this.#scenario, this.#frames);
      const tracks = cells.map((track) => ({ cells: track, line: new Polyline(pointsOf(track)) }));
      this.#driven = { frameCount: this.#frames.length, tracks };
    }
    return this.#driven.tracks;
  }

  #lineThrough(cells: ArrayLike<number> = []): Polyline {
    return new Polyline(packedPoints(this.#scenario.grid.dimensions, cells));
  }
}

/** Whether `rest` is a view of the end of `whole`, as the frames that follow one plan are. */
function endsWith(whole: PackedCells, rest: PackedCells): boolean {
  const end = (cells: PackedCells) => cells.byteOffset + cells.byteLength;
  return whole.buffer === rest.buffer && end(whole) === end(rest) && whole.length >= rest.length;
}
