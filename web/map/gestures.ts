// What a press, a drag and a release do under each tool. The mouse, touch and the keyboard all end up here.
import { batch, signal } from "@preact/signals";
import { type Cell, cellIndex, type PackedCells, type Scenario, type Shape } from "buggy-planner";
import { isAccepted } from "../editing/checked-edit.ts";
import {
  addObstacles,
  changeConstraints,
  eraseObstacles,
  type Marker,
  markerCell,
  moveMarker,
  paintTerrain,
  removeWaypoint,
  shiftScheduled,
} from "../editing/edits.ts";
import { scheduledAt } from "../editing/schedule.ts";
import { shapesOf } from "../editing/shapes.ts";
import { engine } from "../state/engine.ts";
import { showNotice } from "../state/notices.ts";
import { select } from "../state/selection.ts";
import { selectSlice, slice } from "../state/slice.ts";
import { abandonGesture, drawing, editScenario, scenario, tick } from "../state/store.ts";
import { survey, surveyIsCurrent } from "../state/survey.ts";
import { palette } from "../state/theme.ts";
import { isOldObstacle, TONE, terrainTone, toneColor } from "../state/tones.ts";
import { brushSize, clusterRadius, moverSize, terrainRates, tool } from "../state/tools.ts";
import { clamp, projection } from "./camera.ts";
import type { MapPointer } from "./overlay.ts";
import { inspector } from "./overlay.ts";
import type { Projection } from "./projection.ts";

export interface Gesture {
  /** Through all the places passed since the last call. They may lie off the grid. False if it stayed in its cell. */
  drag(cells: Cell[]): boolean;
  release(): void;
  /** Takes it back, as when a second finger turns a stroke into a pinch. */
  abandon(): void;
}

/** Each step gives the whole edit, as made to the scenario that the gesture began on. */
interface Steps {
  drag(cell: Cell, passed: Cell[]): Scenario;
  /** Called on release, if the pointer never left its cell. */
  click?(): Scenario | undefined;
}

/** The stroke in hand, and the scenario that holds it. */
export const wetInk = signal<{ scenario: Scenario; shapes: Shape[]; color: string } | null>(null);

export function markerRadius(map: Projection): number {
  return clamp(map.scale * 0.42, 6.5, 22);
}

/** On a fine grid a marker is larger than its cell, and can be taken anywhere on it. */
export function markerAt(pointer: MapPointer): Marker | null {
  const map = projection.value;
  const markers: Marker[] = ["goal", "start", ...scenario.value.constraints.waypoints.keys()];
  const touches = (marker: Marker) => {
    const cell = markerCell(scenario.value, marker);
    const distance = Math.hypot(cell[0] - pointer.x, (cell[1] ?? 0) - pointer.y) * map.scale;
    const onCell = cell[0] === pointer.cell[0] && cell[1] === pointer.cell[1];
    return map.inSlice(cell) && (onCell || distance <= markerRadius(map) + 2);
  };
  return markers.find(touches) ?? null;
}

function squareAround(cell: Cell, size: number): Shape {
  const corner = (offset: number) => cell.map((coordinate, axis) => (axis < 2 ? coordinate + offset : coordinate));
  return { box: [corner(-Math.floor((size - 1) / 2)), corner(Math.floor(size / 2))] };
}

/** What the selected tool would cover at a cell. */
export function footprint(cell: Cell): Shape {
  if (tool.value === "cluster") return { ball: { center: cell, radius: clusterRadius.value } };
  if (tool.value === "mover") return squareAround(cell, moverSize.value);
  return squareAround(cell, ["brush", "eraser", "terrain"].includes(tool.value) ? brushSize.value : 1);
}

/** The cells after `from`, up to `to`. Each shares a side with the last, so no diagonal move slips through a wall. */
function cellsBetween(from: Cell, to: Cell): Cell[] {
  const spans = [0, 1].map((axis) => Math.abs((to[axis] ?? 0) - (from[axis] ?? 0)));
  const taken = [0, 0];
  const cells: Cell[] = [];
  for (let at = from; cells.length < spans[0] + spans[1]; cells.push(at)) {
    const axis = (taken[0] + 0.5) * spans[1] <= (taken[1] + 0.5) * spans[0] && taken[0] < spans[0] ? 0 : 1;
    taken[axis]++;
    at = at.with(axis, at[axis] + Math.sign(to[axis] - from[axis]));
  }
  return cells;
}

function stroke(before: Scenario, first: Cell, tone: number, apply: (cells: PackedCells) => Scenario): Steps {
  const { dimensions } = before.grid;
  const covered = new Set<number>();
  let last = first;
  return {
    drag(_, passed) {
      const dabs = passed.flatMap((cell) => {
        const line = [last, ...cellsBetween(last, cell)];
        last = cell;
        return line.map(footprint);
      });
      for (const cell of engine.rasterize(dimensions, dabs)) covered.add(cell);
      const cells = Int32Array.from(covered).sort();
      const edited = apply(cells);
      const wet = edited !== before && tone !== TONE.plain;
      wetInk.value = {
        scenario: edited,
        shapes: wet ? shapesOf(dimensions, cells) : [],
        color: toneColor(palette.value, tone),
      };
      return edited;
    },
  };
}

