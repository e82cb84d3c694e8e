import { loadEngine, type PackedFrame, type Scenario, type Summary, type WorldView } from "buggy-planner";
import { costChange } from "./cost-change.ts";
import { serve } from "./serve.ts";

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
  /** By tick, where one plan replaced another. */
  costChanges: Record<number, number>;
  summary: Summary;
}

/** Long enough for a small run to arrive whole, and short enough for an edit to cut in at once. */
const SLICE_MS = 30;

const loading = loadEngine();

serve<PlanRequest, PlanBatch, PlanBatch>(async ({ scenario, smooth, shownTick }, job) => {
  const engine = await loading;
  const planner = engine.createPlanner(scenario, { smooth });
  try {
    const base = engine.world(scenario);
    let opening: PlanBatch["opening"] = { base, warnings: planner.warnings };
    let previous: PackedFrame | undefined;
    for (;;) {
      const frames: PackedFrame[] = [];
      const costChanges: PlanBatch["costChanges"] = {};
      const sliceEnd = performance.now() + SLICE_MS;
      do {
        const frame = planner.stepPacked();
        if (!frame) return { opening, frames, costChanges, summary: planner.summary() };
        const change = costChange(engine, scenario, base, previous, frame);
        if (change !== undefined) costChanges[frame.tick] = change;
        frames.push(frame);
        previous = frame;
      } while (performance.now() < sliceEnd);
      job.report({ opening, frames, costChanges, summary: planner.summary() });
      opening = undefined;
      if (previous.tick >= shownTick) await job.pause();
    }
  } finally {
    planner.dispose();
  }
});
