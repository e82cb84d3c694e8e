import { computed } from "@preact/signals";
import { isReplan } from "buggy-planner/look";
import { run } from "../state/run.ts";
import { scenario, setting } from "../state/store.ts";
import { survey } from "../state/survey.ts";
import { palette } from "../state/theme.ts";
import { TONE, terrainTone, toneColor } from "../state/tones.ts";
import { type LegendEntry, overlays } from "./overlay.ts";

type Key = Omit<LegendEntry, "mark"> & { mark: LegendEntry["mark"] | "star" };

const MOST_TERRAIN_KEYS = 4;

const bends = computed(() => run.value?.frames.some(isReplan) ?? false);
const stranded = computed(() => run.value?.frames.some(({ status }) => status === "infeasible") ?? false);
const coarse = computed(() => Boolean(survey.value?.coarse));

/** What the run shows at any tick, so that the legend holds still during playback. */
function ownKeys(): Key[] {
  const { terrain, events, movers, constraints } = scenario.value;
  const colors = palette.value;
  const routes = !overlays.value.some((overlay) => overlay.hideRoute);
  const key = (shown: boolean, label: string, mark: Key["mark"], color: string) =>
    shown ? [{ label, mark, color }] : [];
  const toneKey = (shown: boolean, label: string, tone: number) => key(shown, label, "square", toneColor(colors, tone));
  const patches = new Map(
    terrain
      .toSorted((a, b) => a.weight - b.weight)
      .map((patch) => [patch.weight === 1 ? "Own energy" : `Weight ${patch.weight}`, terrainTone(patch)]),
  );
  const patchKeys = [...patches].flatMap(([label, tone]) => toneKey(tone !== TONE.plain, label, tone));
  const [adds, removes] = (["add", "remove"] as const).map((side) => events.some((event) => event[side].length > 0));
  return [
    ...key(true, "Buggy", "dot", colors.buggy),
    ...key(true, "Start", "ring", colors.start),
    ...key(true, "Goal", "star", colors.goal),
    ...key(constraints.waypoints.length > 0, "Waypoint", "diamond", colors.waypoint),
    ...key(routes, "Plan", "line", colors.plan),
    ...key(routes && setting("smooth").value === "1", "Smoothed", "line", colors.smoothed),
    ...key(routes && bends.value, "Old plan", "dashes", colors.oldPlan),
    ...key(routes, "Trail", "line", colors.trail),
    ...toneKey(true, "Obstacle", TONE.obstacle),
    ...toneKey(adds, "Just added", TONE.justAdded),
    ...toneKey(removes, "Just removed", TONE.justRemoved),
    ...key(adds || removes, "Still to come", "outline", colors.ghost),
    ...toneKey(movers.length > 0, "Mover", TONE.mover),
    ...toneKey(stranded.value, "Within reach", TONE.reachable),
    ...toneKey(coarse.value, "Lost to a block", TONE.coarseBlocked),
    ...(patchKeys.length > MOST_TERRAIN_KEYS ? [patchKeys[0], ...patchKeys.slice(-1)] : patchKeys),
  ];
}

export function Legend() {
  const keys = [...ownKeys(), ...overlays.value.flatMap((overlay) => overlay.legend ?? [])];
  return (
    <ul class="legend" aria-label="Legend">
      {keys.map(({ label, mark, color }) => (
        <li key={label}>
          <span class="legend-mark" data-mark={mark} style={{ "--color": color }} />
          {label}
        </li>
      ))}
    </ul>
  );
}
