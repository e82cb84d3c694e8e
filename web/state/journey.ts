// Where the selected tick stands in the run.

import { computed } from "@preact/signals";
import type { Cause, Cell, PackedFrame } from "buggy-planner";
import { isReplan } from "buggy-planner/look";
import { frame, outlook, run, solvingIsSlow } from "./run.ts";
import { scenario, tick } from "./store.ts";

/** How many ticks an abandoned plan stays on the map, fading. */
const OLD_PLAN_TICKS = 6;

/** The run, unless it was made on another grid and so cannot be drawn on this one. */
export const drawableRun = computed(() =>
  String(run.value?.scenario.grid.dimensions) === String(scenario.value.grid.dimensions) ? run.value : null,
);

/** The run on screen answers an earlier scenario, and its successor is taking its time. */
export const runIsStale = computed(() => solvingIsSlow.value && run.value?.scenario !== scenario.value);

/** The tick of arrival, which has no frame, or else the last frame's. */
export const endTick = computed(() => {
  const { frames = [], summary } = outlook.value ?? {};
  return summary?.reachedGoal ? frames.length : Math.max(0, frames.length - 1);
});

/** The run has ended before the selected tick. */
const pastTheEnd = computed(() => {
  const { frames = [], summary } = outlook.value ?? {};
  return summary !== undefined && summary.outcome !== "running" && tick.value >= frames.length;
});

export const arrived = computed(
  () => pastTheEnd.value && outlook.value?.summary.reachedGoal === true && !exactFrame.value,
);

/** Causes that no change of the map's walls would show: the ground is there, but the budget is not. */
const BUDGETS: (Cause | undefined)[] = ["deadline", "energy", "deadline-and-energy"];

export function isWalledOff({ status, cause }: PackedFrame): boolean {
  return status === "infeasible" && !BUDGETS.includes(cause);
}

/** Whether a way that opens at the selected tick would still find a buggy waiting for it. */
export const waitsForAWay = computed(() => {
  const last = outlook.value?.frames.at(-1);
  const { deadline = Infinity } = scenario.value.constraints;
  return outlook.value?.summary.outcome === "stuck" && last !== undefined && isWalledOff(last) && tick.value < deadline;
});

/** Whether an event at the selected tick would come too late to matter. */
export function isTooLateTo(change: "block" | "free"): boolean {
  return tick.value > 0 && pastTheEnd.value && !(change === "free" && waitsForAWay.value);
}

/** The buggies whose reach is shaded. Under fog the true reach would not explain what they believe. */
export const strandedCells = computed<Cell[]>(() => {
  const shown = drawableRun.value && frame.value;
  return shown && isWalledOff(shown) && !scenario.value.sight?.range ? [shown.cell] : [];
});

/** The frame of the selected tick itself: null past the run's end. */
export const exactFrame = computed(() => (drawableRun.value && frame.value?.tick === tick.value ? frame.value : null));

export const buggyCell = computed(() => {
  const { start, goal } = scenario.value;
  if (tick.value === 0 || !drawableRun.value) return start;
  return arrived.value ? goal : (frame.value?.cell ?? start);
});

/** How much dearer a new plan is than the rest of the one that it replaced. */
function costChangeBetween(before: PackedFrame, after: PackedFrame): number | undefined {
  return before.cost === null || after.cost === null ? undefined : after.cost - (before.cost - before.moveCost);
}

/** The latest change of plan, while it is still fresh. `costChange` is missing where either plan is. */
export const recentBend = computed(() => {
  const shown = drawableRun.value;
  if (!shown || !exactFrame.value) return null;
  for (let age = 0; age < Math.min(OLD_PLAN_TICKS, tick.value); age++) {
    const at = tick.value - age;
    const oldPlan = shown.frames[at - 1].path.subarray(1);
    if (!isReplan(shown.frames[at]) || oldPlan.length === 0) continue;
    const costChange = costChangeBetween(shown.frames[at - 1], shown.frames[at]);
    return { tick: at, oldPlan, newPlan: shown.frames[at].path, costChange, freshness: 1 - age / OLD_PLAN_TICKS };
  }
  return null;
});
