// The line under the toolbar: the tool's settings, and what its next stroke will mean in time.
import { computed, type Signal } from "@preact/signals";
import { NumberField } from "../controls/fields.tsx";
import { IconButton } from "../controls/Icon.tsx";
import { firstTickOf } from "../editing/edits.ts";
import { deleteItem, describeEvent, moveToTick } from "../editing/schedule.ts";
import { arrived } from "../state/journey.ts";
import { goToTick } from "../state/playback.ts";
import { revealPanel } from "../state/reveal.ts";
import { type Selection, select, selection } from "../state/selection.ts";
import { scenario, setting, tick } from "../state/store.ts";
import { brushSize, clusterRadius, moverSize, terrainRates, tool } from "../state/tools.ts";
import { markerAt } from "./gestures.ts";
import { inspector, mapPointer } from "./overlay.ts";

const TERRAIN_PRESETS = { Road: 0.5, Plain: 1, Marsh: 4 };

const largestSize = computed(() => Math.min(100, Math.max(8, Math.max(...scenario.value.grid.dimensions) >> 4)));
const pointedMarker = computed(() => mapPointer.value && markerAt(mapPointer.value));

function Slider({ label, size, step = 1 }: { label: string; size: Signal<number>; step?: number }) {
  return (
    <label class="slider">
      <span class="muted">{label}</span>
      <input
        type="range"
        aria-label={label}
        min={1}
        max={Math.max(largestSize.value, size.value)}
        step={step}
        value={size.value}
        onInput={({ currentTarget }) => {
          size.value = currentTarget.valueAsNumber;
        }}
      />
      <span class="number">{size.value}</span>
    </label>
  );
}

function TerrainRates() {
  const rates = terrainRates.value;
  const set = (change: Partial<typeof rates>) => {
    terrainRates.value = { ...rates, ...change };
  };
  return (
    <>
      <fieldset class="segmented" aria-label="Kind of terrain">
        {Object.entries(TERRAIN_PRESETS).map(([name, weight]) => (
          <button
            key={name}
            type="button"
            aria-pressed={rates.weight === weight && rates.energy === 1}
            onClick={() => set({ weight, energy: 1 })}
          >
            {name}
          </button>
        ))}
      </fieldset>
      <NumberField
        inline
        real
        label="Weight"
        value={rates.weight}
        min={0.001}
        max={1e6}
        onCommit={(weight) => set({ weight })}
      />
      <NumberField
        inline
        real
        label="Energy"
        value={rates.energy}
        min={0}
        max={1e6}
        onCommit={(energy) => set({ energy })}
      />
    </>
  );
}

function Hint() {
  const marker = pointedMarker.value;
  const now = tick.value;
  if (tool.value === "terrain") return <p>Holds for the whole run.</p>;
  if (typeof marker === "number" && tool.value === "waypoint") return <p>Drag to move it, or click to remove it.</p>;
  if (marker !== null) {
    return <p>Drag the {typeof marker === "number" ? "waypoint" : marker}. It holds for the whole run.</p>;
  }
  switch (tool.value) {
    case "waypoint":
      return <p>Click to place a waypoint. It holds for the whole run.</p>;
    case "select":
      return <p>Click an event or a mover to edit it, or drag to pan.</p>;
    case "inspect":
      return <p>{inspector.value?.inspectHint ?? "Click the map to look closer."}</p>;
  }
  if (now > 0 && arrived.value) {
    return (
      <p class="timed">
        The buggy has arrived.{" "}
        <button type="button" class="text-button" onClick={() => goToTick(0)}>
          Go back to tick 0
        </button>
      </p>
    );
  }
  if (tool.value === "mover") return <p class="timed">Drag along its way. It sets off at tick {now}.</p>;
  if (now > 0)
    return (
      <p class="timed">
        What you {tool.value === "eraser" ? "erase" : "draw"} now is an event at tick {now}.
      </p>
    );
  if (tool.value === "eraser") return <p>Erase, or step to a later tick to open a way mid-run.</p>;
  return <p>Draw on the map. Step to a later tick to surprise the buggy.</p>;
}

function SelectionOptions({ item }: { item: Selection }) {
  const current = scenario.value;
  const isEvent = item.list === "events";
  return (
    <>
      <NumberField
        inline
        label={isEvent ? "Event at tick" : "Mover from tick"}
        value={firstTickOf(current, item)}
        min={0}
        max={current.maxTicks}
        onCommit={(wanted) => moveToTick(item, wanted)}
      />
      <p>{isEvent ? describeEvent(current, current.events[item.index]) : `to ${current.movers[item.index].until}`}</p>
      {!isEvent && setting("embed").value !== "map" && (
        <button type="button" class="button quiet" onClick={() => revealPanel("events")}>
          Edit…
        </button>
      )}
      <IconButton
        icon="trash"
        label={isEvent ? "Delete this event" : "Delete this mover"}
        onClick={() => deleteItem(item)}
      />
      <IconButton icon="close" label="Deselect" onClick={() => select(null)} />
    </>
  );
}

export function ToolOptions() {
  const item = selection.value;
  if (item) {
    return (
      <div class="tool-options selected">
        <SelectionOptions item={item} />
      </div>
    );
  }
  return (
    <div class="tool-options" data-tool={tool.value}>
      {["brush", "eraser", "terrain"].includes(tool.value) && <Slider label="Size" size={brushSize} />}
      {tool.value === "mover" && <Slider label="Size" size={moverSize} />}
      {tool.value === "cluster" && <Slider label="Radius" size={clusterRadius} step={0.5} />}
      {tool.value === "terrain" && <TerrainRates />}
      <Hint />
    </div>
  );
}
