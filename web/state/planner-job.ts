import type { PackedFrame, Scenario, Summary, WorldView } from "buggy-planner";
import { defineJob } from "../workers/job.ts";

export interface PlanRequest {
  scenario: Scenario;
  smooth: boolean;
  /** The tick on screen. The run gives way to a newer one only past it, so that the route follows a stroke. */
  shownTick: number;
}

/** The frames made since the last batch. The first batch of a run also carries its `opening`. */
export interface PlanBatch {
  opening?: { base: WorldView; warnings: string[] };
  frames: PackedFrame[];
  summary: Summary;
}

/** Long enough for a small run to arrive whole, and short enough for an edit to cut in at once. */
const SLICE_MS = 30;

export default defineJob<PlanRequest, PlanBatch, PlanBatch>(async ({ scenario, smooth, shownTick }, job) => {
  const { engine } = job;
  const planner = engine.createPlanner(scenario, { smooth });
  try {
    let opening: PlanBatch["opening"] = { base: engine.world(scenario), warnings: planner.warnings };
    for (;;) {
      const frames: PackedFrame[] = [];
      const sliceEnd = performance.now() + SLICE_MS;
      do {
        const frame = planner.stepPacked();
        if (!frame) return { opening, frames, summary: planner.summary() };
        frames.push(frame);
      } while (performance.now() < sliceEnd);
      job.report({ opening, frames, summary: planner.summary() });
      opening = undefined;
      if (frames[frames.length - 1].tick >= shownTick) await job.pause();
    }
  } finally {
    planner.dispose();
  }
});
