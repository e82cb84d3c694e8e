import { computed, effect, signal } from "@preact/signals";
import { select } from "./selection.ts";

export type Tool = "select" | "brush" | "eraser" | "box" | "cluster" | "terrain" | "mover" | "waypoint" | "inspect";

const chosenTool = signal<Exclude<Tool, "inspect">>("brush");
const inspecting = signal(false);

/** Whether an overlay of the map asks for the Inspect tool. */
export const canInspect = signal(false);
export const tool = computed<Tool>(() => (inspecting.value && canInspect.value ? "inspect" : chosenTool.value));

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
    const present = canInspect.value;
    const timer = setTimeout(() => {
      if (present !== offered) inspecting.value = present;
      offered = present;
    });
    return () => clearTimeout(timer);
  });
}
