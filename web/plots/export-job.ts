import { type PackedRun, type Scenario, unpackFrame } from "buggy-planner";
import { renderCsv, renderReport } from "buggy-planner/report";
import { defineJob } from "../workers/job.ts";

export type ExportRequest = { scenario: Scenario; run: PackedRun } & (
  | { format: "html"; plotlySource: string }
  | { format: "json" | "csv" }
);

export default defineJob<ExportRequest, Blob>((request, { engine }) => {
  const { scenario, run } = request;
  const { dimensions } = scenario.grid;
  if (request.format === "html") {
    return new Blob([renderReport(engine, scenario, run, request.plotlySource)], { type: "text/html" });
  }
  if (request.format === "csv") return new Blob([renderCsv(dimensions, run.frames)], { type: "text/csv" });

  // Frame by frame, since a long run's paths, unpacked, would not fit in one string.
  const frames = run.frames.map(
    (frame, i) => new Blob([i ? ",\n" : "", JSON.stringify(unpackFrame(dimensions, frame))]),
  );
  const ending = `\n],\n"summary":${JSON.stringify(run.summary)},\n"warnings":${JSON.stringify(run.warnings)}}\n`;
  return new Blob(['{"frames":[\n', ...frames, ending], { type: "application/json" });
});
