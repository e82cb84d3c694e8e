import { BuggyError, type Engine, inLowestVersion, type PackedFrame, type Scenario, type Summary } from "buggy-planner";
import { everyTick, type Scene, Scenes } from "buggy-planner/look";
import { defineJob } from "../workers/job.ts";

export interface SightRequest {
  scenario: Scenario;
  sights: Scenario["sight"][];
}

/** `ending` is the run's last scene, with all that was driven; a run with no frames has none. */
export type SightResult = { summary: Summary; ending?: Scene } | { refusal: string };

const SLICE_MS = 50;

/** Reports the results so far after each run. */
export default defineJob<SightRequest, boolean, SightResult[]>(async ({ scenario, sights }, job) => {
  const results: SightResult[] = [];
  for (const sight of sights) {
    // With foresight there is nothing to approach: the plan waits for the way to open.
    const whenCutOff = sight?.ahead ? undefined : scenario.whenCutOff;
    try {
      results.push(await drive(job.engine, inLowestVersion({ ...scenario, sight, whenCutOff }), job.pause));
    } catch (error) {
      // Such as waypoints, which foresight refuses: the others can still run.
      if (!(error instanceof BuggyError)) throw error;
      results.push({ refusal: error.message });
    }
    job.report(results);
  }
  return true;
});

async function drive(engine: Engine, scenario: Scenario, pause: () => Promise<void>): Promise<SightResult> {
  const planner = engine.createPlanner(scenario);
  try {
    const frames: PackedFrame[] = [];
    let sliceEnd = 0;
    for (let frame = planner.stepPacked(); frame; frame = planner.stepPacked()) {
      frames.push(frame);
      if (performance.now() < sliceEnd) continue;
      await pause();
      sliceEnd = performance.now() + SLICE_MS;
    }
    const summary = planner.summary();
    const last = everyTick({ frames, summary }).at(-1);
    return { summary, ending: last === undefined ? undefined : new Scenes(engine, scenario, frames).at(last) };
  } finally {
    planner.dispose();
  }
}
