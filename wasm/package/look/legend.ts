// A legend names only what its pictures show.
import type { PackedFrame } from "../run.ts";
import type { Scenario } from "../scenario-schema.ts";
import { TONES, toneColors } from "./ground.ts";
import type { Palette } from "./palette.ts";
import { isReplan } from "./wording.ts";

export interface LegendKey {
  label: string;
  color: string;
  mark: "cell" | "line" | "dashes" | "dot" | "ring" | "diamond" | "star";
}

export function groundLegend(shown: ReadonlySet<number>, palette: Palette): LegendKey[] {
  const colors = toneColors(palette);
  const tones = [...shown].sort((a, b) => a - b);
  const kinds: [string, number | undefined][] = [
    ["Obstacle", tones.find((tone) => tone === TONES.obstacle)],
    ["Partly blocked", tones.find((tone) => tone > TONES.dearest && tone < TONES.obstacle)],
    ["Just added", tones.find((tone) => tone === TONES.added)],
    ["Just removed", tones.find((tone) => tone === TONES.removed)],
    ["Mover", tones.find((tone) => tone === TONES.mover)],
    ["Dear ground", tones.findLast((tone) => tone > TONES.ground && tone <= TONES.dearest)],
    ["Cheap ground", tones.find((tone) => tone < TONES.ground)],
  ];
  return kinds.flatMap(([label, tone]) => (tone === undefined ? [] : [{ label, color: colors[tone], mark: "cell" }]));
}

export function routeLegend(scenario: Scenario, frames: readonly PackedFrame[], palette: Palette): LegendKey[] {
  const keys: (LegendKey | false)[] = [
    { label: "Buggy", color: palette.buggy, mark: "dot" },
    { label: "Start", color: palette.start, mark: "ring" },
    { label: "Goal", color: palette.goal, mark: "star" },
    scenario.constraints.waypoints.length > 0 && { label: "Waypoint", color: palette.waypoint, mark: "diamond" },
    { label: "Plan", color: palette.plan, mark: "line" },
    frames.some(isReplan) && { label: "Old plan", color: palette.oldPlan, mark: "dashes" },
    frames.some((frame) => frame.smoothed) && { label: "Smoothed", color: palette.smoothed, mark: "line" },
    { label: "Trail", color: palette.trail, mark: "line" },
  ];
  return keys.filter((key) => key !== false);
}
