import { toneColors } from "../look/ground.ts";
import { groundLegend } from "../look/legend.ts";
import type { Palette } from "../look/palette.ts";
import type { Points, Scene } from "../look/scene.ts";
import { describeFrame, plotlyText, titleOf } from "../look/wording.ts";
import type { Scenario } from "../scenario-schema.ts";
import { type Figure, FONT_FAMILY, TRANSPARENT, type Trace } from "./figure.ts";

const WIDEST = 6;
const TALLEST = 1 / 3;
const SUBPLOT_MARGIN = 5;

/** Width over height as drawn. Cells are square unless that would leave a sliver; a 1-D grid is a strip. */
export function aspectOf({ dimensions: [width, height = 1] }: Scenario["grid"]): number {
  return Math.max(TALLEST, Math.min(WIDEST, width / height));
}

/** A subplot: the map alone, filling its box. The caption is left to the page around it. */
export function frameFigure(scene: Scene, palette: Palette): Figure {
  return {
    data: traces(scene, palette, 1),
    layout: {
      ...mapAxes(scene.scenario.grid, { visible: false }, { visible: false }),
      margin: { l: SUBPLOT_MARGIN, r: SUBPLOT_MARGIN, t: SUBPLOT_MARGIN, b: SUBPLOT_MARGIN },
      paper_bgcolor: TRANSPARENT,
      plot_bgcolor: TRANSPARENT,
      showlegend: false,
    },
  };
}

/** A figure that stands alone, for an image file: with a title, the status and the cost, axes and a legend. */
export function posterFigure(scene: Scene, palette: Palette): Figure {
  const { scenario, frame } = scene;
  const { dimensions } = scenario.grid;
  const aspect = aspectOf(scenario.grid);
  const margin = { l: 64, r: 170, t: 88, b: 60 };
  const axis = (name: string, size: number) => ({
    title: { text: name, standoff: 6 },
    color: palette.mutedText,
    showgrid: false,
    zeroline: false,
    ticks: "outside",
    tickcolor: palette.border,
    tickformat: "d",
    ...(size <= 12 && { dtick: 1 }),
  });
  const projection = dimensions.length > 2 ? ` · ${dimensions.length}-D, projected onto x and y` : "";
  return {
    data: [...traces(scene, palette, 1.7), ...groundKeys(scene, palette)],
    layout: {
      ...mapAxes(
        scenario.grid,
        axis("x", dimensions[0]),
        dimensions[1] ? axis("y", dimensions[1]) : { visible: false },
      ),
      width: margin.l + margin.r + Math.round(Math.max(420, Math.min(900, 640 * aspect))),
      height: margin.t + margin.b + Math.round(Math.max(240, Math.min(640, 900 / aspect))),
      margin,
      title: {
        text: plotlyText(shortened(titleOf(scenario), 56)),
        subtitle: {
          text: `Tick ${frame.tick} · ${describeFrame(frame)}${projection}`,
          font: { size: 15, color: palette.status[frame.status] },
        },
        font: { size: 20 },
        x: 0,
        xref: "paper",
      },
      font: { family: FONT_FAMILY, size: 13, color: palette.text },
      paper_bgcolor: palette.surface,
      plot_bgcolor: palette.surface,
      showlegend: true,
      legend: { x: 1.02, y: 1 },
    },
  };
}

function shortened(text: string, most: number): string {
  const letters = [...text];
  return letters.length > most ? `${letters.slice(0, most - 1).join("")}…` : text;
}

function mapAxes(grid: Scenario["grid"], xStyle: object, yStyle: object): Figure["layout"] {
  const [width, height = 1] = grid.dimensions;
  const yRange = [-0.5, height - 0.5];
  const shared = { fixedrange: true, constrain: "domain" };
  return {
    xaxis: { ...shared, ...xStyle, range: [-0.5, width - 0.5] },
    yaxis: {
      ...shared,
      ...yStyle,
      range: grid.yAxis === "down" ? yRange.reverse() : yRange,
      scaleanchor: "x",
      scaleratio: width / height / aspectOf(grid),
    },
  };
}

/** Always the same traces in the same order, so that two frames' figures differ only where the frames do. */
function traces(scene: Scene, palette: Palette, scale: number): Trace[] {
  const scatter = (name: string, { x, y }: Points, least: number) => ({
    type: "scatter",
    name,
    x,
    y,
    visible: x.length >= least,
    cliponaxis: false,
  });
  const line = (name: string, points: Points, color: string, width: number, dash = "solid") => ({
    ...scatter(name, points, 2),
    mode: "lines",
    line: { color, width: width * scale, dash },
  });
  const marks = (name: string, points: Points, symbol: string, size: number, color: string, rim = palette.surface) => ({
    ...scatter(name, points, 1),
    mode: "markers",
    marker: { symbol, size: size * scale, color, line: { color: rim, width: 1.2 * scale } },
  });
  return [
    groundTrace(scene, palette),
    line("Trail", scene.trail, palette.trail, 1.6),
    line("Old plan", scene.oldPlan, palette.oldPlan, 1.8, `${3 * scale}px,${2 * scale}px`),
    line("Plan", scene.plan, palette.plan, 2.2),
    line("Smoothed", scene.smoothed, palette.smoothed, 1.4),
    marks("Start", scene.start, "circle", 6, palette.surface, palette.start),
    marks("Visited", scene.visitedWaypoints, "diamond", 6, palette.surface, palette.waypoint),
    marks("Waypoint", scene.waypoints, "diamond", 8, palette.waypoint),
    marks("Goal", scene.goal, "star", 11, palette.goal),
    marks("Buggy", scene.buggy, "circle", 10, palette.buggy),
  ];
}

function groundTrace({ ground: { columns, block }, tones }: Scene, palette: Palette): Trace {
  const colors = toneColors(palette);
  const last = colors.length - 1;
  return {
    type: "heatmap",
    name: "Ground",
    z: rowsOf(tones, columns),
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

/** A report does this for every frame, and plain loops are several times quicker than `Array.from`. */
function rowsOf(tones: Uint8Array, columns: number): number[][] {
  const rows: number[][] = [];
  for (let first = 0; first < tones.length; first += columns) {
    const row = new Array<number>(columns);
    for (let x = 0; x < columns; x++) row[x] = tones[first + x];
    rows.push(row);
  }
  return rows;
}

/** A heatmap has no legend of its own: these empty traces stand in, one for each kind of ground in the picture. */
function groundKeys({ tones }: Scene, palette: Palette): Trace[] {
  return groundLegend(new Set(tones), palette).map(({ label, color }) => ({
    type: "scatter",
    name: label,
    x: [null],
    y: [null],
    mode: "markers",
    marker: { symbol: "square", size: 14, color },
  }));
}
