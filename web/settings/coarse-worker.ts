import { loadEngine, type Scenario, type Summary } from "buggy-planner";
import { serve } from "../workers/serve.ts";

const SLICE_MS = 30;

const loading = loadEngine();

// Both runs are made here, one after the other, so that their times can be compared.
serve<Scenario, { coarse: Summary; fine: Summary }>(async (scenario, job) => {
  const engine = await loading;
  const summarize = async (coarsen: number) => {
    const planner = engine.createPlanner(scenario, { coarsen });
    try {
      for (let sliceEnd = performance.now() + SLICE_MS; planner.stepPacked(); ) {
        if (performance.now() < sliceEnd) continue;
        await job.pause();
        sliceEnd = performance.now() + SLICE_MS;
      }
      return planner.summary();
    } finally {
      planner.dispose();
    }
  };
  // The first solve in a worker also pays for compiling the solver.
  engine.runPacked({ version: 1, grid: { dimensions: [8, 8] }, start: [0, 0], goal: [7, 7], solver: scenario.solver });
  return { fine: await summarize(1), coarse: await summarize(scenario.solver.coarsen) };
});
