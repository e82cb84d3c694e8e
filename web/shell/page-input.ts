// The shortcuts that work anywhere on the page.
import { deleteItem } from "../editing/schedule.ts";
import { fitMap, moveCamera } from "../map/camera.ts";
import { ZOOM_STEP } from "../map/MapView.tsx";
import { TOOLS } from "../map/Toolbar.tsx";
import { endTick } from "../state/journey.ts";
import { goToTick, togglePlay } from "../state/playback.ts";
import { select, selection } from "../state/selection.ts";
import { drawing, redo, tick, undo } from "../state/store.ts";
import { chooseTool, type Tool } from "../state/tools.ts";
import { helpIsOpen } from "./HelpDialog.tsx";

const TYPED_INTO = 'textarea, select, input:not([type="range"], [type="checkbox"], [type="radio"]), dialog *';
/** Keys that a focused control may need for itself, and the controls that do. */
const CLAIMED_BY: Record<string, string> = {
  " ": "button, summary, input:not(.scrubber), .panel-body",
  ArrowLeft: "input",
  ArrowRight: "input",
  Home: "input, .panel-body, .panel-body *",
  End: "input, .panel-body, .panel-body *",
};

const stepBy = (ticks: number) => () => goToTick(tick.value + ticks);

const SHORTCUTS: Record<string, () => void> = {
  " ": togglePlay,
  ArrowLeft: stepBy(-1),
  ArrowRight: stepBy(1),
  ",": stepBy(-1),
  ".": stepBy(1),
  Home: () => goToTick(0),
  End: () => goToTick(endTick.value),
  "+": () => moveCamera(ZOOM_STEP),
  "=": () => moveCamera(ZOOM_STEP),
  "-": () => moveCamera(1 / ZOOM_STEP),
  "0": fitMap,
  Escape: () => select(null),
  Delete: () => selection.value && deleteItem(selection.value),
  Backspace: () => selection.value && deleteItem(selection.value),
  "?": () => {
    helpIsOpen.value = true;
  },
  ...Object.fromEntries(Object.entries(TOOLS).map(([name, { key }]) => [key, () => chooseTool(name as Tool)])),
};

function targets(event: Event, selector: string | undefined): boolean {
  return selector !== undefined && event.target instanceof Element && event.target.matches(selector);
}

function shortcutFor(event: KeyboardEvent): (() => void) | undefined {
  const key = event.key.length === 1 ? event.key.toLowerCase() : event.key;
  if (event.ctrlKey || event.metaKey) return { z: event.shiftKey ? redo : undo, y: redo }[key];
  return event.altKey || targets(event, CLAIMED_BY[key]) ? undefined : SHORTCUTS[key];
}

export function listenToPage(): void {
  addEventListener("keydown", (event) => {
    if (event.defaultPrevented || drawing.value || targets(event, TYPED_INTO)) return;
    const shortcut = shortcutFor(event);
    if (!shortcut) return;
    event.preventDefault();
    shortcut();
  });
}
