// The files that the page makes of a run.
import type { Palette } from "buggy-planner/look";
import { posterFigure } from "buggy-planner/report";
import type { PlotlyDataLayoutConfig } from "plotly.js";
import type { StudioRun } from "../state/index.ts";
import { WorkerClient } from "../workers/client.ts";
import type { ExportRequest } from "./export-job.ts";
import { fetchPlotlySource, loadPlotly } from "./plotly.ts";
import { scenesOf } from "./scenes.ts";

export type RunFormat = ExportRequest["format"];
export type ImageFormat = "png" | "svg";

/** A poster's map is at most this many of its ground's pixels across. */
const POSTER_SIDE = 900;

const client = new WorkerClient<ExportRequest, Blob>("export");

/** Null if a later export took its place. */
export async function runFile({ scenario, frames, summary, warnings }: StudioRun, format: RunFormat) {
  const content = { scenario, run: { frames, summary, warnings } };
  if (format !== "html") return client.request({ ...content, format });
  return client.request({ ...content, format, plotlySource: await fetchPlotlySource() });
}

export async function frameFile(run: StudioRun, tick: number, format: ImageFormat, palette: Palette): Promise<Blob> {
  const plotly = await loadPlotly();
  const figure = posterFigure(scenesOf(run, POSTER_SIDE).at(tick), palette);
  const { width, height } = figure.layout as { width: number; height: number };
  const options = { format, width, height, scale: format === "png" ? 2 : 1 };
  const dataUrl = await plotly.toImage(figure as PlotlyDataLayoutConfig, options);
  const content = dataUrl.slice(dataUrl.indexOf(",") + 1);
  if (format === "svg") return new Blob([decodeURIComponent(content)], { type: "image/svg+xml" });
  return new Blob([Uint8Array.from(atob(content), (byte) => byte.charCodeAt(0))], { type: "image/png" });
}
