import { loadEngine, type Scenario } from "buggy-planner";
import { type Scene, Scenes } from "buggy-planner/report";
import { serve } from "../workers/serve.ts";

export interface ThumbnailOrder {
  file: string;
  scenario: Scenario;
  tick: number;
}

export interface Thumbnail {
  file: string;
  scene: Scene;
}

// A thumbnail is a real frame of its scenario, so it cannot fall out of date.
serve<ThumbnailOrder[], boolean, Thumbnail>(async (orders, job) => {
  const engine = await loadEngine();
  for (const { file, scenario, tick } of orders) {
    const { frames } = engine.runPacked({ ...scenario, maxTicks: tick });
    job.report({ file, scene: new Scenes(engine, scenario, frames).at(frames.length - 1) });
    await job.pause();
  }
  return true;
});
