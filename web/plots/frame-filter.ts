import { type Story, storyboard } from "buggy-planner/look";

export type FrameFilter = { kind: "all" } | { kind: "storyboard" } | { kind: "range"; from: number; to: number };

/** A run of more frames opens on its storyboard. */
const LONG_RUN = 60;

/** As a link holds it: `all`, `changed` for the storyboard, or `5-12`. With anything else the run's length decides. */
export function readFilter(text: string | undefined, { frames }: Story): FrameFilter {
  const range = /^(\d{1,9})-(\d{1,9})$/.exec(text ?? "");
  if (range) return { kind: "range", from: Number(range[1]), to: Number(range[2]) };
  return { kind: text === "changed" || (text !== "all" && frames.length > LONG_RUN) ? "storyboard" : "all" };
}

export function writeFilter(filter: FrameFilter, run: Story): string | undefined {
  if (filter.kind === "range") return `${filter.from}-${filter.to}`;
  if (filter.kind === readFilter(undefined, run).kind) return undefined;
  return filter.kind === "storyboard" ? "changed" : "all";
}

export function ticksShown(filter: FrameFilter, run: Story): number[] {
  if (filter.kind === "storyboard") return storyboard(run);
  const ticks = run.frames.map(({ tick }) => tick);
  return filter.kind === "range" ? ticks.slice(filter.from, filter.to + 1) : ticks;
}
