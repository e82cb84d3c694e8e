import { runError, type StudioRun } from "../state/index.ts";

/** Says why there is nothing to plot. */
export function NoFrames({ run }: { run: StudioRun | null }) {
  if (runError.value) return <p class="muted">There is no run to plot: {runError.value}</p>;
  const ended = run && run.summary.outcome !== "running";
  return <p class="muted">{ended ? "The buggy starts on its goal, so the run has no frames." : "Planning…"}</p>;
}