/** Reads the ground as it is now; if that is out of date, any cell may hold an obstacle. */
function standingObstacles(): (cell: number) => boolean {
  const tones = surveyIsCurrent.value ? survey.value?.levels[0].tones : undefined;
  const { planeStart } = projection.value;
  return (cell) => !tones || isOldObstacle(tones[cell - planeStart]);
}

/** It sets off at this tick along the nearest of the eight directions, and takes a tick for each cell. */
function withMover(before: Scenario, first: Cell, last: Cell): Scenario {
  const offsets = first.map((coordinate, axis) => last[axis] - coordinate);
  const length = Math.max(...offsets.map(Math.abs));
  const step = offsets.map((offset) => (2 * Math.abs(offset) > length ? Math.sign(offset) : 0));
  const mover = { shapes: [footprint(first)], step, from: tick.value, until: tick.value + length };
  return { ...before, movers: [...before.movers, mover] };
}

function markerSteps(before: Scenario, marker: Marker, pointer: MapPointer): Steps {
  const held = markerCell(before, marker);
  const carried = (cell: Cell) => held.map((coordinate, axis) => coordinate + cell[axis] - pointer.cell[axis]);
  return {
    drag: (cell) => moveMarker(before, marker, insideGrid(carried(cell))),
    click() {
      if (tool.value === "inspect") inspector.value?.onInspect?.(pointer);
      return tool.value === "waypoint" && typeof marker === "number" ? removeWaypoint(before, marker) : undefined;
    },
  };
}

function insideGrid(cell: Cell): Cell {
  return cell.map((coordinate, axis) => clamp(coordinate, 0, scenario.value.grid.dimensions[axis] - 1));
}

function stepsFor(before: Scenario, pointer: MapPointer): Steps | null {
  const marker = markerAt(pointer);
  if (marker !== null) return markerSteps(before, marker, pointer);
  const { dimensions } = before.grid;
  const [first, now] = [pointer.cell, tick.value];
  switch (tool.value) {
    case "brush": {
      const tone = now > 0 ? TONE.justAdded : TONE.obstacle;
      return stroke(before, first, tone, (cells) => addObstacles(before, now, shapesOf(dimensions, cells)));
    }
    case "eraser": {
      const stood = standingObstacles();
      return stroke(before, first, TONE.plain, (cells) => eraseObstacles(before, now, cells, stood));
    }
    case "terrain": {
      const rates = terrainRates.value;
      return stroke(before, first, terrainTone(rates), (cells) => paintTerrain(before, cells, rates));
    }
    case "box":
      return { drag: (cell) => addObstacles(before, now, [{ box: [first, insideGrid(cell)] }]) };
    case "cluster":
      return { drag: (cell) => addObstacles(before, now, [footprint(insideGrid(cell))]) };
    case "mover":
      return {
        drag: (cell) => (String(cell) === String(first) ? before : withMover(before, first, cell)),
        click: () => void showNotice({ kind: "info", text: "To make a mover, drag along the way it should drive." }),
      };
    case "waypoint": {
      const { waypoints } = before.constraints;
      if (waypoints.length < engine.limits.waypoints) {
        return { drag: (cell) => changeConstraints(before, { waypoints: [...waypoints, insideGrid(cell)] }) };
      }
      showNotice({
        kind: "info",
        text: `A run can have ${waypoints.length} waypoints at most. Click one to remove it.`,
      });
      return null;
    }
    case "select": {
      const item = scheduledAt(before, cellIndex(dimensions, first), now);
      select(item);
      const shift = (cell: Cell) => insideGrid(cell).map((coordinate, axis) => coordinate - first[axis]);
      return item && { drag: (cell) => shiftScheduled(before, item, shift(cell)) };
    }
    case "inspect":
      inspector.value?.onInspect?.(pointer);
      return null;
  }
}

/** Null where the press took hold of nothing, so that a drag may pan the map instead. */
export function beginGesture(pointer: MapPointer): Gesture | null {
  const before = scenario.value;
  if (tool.value !== "select") select(null);
  const steps = stepsFor(before, pointer);
  if (!steps) return null;
  let last = pointer.cell;
  let moved = false;
  let made = before;
  const commit = (edit: () => Scenario | undefined) => {
    // Something else, such as an undo, changed the scenario under the gesture.
    if (scenario.value !== made) return;
    batch(() => {
      made = edit() ?? made;
      if (made === before) abandonGesture(steps);
      else editScenario(() => made, steps);
      // A replan may take the buggy to another slice; the one being painted must stay.
      if (made !== before && slice.value.length > 0) selectSlice(pointer.cell.slice(2));
    });
  };
  const finish = () => {
    drawing.value = false;
  };

  drawing.value = true;
  wetInk.value = null;
  commit(() => steps.drag(last, [last]));
  return {
    drag(cells) {
      if (cells.every((cell) => String(cell) === String(last))) return false;
      last = cells[cells.length - 1];
      moved = true;
      commit(() => steps.drag(last, cells));
      return true;
    },
    release() {
      if (!moved) commit(() => steps.click?.());
      // A scenario that the engine refuses could not be opened again from its link.
      commit(() => (made === before || isAccepted(made) ? made : before));
      if (made.movers.length > before.movers.length && scenario.value === made) {
        select({ list: "movers", index: before.movers.length });
      }
      finish();
    },
    abandon() {
      commit(() => before);
      finish();
    },
  };
}
