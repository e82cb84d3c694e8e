import { batch, effect, signal, untracked } from "@preact/signals";
import { endTick } from "./journey.ts";
import { progress } from "./run.ts";
import { drawing, loadCount, selectTick, tick } from "./store.ts";

/** Ticks a second. */
export const SPEEDS = [1, 2, 4, 8, 20, 60, 240];
const MOST_STEPS_A_SECOND = 60;

export const speed = signal(4);
export const playing = signal(false);

export function togglePlay(): void {
  batch(() => {
    if (!playing.value && tick.value >= endTick.value) selectTick(0);
    playing.value = !playing.value;
  });
}

/** Selects a tick by hand, which stops playback. */
export function goToTick(wanted: number): void {
  batch(() => {
    playing.value = false;
    selectTick(wanted);
  });
}

function advance(stride: number): void {
  // Time stands still under a stroke, so that all of it lands on one tick.
  if (drawing.value) return;
  if (tick.value < endTick.value) selectTick(Math.min(tick.value + stride, endTick.value));
  if (tick.value >= endTick.value && !progress.value) playing.value = false;
}

export function startPlayback(): void {
  effect(() => {
    if (!playing.value) return;
    const stride = Math.ceil(speed.value / MOST_STEPS_A_SECOND);
    const timer = setInterval(() => untracked(() => advance(stride)), (1000 * stride) / speed.value);
    return () => clearInterval(timer);
  });
  loadCount.subscribe(() => {
    playing.value = false;
  });
}
