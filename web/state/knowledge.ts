// What buggies with short sight know at the selected tick, rebuilt from the frames' changes.
import { computed } from "@preact/signals";
import type { PackedFrame } from "buggy-planner";
import { drawableRun } from "./journey.ts";
import { scenario, tick } from "./store.ts";

export const SEEN = 1;
export const BELIEVED_BLOCKED = 2;

const cellCount = computed(() => scenario.value.grid.dimensions.reduce((cells, size) => cells * size));
const shortSighted = computed(() => scenario.value.sight?.range !== undefined);

/** The batches of one run share their first frame, and so go on from where the last one left off. */
let cursor: { first: PackedFrame | undefined; applied: number; states: Uint8Array } | undefined;

/** Applies a frame's changes, or takes them back. */
function toggle(states: Uint8Array, { seen, believed }: PackedFrame): void {
  for (const cell of seen ?? []) states[cell] ^= SEEN;
  for (const cells of [believed?.added, believed?.removed])
    for (const cell of cells ?? []) states[cell] ^= BELIEVED_BLOCKED;
}

/** Those bits for each cell, rewritten in place. Null where the whole present is known. */
export const knowledge = computed<{ states: Uint8Array } | null>(() => {
  if (!shortSighted.value) return null;
  const frames = drawableRun.value?.frames ?? [];
  if (!cursor || cursor.first !== frames[0] || cursor.states.length !== cellCount.value) {
    cursor = { first: frames[0], applied: 0, states: new Uint8Array(cellCount.value) };
  }
  const wanted = Math.min(tick.value + 1, frames.length);
  while (cursor.applied < wanted) toggle(cursor.states, frames[cursor.applied++]);
  while (cursor.applied > wanted) toggle(cursor.states, frames[--cursor.applied]);
  return { states: cursor.states };
});
