import { computed, effect, signal } from "@preact/signals";
import { overlays } from "../map/overlay.ts";
import { select } from "./selection.ts";

export type Tool = "select" | "brush" | "eraser" | "box" | "cluster" | "terrain" | "mover" | "waypoint" | "inspect";

const chosenTool = signal<Exclude<Tool, "inspect">>("brush");
const inspecting = signal(false);

/** The overlay that the Inspect tool speaks to, if any has asked for it. */
export const inspector = computed(() => overlays.value.findLast((overlay) => overlay.onInspect) ?? null);
export const tool = computed<Tool>(() => (inspecting.value && inspector.value ? "inspect" : chosenTool.value));

/** In cells, across. */
export const brushSize = signal(1);
export const moverSize = signal(2);
export const clusterRadius = signal(1.5);
export const terrainRates = signal({ weight: 4, energy: 1 });

export function chooseTool(next: Tool): void {
  inspecting.value = next === "inspect";
  if (next !== "inspect") chosenTool.value = next;
  select(null);
}

/** Selects Inspect when a panel first offers it. An overlay that is merely renewed leaves the user's choice alone. */
export function offerInspectTool(): void {
  let offered = false;
  effect(() => {
    const present = inspector.value !== null;
    const timer = setTimeout(() => {
      if (present !== offered) inspecting.value = present;
      offered = present;
    });
    return () => clearTimeout(timer);
  });
}
