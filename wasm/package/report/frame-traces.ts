// A scene as Plotly's traces.
import {
  buggyStyle,
  describePlane,
  FLEET_COLORS,
  fogColors,
  isFleet,
  isOverTime,
  type Journey,
  type Palette,
  type Points,
  type Rows,
  type Scene,
  toneColors,
} from "../look/index.ts";
import type { Trace } from "./figure.ts";

/** Several lines in one trace have a null between them. */
type Strokes = Record<"x" | "y", (number | null)[]>;

function joined(lines: readonly Points[]): Strokes {
  const drawn = lines.filter(({ x }) => x.length > 1);
  const along = (axis: "x" | "y") => drawn.flatMap((line, i) => (i ? [null, ...line[axis]] : line[axis]));
  return drawn.length === 1 ? drawn[0] : { x: along("x"), y: along("y") };
}

function placesOf(journeys: readonly Journey[]): Points {
  return { x: journeys.map(({ cell }) => cell[0]), y: journeys.map(({ cell }) => cell[1] ?? 0) };
}

/** `scale` is 1 in a subplot, and more in a larger picture. */
function penFor(palette: Palette, scale: number) {
  const scatter = (name: string, { x, y }: Strokes, least: number) => ({
    type: "scatter",
    name,
    x,
    y,
    visible: x.length >= least,
    cliponaxis: false,
  });
  return {
    line: (name: string, strokes: Strokes, color: string, width: number, dashes?: [on: number, off: number]) => ({
      ...scatter(name, strokes, 2),
      mode: "lines",
      line: { color, width: width * scale, dash: dashes?.map((length) => `${length * scale}px`).join() ?? "solid" },
    }),
    outlines: (
      name: string,
      points: Points,
      symbol: string,
      size: number,
      color: string | string[],
      width: number,
    ) => ({
      ...scatter(name, points, 1),
      mode: "markers",
      marker: { symbol: `${symbol}-open`, size: size * scale, color, line: { width: width * scale } },
    }),
    marks: (
      name: string,
      points: Points,
      symbol: string | string[],
      size: number,
      color: string | string[],
      rim: string | string[] = palette.surface,
    ) => ({
      ...scatter(name, points, 1),
      mode: "markers",
      marker: { symbol, size: size * scale, color, line: { color: rim, width: Math.min(1.2, size / 8) * scale } },
    }),
  };
}

/** A scenario always has the same traces in the same order, so two frames' figures differ only where the frames do. */
export function frameTraces(scene: Scene, palette: Palette, scale: number): Trace[] {
  const { line, marks, outlines } = penFor(palette, scale);
  const { scenario, journeys } = scene;
  const fleet = isFleet(scenario);
  const overTime = isOverTime(scenario);
  const waits = journeys.flatMap(({ id, waits }) => waits.x.map((x, i) => ({ id, x, y: waits.y[i] })));
  const traces = [
    heatmap("Ground", scene, scene.toneRows, toneColors(palette)),
    scene.fogRows && heatmap("Fog", scene, scene.fogRows, fogColors(palette)),
    line("Trail", joined(journeys.map(({ trail }) => trail)), palette.trail, fleet ? 0.5 : 1.6),
    line("Old plan", joined(journeys.map(({ oldPlan }) => oldPlan)), palette.oldPlan, fleet ? 1 : 1.8, [3, 2]),
    // A trace for each colour, so that 256 buggies cost Plotly no more than six.
    ...FLEET_COLORS[palette.theme].slice(0, journeys.length).map((color, i, { length }) => {
      const plans = journeys.filter(({ id }) => id % length === i).map(({ plan }) => plan);
      return line(i ? `Plan ${i + 1}` : "Plan", joined(plans), fleet ? color : palette.plan, fleet ? 1.2 : 2.2);
    }),
    line("Smoothed", scene.smoothed, palette.smoothed, 1.4),
    scenario.whenCutOff === "approach" && line("Approach", scene.approach, palette.approach, 2, [2, 2]),
    overTime &&
      outlines(
        "Wait",
        { x: waits.map(({ x }) => x), y: waits.map(({ y }) => y) },
        "circle",
        fleet ? 10 : 15,
        waits.map(({ id }) => buggyStyle(palette, id).color),
        fleet ? 0.6 : 1.3,
      ),
    !fleet && marks("Start", scene.start, "circle", 6, palette.surface, palette.start),
    marks("Visited", scene.visitedWaypoints, "diamond", 6, palette.surface, palette.waypoint),
    marks("Waypoint", scene.waypoints, "diamond", 8, palette.waypoint),
    marks("Goal", scene.goal, "star", fleet ? 8 : 11, palette.goal),
    overTime && outlines("Cut", scene.cut, "square", 12, palette.cut, 2.2),
    ...(fleet ? fleetMarks(scene, palette, scale) : [marks("Buggy", scene.buggy, "circle", 10, palette.buggy)]),
  ];
  return traces.filter((trace) => trace !== false && trace !== null);
}

function fleetMarks({ scenario, journeys }: Scene, palette: Palette, scale: number): Trace[] {
  const { marks } = penFor(palette, scale);
  const [parked, driving] = [true, false].map((wanted) => journeys.filter((journey) => journey.parked === wanted));
  const symbols = driving.map(({ id }) => buggyStyle(palette, id).mark);
  const colors = (chosen: Journey[]) => chosen.map(({ id }) => buggyStyle(palette, id).color);
  const planes = scenario.grid.dimensions.length > 2 && {
    mode: "markers+text",
    text: driving.map(({ cell }) => describePlane(cell)),
    textposition: "top center",
    textfont: { size: 8 * scale, color: palette.text },
  };
  return [
    marks("Parked", placesOf(parked), "star", 8, palette.surface, colors(parked)),
    { ...marks("Buggy", placesOf(driving), symbols, 7, colors(driving)), ...planes },
  ];
}

function heatmap(name: string, { ground: { block } }: Scene, rows: Rows, colors: readonly string[]): Trace {
  const last = colors.length - 1;
  return {
    type: "heatmap",
    name,
    z: rows,
    x0: (block[0] - 1) / 2,
    dx: block[0],
    y0: (block[1] - 1) / 2,
    dy: block[1],
    zmin: 0,
    zmax: last,
    colorscale: colors.map((color, tone) => [tone / last, color]),
    showscale: false,
    hoverinfo: "skip",
  };
}
