import type { PackedFrame } from "buggy-planner";
import {
  asSentence,
  counted,
  formatChange,
  formatCost,
  formatCount,
  formatGap,
  OUTCOME_WORDS,
} from "buggy-planner/look";
import { arrived, endTick, exactFrame, recentBend, runIsStale, waitsForAWay } from "../state/journey.ts";
import { playing } from "../state/playback.ts";
import { outlook, progress, run, runError, solvingIsSlow } from "../state/run.ts";
import { drawing } from "../state/store.ts";
import { whatIsLeft } from "./wording.ts";

function howItWasFound({ solver, variables }: PackedFrame): string {
  if (solver === "reused") return "The last plan still holds.";
  return variables > 0 ? `A linear program in ${formatCount(variables)} variables.` : "";
}

function FrameStatus({ frame }: { frame: PackedFrame }) {
  const bend = recentBend.value;
  const left = frame.cost === null ? [] : whatIsLeft(frame);
  const summary = outlook.value?.summary;
  const last = frame.tick === endTick.value && summary?.outcome !== "running";
  return (
    <>
      <span class={`badge ${frame.status}`}>{frame.status}</span>{" "}
      {frame.cost !== null && (
        <>
          Cost to go <b>{formatCost(frame.cost)}</b>.{" "}
        </>
      )}
      {frame.gap !== undefined && `Gap at most ${formatGap(frame.gap)}. `}
      {frame.message && `${asSentence(frame.message)} `}
      {frame.cost === null && !last && "It waits. "}
      {last && summary && <b>{OUTCOME_WORDS[summary.outcome]}. </b>}
      {bend?.costChange !== undefined && (
        <span class="muted">
          New plan at tick {bend.tick}: {formatChange(bend.costChange)}.{" "}
        </span>
      )}
      {left.length > 0 && <span class="muted">Left: {left.join(", ")}.</span>}
      {!bend && !frame.left && !frame.message && <span class="muted">{howItWasFound(frame)}</span>}
    </>
  );
}

function Status() {
  const summary = outlook.value?.summary;
  if (runIsStale.value || (!run.value && !runError.value)) return <span class="muted">Planning…</span>;
  if (exactFrame.value) return <FrameStatus frame={exactFrame.value} />;
  if (!summary || summary.outcome === "running") return null;
  if (arrived.value) {
    return (
      <>
        <span class="badge optimal">reached</span> The goal, in <b>{counted(summary.ticks, "tick")}</b>, at a cost of{" "}
        <b>{formatCost(summary.cost)}</b>.
      </>
    );
  }
  const advice = waitsForAWay.value ? " Erase an obstacle at this tick, and the buggy will wait for it." : "";
  return (
    <>
      <b>{OUTCOME_WORDS[summary.outcome]}</b> at tick {endTick.value}.{advice}
    </>
  );
}

function Progress() {
  const summary = outlook.value?.summary;
  if (solvingIsSlow.value && progress.value) {
    return (
      <p class="run-progress muted">
        <progress aria-label="Solving" value={progress.value.share} /> Solving tick {formatCount(progress.value.frames)}
      </p>
    );
  }
  if (!summary || summary.outcome === "running" || !exactFrame.value) return null;
  const { tick, path } = exactFrame.value;
  const planned = tick + path.length - 1;
  const unforeseen = path.length > 0 && planned !== summary.ticks && outlook.value === run.value;
  return (
    <p class="run-outcome muted">
      {summary.reachedGoal
        ? `Arrives at tick ${formatCount(summary.ticks)}`
        : `${OUTCOME_WORDS[summary.outcome]} at tick ${formatCount(endTick.value)}`}
      {unforeseen && <small>This plan: tick {formatCount(planned)}</small>}
    </p>
  );
}

export function StatusLine() {
  return (
    <div class="status-line number">
      {/* A screen reader would never catch up with playback or a stroke. */}
      <p title={exactFrame.value?.message} role="status" aria-live={playing.value || drawing.value ? "off" : "polite"}>
        <Status />
      </p>
      <Progress />
    </div>
  );
}
