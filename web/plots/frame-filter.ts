import type { PackedFrame } from "buggy-planner";

export type FrameFilter = { kind: "all" } | { kind: "changed" } | { kind: "range"; from: number; to: number };

/** As a link holds it: nothing, `changed`, or `5-12`. Anything else shows all frames. */
export function readFilter(text: string | undefined): FrameFilter {
  const range = /^(\d{1,9})-(\d{1,9})$/.exec(text ?? "");
  if (range) return { kind: "range", from: Number(range[1]), to: Number(range[2]) };
  return { kind: text === "changed" ? "changed" : "all" };
}

export function writeFilter(filter: FrameFilter): string | undefined {
  if (filter.kind === "range") return `${filter.from}-${filter.to}`;
  return filter.kind === "changed" ? "changed" : undefined;
}

export function applyFilter(filter: FrameFilter, frames: readonly PackedFrame[]): readonly PackedFrame[] {
  if (filter.kind === "range") return frames.slice(filter.from, filter.to + 1);
  return filter.kind === "changed" ? frames.filter((frame) => frame.planChanged) : frames;
}
