// One frame of a 3-D scenario, in space.
import { cellAt, type PackedCells, type PackedFrame, unpackCells } from "buggy-planner";
import {
  buggiesOf,
  cutCells,
  drivenCells,
  goalsOf,
  isFleet,
  type Palette,
  PLAIN_TONE,
  planGivenUp,
  startsOf,
  terrainName,
  terrainTone,
  terrainToneColor,
  waitsAlong,
} from "buggy-planner/look";
import { axisLabels, type Figure, type Trace } from "buggy-planner/report";
import { engine } from "../state/engine.ts";
import type { StudioRun } from "../state/index.ts";
import { body, buggyLines, buggyMarks, lines, marks, spaceLayout } from "./space-parts.ts";
import { voxelMesh } from "./voxel-mesh.ts";

const OBSTACLE = 1;
const MOVER = 2;
const MOST_TERRAIN_MESHES = 8;

export function spaceFigure(run: StudioRun, tick: number, palette: Palette, solid: boolean): Figure {
  const { grid } = run.scenario;
  const axis = (index: number) => ({ size: grid.dimensions[index], labels: axisLabels(grid, index) });
  return {
    data: [...bodies(run, tick, palette, solid), ...routes(run, tick, palette)],
    layout: spaceLayout([axis(0), { ...axis(1), reversed: grid.yAxis === "down" }, axis(2)], palette),
  };
}

function bodies({ scenario, frames }: StudioRun, tick: number, palette: Palette, solid: boolean): Trace[] {
  const frame = frames[tick];
  const { blocked, terrain } = engine.world(scenario, tick);
  const before = frame.removed.length ? engine.world(scenario, tick > 0 ? tick - 1 : undefined).blocked : blocked;
  const changed = new Set([...frame.added, ...frame.removed]);
  const sight = scenario.sight?.range === undefined ? null : knowledgeAt(frames, tick, blocked.length);
  const known = (cell: number) => !sight || sight.believed[cell] === 1;
  const obstacle = (cell: number) => blocked[cell] === OBSTACLE && known(cell);
  const cells = (name: string, color: string, opacity: number, includes: (cell: number) => boolean) =>
    body(name, voxelMesh(scenario.grid.dimensions, includes), color, opacity);

  const tones = [PLAIN_TONE, ...scenario.terrain.map(terrainTone)];
  const grounds = [...new Map(scenario.terrain.map((patch) => [terrainTone(patch), terrainName(patch)]))]
    .filter(([tone]) => tone !== PLAIN_TONE)
    .slice(0, MOST_TERRAIN_MESHES)
    .map(([tone, name]) =>
      cells(name, terrainToneColor(palette, tone), 0.25, (cell) => tones[terrain?.[cell] ?? 0] === tone),
    );
  const fog = sight && [
    cells("Unseen", palette.fog, 0.14, (cell) => !sight.seen[cell]),
    cells("Unknown obstacle", palette.obstacle, 0.05, (cell) => blocked[cell] > 0 && !known(cell)),
    cells("Remembered", palette.obstacle, 0.1, (cell) => blocked[cell] === 0 && known(cell)),
  ];
  return [
    cells("Obstacle", palette.obstacle, solid ? 1 : 0.16, (cell) => obstacle(cell) && !changed.has(cell)),
    cells("Just added", palette.newObstacle, solid ? 1 : 0.7, (cell) => obstacle(cell) && changed.has(cell)),
    cells("Just removed", palette.removedObstacle, 0.5, (cell) => before[cell] === OBSTACLE && !blocked[cell]),
    cells("Mover", palette.mover, solid ? 1 : 0.6, (cell) => blocked[cell] >= MOVER && known(cell)),
    ...grounds,
    ...(fog ?? []),
  ];
}

/** 1 for each cell that has been seen by that tick, and for each that is believed to be blocked. */
function knowledgeAt(frames: readonly PackedFrame[], tick: number, cellCount: number) {
  const [seen, believed] = [new Uint8Array(cellCount), new Uint8Array(cellCount)];
  for (const frame of frames.slice(0, tick + 1)) {
    for (const cell of frame.seen ?? []) seen[cell] = 1;
    for (const cell of frame.believed?.added ?? []) believed[cell] = 1;
    for (const cell of frame.believed?.removed ?? []) believed[cell] = 0;
  }
  return { seen, believed };
}

function routes({ scenario, frames }: StudioRun, tick: number, palette: Palette): Trace[] {
  const { dimensions } = scenario.grid;
  const frame = frames[tick];
  const unpack = (cells?: PackedCells) => (cells ? unpackCells(dimensions, cells) : []);
  const buggies = buggiesOf(frame);
  const trails = drivenCells(scenario, frames).map((track) => track.slice(0, tick + 1));
  const oldPlans = buggies.map((buggy) => unpack(planGivenUp(frames, tick, buggy)));
  const plans = buggies.map(({ id, path }) => ({ id, cells: unpack(path) }));
  const waits = buggies.flatMap(({ path }) => waitsAlong(path).map((step) => cellAt(dimensions, path[step])));
  const width = isFleet(scenario) ? 3 : 5;
  return [
    lines("Trail", trails, palette.trail, width),
    lines("Old plan", oldPlans, palette.oldPlan, width),
    ...buggyLines("Plan", plans, palette, width + 3),
    lines("Smoothed", [unpack(frame.smoothed?.path)], palette.smoothed, 5),
    lines("Approach", [unpack(frame.approach)], palette.approach, 8),
    marks("Wait", waits, palette.plan, 9, "circle-open"),
    marks("Start", startsOf(scenario), palette.start, 4),
    marks("Waypoint", frame.left?.waypoints ?? [], palette.waypoint, 5, "diamond"),
    marks("Goal", goalsOf(scenario), palette.goal, 7, "diamond"),
    marks("Cut", cutCells(frame), palette.cut, 8, "square-open"),
    buggyMarks(scenario, buggies, palette),
  ];
}
