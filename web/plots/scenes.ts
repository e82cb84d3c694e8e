import { Scenes, type WorldSource } from "buggy-planner/look";
import { engine } from "../state/engine.ts";
import type { StudioRun } from "../state/index.ts";

export function scenesOf(run: StudioRun, maxSide?: number): Scenes {
  // The run already holds its first world, which is slow to make again on a large map.
  const source: WorldSource = { world: (input, tick) => (tick === undefined ? run.base : engine.world(input, tick)) };
  return new Scenes(source, run.scenario, run.frames, maxSide);
}
