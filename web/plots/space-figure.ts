// One frame of a 3-D scenario, in space.

import { type Cell, type PackedCells, unpackCells } from "buggy-planner";
import { isReplan, type Palette, terrainColor } from "buggy-planner/look";
import { type Figure, FONT_FAMILY, TRANSPARENT } from "buggy-planner/report";
import { engine } from "../state/engine.ts";
import type { StudioRun } from "../state/index.ts";
import { voxelMesh } from "./voxel-mesh.ts";

const OBSTACLE = 1;
const MOVER = 2;
const MOST_TERRAIN_MESHES = 8;

export function spaceFigure(run: StudioRun, tick: number, palette: Palette, solid: boolean): Figure {
  const { scenario, frames } = run;
  const { dimensions, yAxis } = scenario.grid;
  const frame = frames[tick];
  const { blocked, terrain } = engine.world(scenario, tick);
  const before = tick > 0 && frame.removed.length ? engine.world(scenario, tick - 1).blocked : run.base.blocked;
  const changed = new Uint8Array(blocked.length);
  for (const cells of [frame.added, frame.removed]) for (const cell of cells) changed[cell] = 1;

  const body = (name: string, color: string, opacity: number, includes: (cell: number) => boolean) => {
    const mesh = voxelMesh(dimensions, includes);
    const lighting = { ambient: 0.75, diffuse: 0.5, specular: 0, fresnel: 0 };
    const look = { color, opacity, flatshading: true, lighting, hoverinfo: "skip" };
    return { type: "mesh3d", name, visible: mesh.x.length > 0, ...mesh, ...look };
  };
  const points = (name: string, cells: readonly Cell[]) => ({
    type: "scatter3d",
    name,
    visible: cells.length > 0,
    ...Object.fromEntries(["x", "y", "z"].map((key, axis) => [key, cells.map((cell) => cell[axis])])),
    hovertemplate: `${name} (%{x}, %{y}, %{z})<extra></extra>`,
  });
  const line = (name: string, cells: readonly Cell[], color: string, width: number) => ({
    ...points(name, cells),
    mode: "lines",
    line: { color, width },
  });
  const marks = (name: string, cells: readonly Cell[], color: string, size: number, symbol = "circle") => ({
    ...points(name, cells),
    mode: "markers",
    marker: { color, size, symbol },
  });
  const unpack = (cells?: PackedCells) => (cells ? unpackCells(dimensions, cells) : []);

  const weights = [1, ...scenario.terrain.map(({ weight }) => weight)];
  const grounds = [...new Set(weights)]
    .slice(1, 1 + MOST_TERRAIN_MESHES)
    .map((weight) =>
      body(`Weight ${weight}`, terrainColor(palette, weight), 0.25, (cell) => weights[terrain?.[cell] ?? 0] === weight),
    );
  const trail = frames.slice(0, tick + 1).map(({ cell }) => cell);
  const data = [
    body("Obstacle", palette.obstacle, solid ? 1 : 0.16, (cell) => blocked[cell] === OBSTACLE && !changed[cell]),
    body(
      "Just added",
      palette.newObstacle,
      solid ? 1 : 0.7,
      (cell) => blocked[cell] === OBSTACLE && changed[cell] === 1,
    ),
    body("Just removed", palette.removedObstacle, 0.5, (cell) => before[cell] === OBSTACLE && changed[cell] === 1),
    body("Mover", palette.mover, solid ? 1 : 0.6, (cell) => blocked[cell] >= MOVER),
    ...grounds,
    line("Trail", trail, palette.trail, 5),
    line("Old plan", unpack(isReplan(frame) ? frames[tick - 1].path.subarray(1) : undefined), palette.oldPlan, 5),
    line("Plan", unpack(frame.path), palette.plan, 8),
    line("Smoothed", unpack(frame.smoothed?.path), palette.smoothed, 5),
    marks("Start", [scenario.start], palette.start, 4),
    marks("Waypoint", frame.left?.waypoints ?? [], palette.waypoint, 5, "diamond"),
    marks("Goal", [frame.goal], palette.goal, 7, "diamond"),
    marks("Buggy", [frame.cell], palette.buggy, 8),
  ];

  const longest = Math.max(...dimensions);
  // Enough that the floor does not cut a marker in half.
  const pad = Math.max(0.51, longest / 30);
  const axis = (name: string, size: number, reversed = false) => ({
    title: { text: name },
    range: reversed ? [size - 1 + pad, -pad] : [-pad, size - 1 + pad],
    ...(size <= 8 && { dtick: 1 }),
    color: palette.mutedText,
    gridcolor: palette.border,
    zeroline: false,
    showspikes: false,
    showbackground: name === "z",
    backgroundcolor: palette.ground,
  });
  const [x, y, z] = dimensions.map((size) => Math.max(0.08, (size - 1 + 2 * pad) / (longest - 1 + 2 * pad)));
  const distance = 1.38 * Math.hypot(x, y, z);
  return {
    data,
    layout: {
      font: { family: FONT_FAMILY, color: palette.text },
      paper_bgcolor: TRANSPARENT,
      margin: { l: 0, r: 0, t: 0, b: 0 },
      showlegend: false,
      // The camera stays where the user put it for as long as the grid keeps its size.
      uirevision: dimensions.join(),
      scene: {
        xaxis: axis("x", dimensions[0]),
        yaxis: axis("y", dimensions[1], yAxis === "down"),
        zaxis: axis("z", dimensions[2]),
        aspectmode: "manual",
        aspectratio: { x, y, z },
        camera: {
          eye: { x: -0.48 * distance, y: -0.72 * distance, z: 0.5 * distance },
          center: { x: 0, y: 0, z: -0.08 },
        },
      },
    },
  };
}
