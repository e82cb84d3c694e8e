import { signal } from "@preact/signals";
import { type Engine, loadEngine } from "buggy-planner";
import { Scenes, type WorldSource } from "buggy-planner/report";
import type { StudioRun } from "../state/index.ts";

// Plots ask the core where the movers are. That involves no planning, so it needs no worker.
const loading = loadEngine();
const outcome = signal<{ engine: Engine } | { error: unknown } | null>(null);
loading.then(
  (engine) => {
    outcome.value = { engine };
  },
  (error) => {
    outcome.value = { error };
  },
);

/** For a component: null until the engine is there. A failed load throws, for the panel to report. */
export function engineIfLoaded(): Engine | null {
  const loaded = outcome.value;
  if (loaded && "error" in loaded) throw loaded.error;
  return loaded?.engine ?? null;
}

export function engineOnceLoaded(): Promise<Engine> {
  return loading;
}

export function scenesOf(engine: Engine, run: StudioRun, maxSide?: number): Scenes {
  // The run already holds its first world, which is slow to make again on a large map.
  const source: WorldSource = { world: (input, tick) => (tick === undefined ? run.base : engine.world(input, tick)) };
  return new Scenes(source, run.scenario, run.frames, maxSide);
}
