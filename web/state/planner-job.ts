import type { KeptGround, PackedFrame, PackedRun } from "buggy-planner";
import { defineJob } from "../workers/job.ts";
import { type Parcel, PictureReceiver } from "./picture-post.ts";

export interface PlanRequest {
  parcel: Parcel;
  smooth: boolean;
  /** The tick on screen. It is sent as soon as it is known, and only past it does the run give way to a newer one. */
  shownTick: number;
  /** Stop at that tick. */
  preview: boolean;
}

/** The frames made since the last batch, and the summary so far. */
export type PlanBatch = PackedRun;
/** "started" comes once from each worker, before its first plan, which may take long. */
export type PlanProgress = PlanBatch | "started";
export type PlanAnswer = PlanBatch | "pictures missing";

const REPORT_EVERY_MS = 50;
/** The longest that an edit waits to cut in, beyond the tick in hand. */
const PAUSE_EVERY_MS = 2;

/** A large map is not drawn again at each stroke, but only where it has changed. */
let ground: KeptGround | undefined;
const pictures = new PictureReceiver();

export default defineJob<PlanRequest, PlanAnswer, PlanProgress>(async ({ parcel, smooth, shownTick, preview }, job) => {
  const scenario = pictures.unwrap(parcel);
  if (!scenario) return "pictures missing";
  if (!ground) job.report("started");
  ground ??= job.engine.keepGround();
  const planner = ground.createPlanner(scenario, { smooth });
  const frames: PackedFrame[] = [];
  const takeBatch = () => ({ frames: frames.splice(0), summary: planner.summary(), warnings: planner.warnings });
  try {
    let nextReport = performance.now() + REPORT_EVERY_MS;
    let nextPause = 0;
    for (let frame = planner.stepPacked(); frame; frame = planner.stepPacked()) {
      frames.push(frame);
      if (preview && frame.tick === shownTick) break;
      const now = performance.now();
      if (frame.tick === shownTick || now >= nextReport) {
        job.report(takeBatch());
        nextReport = now + REPORT_EVERY_MS;
      }
      if (frame.tick >= shownTick && now >= nextPause) {
        await job.pause();
        nextPause = performance.now() + PAUSE_EVERY_MS;
      }
    }
    return takeBatch();
  } finally {
    planner.dispose();
  }
});
