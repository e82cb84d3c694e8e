import { computed } from "@preact/signals";
import { buggyCell } from "./buggies.ts";
import { scenario, setSettings, setting } from "./store.ts";

// Computed as text first, so that followers wake only when the slice really moves.
const sliceText = computed(() => {
  const { grid } = scenario.value;
  const chosen = setting("slice").value?.split("_").map(Number);
  const buggy = buggyCell.value;
  return grid.dimensions
    .slice(2)
    .map((size, i) => Math.max(0, Math.min(size - 1, Math.trunc((chosen ? chosen[i] : buggy[i + 2]) || 0))))
    .join("_");
});

/** The coordinates, after x and y, of the plane that the map shows; empty in 1-D and 2-D. */
export const slice = computed(() => (sliceText.value ? sliceText.value.split("_").map(Number) : []));

/** With null, the slice follows the buggy. */
export function selectSlice(coordinates: readonly number[] | null): void {
  setSettings({ slice: coordinates?.length ? coordinates.join("_") : undefined });
}
