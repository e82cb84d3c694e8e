// Asks the engine what is in each cell of one plane at one tick, and turns the answers into tones.
import { type Cell, cellIndex, type Engine, type Scenario } from "buggy-planner";
import { defineJob } from "../workers/job.ts";
import { shrink, TONE, type ToneLevel, terrainTone } from "./tones.ts";

export interface SurveyRequest {
  scenario: Scenario;
  tick: number;
  slice: number[];
  /** Shade what can be reached from this cell. */
  reachFrom?: Cell;
}

export interface Survey {
  /** The plane at full size, then halved again and again. */
  levels: ToneLevel[];
  /** The tones that occur, for the legend. */
  present: number[];
  /** The plane's part of `WorldView.terrain`. */
  terrain: Uint16Array | null;
  /** Where the scenario plans on coarse blocks. */
  coarse: { factor: number; variables: number; fineVariables: number } | null;
}

const OBSTACLE = 1;
const MOVER = 2;
const SMALLEST_LEVEL = 256;

function surveyPlane(engine: Engine, { scenario, tick, slice, reachFrom }: SurveyRequest): Survey {
  const { dimensions } = scenario.grid;
  const [columns, rows = 1] = dimensions;
  const first = cellIndex(dimensions, [0, 0, ...slice].slice(0, dimensions.length));
  const tones = new Uint8Array(columns * rows);
  const inPlane = <Layer extends Uint8Array | Uint16Array>(layer: Layer) =>
    layer.subarray(first, first + tones.length) as Layer;

  const world = engine.world(scenario, tick);
  const blocked = inPlane(world.blocked);
  const terrain = world.terrain && inPlane(world.terrain).slice();
  if (terrain) {
    const patchTones = [TONE.plain, ...scenario.terrain.map(terrainTone)];
    for (let i = 0; i < tones.length; i++) tones[i] = patchTones[terrain[i]];
  }
  if (reachFrom) {
    const reachable = inPlane(engine.reachable(scenario, tick, reachFrom));
    for (let i = 0; i < tones.length; i++) if (reachable[i]) tones[i] += TONE.reachable;
  }
  const coarse = markCoarseBlocks(engine, { scenario, tick, slice }, tones);

  const eventNow = scenario.events.some((event) => event.tick === tick);
  const before = eventNow ? inPlane(engine.world(scenario, tick > 0 ? tick - 1 : undefined).blocked) : blocked;
  for (let i = 0; i < tones.length; i++) {
    if (!(blocked[i] | before[i])) continue;
    const is = blocked[i] & OBSTACLE;
    const was = before[i] & OBSTACLE;
    if (is && !was) tones[i] = TONE.justAdded;
    else if (blocked[i] & MOVER) tones[i] = is ? TONE.moverOnObstacle : TONE.mover;
    else if (was) tones[i] = is ? TONE.obstacle : TONE.justRemoved;
  }

  const later = scenario.events.filter((event) => event.tick > tick);
  const laterCells = (side: "add" | "remove") =>
    engine
      .rasterize(
        dimensions,
        later.flatMap((event) => event[side]),
      )
      .map((cell) => cell - first)
      .filter((i) => i >= 0 && i < tones.length);
  if (later.length) {
    for (const i of laterCells("add")) tones[i] = Math.max(tones[i], TONE.coming);
    for (const i of laterCells("remove")) if (tones[i] === TONE.obstacle) tones[i] = TONE.leaving;
  }

  const levels: ToneLevel[] = [{ columns, rows, tones }];
  for (let side = Math.max(columns, rows); side > SMALLEST_LEVEL; side /= 2)
    levels.push(shrink(levels[levels.length - 1]));
  return { levels, present: tonesIn(tones), terrain, coarse };
}

function markCoarseBlocks(engine: Engine, { scenario, tick, slice }: SurveyRequest, tones: Uint8Array) {
  const factor = scenario.solver.coarsen;
  if (factor === 1) return null;
  const [columns, rows = 1] = scenario.grid.dimensions;
  const { dimensions, blocked, variables, fineVariables } = engine.coarseGrid(scenario, tick, factor);
  for (let y = 0; y < rows; y++) {
    const firstBlock = cellIndex(
      dimensions,
      [0, y, ...slice].slice(0, dimensions.length).map((coordinate) => Math.floor(coordinate / factor)),
    );
    for (let x = 0; x < columns; x++) {
      if (blocked[firstBlock + Math.floor(x / factor)]) tones[y * columns + x] = TONE.coarseBlocked;
    }
  }
  return { factor, variables, fineVariables };
}

function tonesIn(tones: Uint8Array): number[] {
  const seen = new Uint8Array(256);
  for (let i = 0; i < tones.length; i++) seen[tones[i]] = 1;
  return [...seen.keys()].filter((tone) => seen[tone]);
}

export default defineJob<SurveyRequest, Survey>((request, { engine }) => surveyPlane(engine, request));
