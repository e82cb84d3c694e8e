import { computed } from "@preact/signals";
import { isReplan, terrainKeys } from "buggy-planner/look";
import { TONE } from "../state/ground/tones.ts";
import { isWalledOff } from "../state/journey.ts";
import { outlook } from "../state/run.ts";
import { scenario, setting } from "../state/store.ts";
import { palette } from "../state/theme.ts";
import { type LegendEntry, overlays } from "./overlay.ts";
import { VEIL, type Veil, veiledColor } from "./veils.ts";

type Key = Omit<LegendEntry, "mark"> & { mark: LegendEntry["mark"] | "star" };

const bends = computed(() => outlook.value?.frames.some(isReplan) ?? false);
const stranded = computed(() => outlook.value?.frames.some(isWalledOff) ?? false);

/** What the run shows at any tick, so that the legend holds still during playback. */
function ownKeys(): Key[] {
  const { terrain, events, movers, constraints, solver } = scenario.value;
  const colors = palette.value;
  const routes = !overlays.value.some((overlay) => overlay.hideRoute);
  const key = (shown: boolean, label: string, mark: Key["mark"], color: string) =>
    shown ? [{ label, mark, color }] : [];
  const toneKey = (shown: boolean, label: string, tone: number, veil: Veil = VEIL.none) =>
    key(shown, label, "square", veiledColor(colors, tone, veil));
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
    ...toneKey(stranded.value, "Within reach", TONE.plain, VEIL.reach),
    ...toneKey(solver.coarsen > 1, "Lost to a block", TONE.plain, VEIL.coarse),
    ...terrainKeys(terrain, colors).flatMap(({ label, color }) => key(true, label, "square", color)),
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
