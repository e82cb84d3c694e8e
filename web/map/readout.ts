// The chip that says what is under the pointer.
import { computed, effect } from "@preact/signals";
import { type Cell, cellToMetres, type Scenario } from "buggy-planner";
import { terrainName } from "buggy-planner/look";
import { engine } from "../state/engine.ts";
import { ground } from "../state/ground/index.ts";
import { isBlocked, isMover } from "../state/ground/tones.ts";
import { windowOn } from "../state/ground/window.ts";
import { knowledge, SEEN } from "../state/knowledge.ts";
import { slice } from "../state/slice.ts";
import { loadCount, scenario } from "../state/store.ts";
import { projection } from "./camera.ts";
import { markerAt } from "./gestures.ts";
import { mapPointer } from "./overlay.ts";

function terrainAt(current: Scenario, cell: Cell): string | undefined {
  if (current.terrain.length === 0) return undefined;
  const onlyTerrain = { ...current, obstacles: [], events: [], movers: [] };
  const patch = current.terrain[(engine.world(windowOn(onlyTerrain, [cell, cell], 0)).terrain?.[0] ?? 0) - 1];
  return patch && `${terrainName(patch)}${patch.weight !== 1 && patch.energy !== 1 ? `, energy ×${patch.energy}` : ""}`;
}

export const pointedAt = computed(() => {
  const [pointer, current] = [mapPointer.value, scenario.value];
  const { dimensions, origin } = current.grid;
  if (pointer?.cell.length !== dimensions.length || pointer.cell.some((at, axis) => at >= dimensions[axis])) return "";
  const tone = ground.value.levels[0].tones[pointer.index - projection.value.planeStart];
  const facts = [
    `[${pointer.cell.join(", ")}]`,
    origin &&
      `${cellToMetres(current.grid, pointer.cell)
        .map((metres) => Number(metres.toFixed(3)))
        .join(", ")} m`,
    markerAt(pointer)?.kind,
    isBlocked(tone) && (isMover(tone) ? "mover" : "obstacle"),
    knowledge.value && !(knowledge.value.states[pointer.index] & SEEN) && "unseen",
    terrainAt(current, pointer.cell),
  ];
  return facts.filter(Boolean).join(" · ");
});

const mapName = computed(() => [loadCount.value, scenario.value.grid.dimensions, slice.value].join(" "));

/** A finger leaves its last place behind, which means nothing on another map. Returns a function that stops it. */
export function forgetPointerWithItsMap(): () => void {
  return effect(() => {
    void mapName.value;
    mapPointer.value = null;
  });
}
