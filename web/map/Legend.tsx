import { computed } from "@preact/signals";
import type { PackedFrame } from "buggy-planner";
import { buggiesOf, buggyStyle, isFleet, isReplan, terrainKeys, waitsAlong } from "buggy-planner/look";
import { TONE } from "../state/ground/tones.ts";
import { isWalledOff } from "../state/journey.ts";
import { outlook } from "../state/run.ts";
import { scenario, setting } from "../state/store.ts";
import { blockSide } from "../state/survey.ts";
import { palette } from "../state/theme.ts";
import { type LegendEntry, overlays } from "./overlay.ts";
import { VEIL, type Veil, veiledColor } from "./veils.ts";

type Key = Omit<LegendEntry, "mark"> & { mark: LegendEntry["mark"] | "star" | "frame" | "dots" | "burst" };

const inSomeFrame = (holds: (frame: PackedFrame) => unknown) =>
  computed(() => outlook.value?.frames.some(holds) ?? false);
const bends = inSomeFrame(isReplan);
const stranded = inSomeFrame(isWalledOff);
const approaches = inSomeFrame(({ approach }) => approach?.length);
const cuts = inSomeFrame(({ cut }) => cut?.length);
const collides = inSomeFrame(({ collisions }) => collisions);
const plansWaits = inSomeFrame(
  (frame) => frame.planChanged && buggiesOf(frame).some(({ path }) => waitsAlong(path).length),
);

const key = (shown: boolean, label: string, mark: Key["mark"], color: string) =>
  shown ? [{ label, mark, color }] : [];

function journeyKeys(): Key[] {
  const colors = palette.value;
  const fleet = isFleet(scenario.value);
  const routes = !overlays.value.some((overlay) => overlay.hideRoute);
  const [first, second, third] = [0, 1, 2].map((id) => buggyStyle(colors, id).color);
  const thirds = `${first} 33%, ${second} 0 67%, ${third} 0`;
  return [
    ...key(true, fleet ? "Buggies" : "Buggy", "dot", fleet ? `conic-gradient(${thirds})` : colors.buggy),
    ...key(true, "Start", "ring", colors.start),
    ...key(true, "Goal", "star", colors.goal),
    ...key(fleet, "Parked", "star", `radial-gradient(circle at 50% 55%, ${colors.surface} 18%, ${second} 0)`),
    ...key(scenario.value.constraints.waypoints.length > 0, "Waypoint", "diamond", colors.waypoint),
    ...key(routes, "Plan", "line", fleet ? `linear-gradient(90deg, ${thirds})` : colors.plan),
    ...key(routes && plansWaits.value, "Wait", "ring", colors.plan),
    ...key(routes && approaches.value, "Approach", "dots", colors.approach),
    ...key(routes && !fleet && setting("smooth").value === "1", "Smoothed", "line", colors.smoothed),
    ...key(routes && bends.value, "Old plan", "dashes", colors.oldPlan),
    ...key(routes, "Trail", "line", fleet ? colors.oldPlan : colors.trail),
    ...key(routes && cuts.value, "Cut", "frame", colors.cut),
    ...key(collides.value, "Run over", "burst", colors.cut),
  ];
}

function groundKeys(): Key[] {
  const { terrain, events, movers, sight } = scenario.value;
  const colors = palette.value;
  const toneKey = (shown: boolean, label: string, tone: number, veil: Veil = VEIL.none) =>
    key(shown, label, "square", veiledColor(colors, tone, veil));
  const [adds, removes] = (["add", "remove"] as const).map((side) => events.some((event) => event[side].length > 0));
  const foggy = sight?.range !== undefined;
  return [
    ...toneKey(true, "Obstacle", TONE.obstacle),
    ...toneKey(adds, "Just added", TONE.justAdded),
    ...toneKey(removes, "Just removed", TONE.justRemoved),
    ...key(adds || removes, "Still to come", "outline", colors.ghost),
    ...toneKey(movers.length > 0, "Mover", TONE.mover),
    ...key(movers.length > 0 && sight?.ahead !== undefined, "Forecast", "outline", colors.mover),
    ...toneKey(foggy, "Unseen", TONE.plain, VEIL.unseen),
    ...toneKey(foggy && removes, "Remembered", TONE.plain, VEIL.believedBlocked),
    ...toneKey(!foggy && stranded.value, "Within reach", TONE.plain, VEIL.reach),
    ...toneKey(!foggy && blockSide.value > 1, "Lost to a block", TONE.plain, VEIL.coarse),
    ...terrainKeys(terrain, colors).flatMap(({ label, color }) => key(true, label, "square", color)),
  ];
}

/** It names what the run shows at any tick, so that it holds still during playback. */
export function Legend() {
  const keys = [...journeyKeys(), ...groundKeys(), ...overlays.value.flatMap((overlay) => overlay.legend ?? [])];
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
