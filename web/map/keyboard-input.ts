import { buggyCell } from "../state/buggies.ts";
import { clamp, moveCamera, projection } from "./camera.ts";
import { beginGesture, type Gesture } from "./gestures.ts";
import { mapPointer } from "./overlay.ts";
import { pointerAt } from "./pointer-input.ts";
import type { Point } from "./projection.ts";

/** Rightwards and downwards on the screen. */
const ARROWS: Record<string, Point> = { ArrowLeft: [-1, 0], ArrowRight: [1, 0], ArrowUp: [0, -1], ArrowDown: [0, 1] };
const LONG_STRIDE = 10;

/** Arrows move a cursor, Enter clicks there, and arrows with Shift drag. */
export function listenToKeys(surface: HTMLElement, signal: AbortSignal): void {
  let cursor: Point | null = null;
  let gesture: Gesture | null = null;

  const placeCursor = (x: number, y: number) => {
    const map = projection.value;
    cursor = [clamp(x, 0, map.columns - 1), clamp(y, 0, map.rows - 1)];
    const pixel = map.pixel(...cursor);
    const edge = map.scale / 2;
    const inView: Point = [clamp(pixel[0], edge, map.width - edge), clamp(pixel[1], edge, map.height - edge)];
    if (String(inView) !== String(pixel)) moveCamera(1, pixel, inView);
    mapPointer.value = pointerAt(projection.value.pixel(...cursor));
    return mapPointer.value;
  };
  const showCursor = () => placeCursor(...(cursor ?? [buggyCell.value[0], buggyCell.value[1] ?? 0]));
  const release = () => {
    gesture?.release();
    gesture = null;
  };

  const keyDown = (event: KeyboardEvent) => {
    const arrow = ARROWS[event.key];
    if (event.key === "Escape") {
      gesture?.abandon();
      gesture = null;
    }
    const here = (arrow || event.key === "Enter") && showCursor();
    if (!here) return;
    event.preventDefault();
    if (!arrow) {
      if (!gesture) beginGesture(here)?.release();
      return;
    }
    if (event.shiftKey) gesture ??= beginGesture(here);
    const stride = event.ctrlKey || event.altKey ? LONG_STRIDE : 1;
    const [x, y = 0] = here.cell;
    const there = placeCursor(x + arrow[0] * stride, y + arrow[1] * stride * (projection.value.yUp ? -1 : 1));
    if (there) gesture?.drag([there.cell]);
  };

  const leave = () => {
    release();
    mapPointer.value = null;
  };
  surface.addEventListener("focus", showCursor, { signal });
  surface.addEventListener("keydown", keyDown, { signal });
  surface.addEventListener("keyup", (event) => event.key === "Shift" && release(), { signal });
  surface.addEventListener("blur", leave, { signal });
}
