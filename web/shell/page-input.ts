// What the page takes from anywhere on it: shortcuts, pasted links and dropped files.
import { signal } from "@preact/signals";
import { deleteItem } from "../editing/schedule.ts";
import { fitMap, moveCamera } from "../map/camera.ts";
import { ZOOM_STEP } from "../map/MapView.tsx";
import { TOOLS } from "../map/Toolbar.tsx";
import { openLink } from "../sharing/address.ts";
import { openFiles } from "../sharing/files.ts";
import { endTick } from "../state/journey.ts";
import { goToTick, togglePlay } from "../state/playback.ts";
import { select, selection } from "../state/selection.ts";
import { drawing, redo, tick, undo } from "../state/store.ts";
import { chooseTool, type Tool } from "../state/tools.ts";
import { helpIsOpen } from "./HelpDialog.tsx";

export const fileHovers = signal(false);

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

  addEventListener("paste", (event) => {
    if (targets(event, TYPED_INTO) || !event.clipboardData) return;
    const text = event.clipboardData.getData("text");
    if (/[#&]s=/.test(text)) openLink(text);
    else void openFiles([...event.clipboardData.files]);
  });

  addEventListener("dragover", (event) => {
    // A dialog may take drops itself.
    if (event.defaultPrevented || !event.dataTransfer?.types.includes("Files")) return;
    event.preventDefault();
    fileHovers.value = true;
  });
  addEventListener("dragleave", ({ relatedTarget }) => {
    if (!relatedTarget) fileHovers.value = false;
  });
  addEventListener("drop", (event) => {
    fileHovers.value = false;
    if (event.defaultPrevented || !event.dataTransfer?.files.length) return;
    event.preventDefault();
    void openFiles([...event.dataTransfer.files]);
  });
}
