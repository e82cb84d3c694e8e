import { computed } from "@preact/signals";
import { Icon, IconButton } from "../controls/Icon.tsx";
import { canRedo, canUndo, redo, scenario, undo, view } from "../state/store.ts";
import { chooseTool, type Tool, tool } from "../state/tools.ts";
import { inspector } from "./overlay.ts";

export const TOOLS: Record<Tool, { label: string; key: string }> = {
  brush: { label: "Brush", key: "b" },
  eraser: { label: "Eraser", key: "e" },
  box: { label: "Box", key: "x" },
  cluster: { label: "Cluster", key: "c" },
  terrain: { label: "Terrain", key: "t" },
  mover: { label: "Mover", key: "m" },
  select: { label: "Select", key: "v" },
  waypoint: { label: "Waypoint", key: "w" },
  inspect: { label: "Inspect", key: "i" },
};

// The first view stays simple: the last two tools appear only where they have a use.
const offersWaypoints = computed(
  () =>
    tool.value === "waypoint" ||
    scenario.value.constraints.waypoints.length > 0 ||
    ["constraints", "break"].includes(view.value.panel),
);
const offersInspect = computed(() => inspector.value !== null);

export function Toolbar() {
  const offered = (Object.keys(TOOLS) as Tool[]).filter(
    (name) => (name !== "waypoint" || offersWaypoints.value) && (name !== "inspect" || offersInspect.value),
  );
  return (
    <div class="toolbar">
      <fieldset class="tools" aria-label="Tools">
        {offered.map((name) => (
          <button
            key={name}
            type="button"
            aria-pressed={tool.value === name}
            aria-keyshortcuts={TOOLS[name].key}
            title={`${TOOLS[name].label} (${TOOLS[name].key.toUpperCase()})`}
            onClick={() => chooseTool(name)}
          >
            <Icon name={name} />
            <span>{TOOLS[name].label}</span>
          </button>
        ))}
      </fieldset>
      <div class="history">
        <IconButton icon="undo" label="Undo" disabled={!canUndo.value} onClick={undo} />
        <IconButton icon="redo" label="Redo" disabled={!canRedo.value} onClick={redo} />
      </div>
    </div>
  );
}
