// The events and the movers above the timeline. Each can be clicked, dragged, or moved with the arrow keys.
import { useLayoutEffect, useRef } from "preact/hooks";
import { firstTickOf } from "../editing/edits.ts";
import { deleteItem, describeEvent, moveToTick, showScheduled } from "../editing/schedule.ts";
import { isSelected, type Selection, selection } from "../state/selection.ts";
import { scenario } from "../state/store.ts";
import { along, extent, holdExtent } from "./extent.ts";

/** Things that would lie on top of each other share a button, which goes through them click by click. */
const PLACES = 60;
const MOVER_LANES = 3;
const DRAG_THRESHOLD_PX = 4;

function groupBy(count: number, placeOf: (index: number) => number): number[][] {
  const groups = new Map<number, number[]>();
  for (let index = 0; index < count; index++) {
    const group = groups.get(placeOf(index)) ?? [];
    group.push(index);
    groups.set(placeOf(index), group);
  }
  return [...groups.values()];
}

export function ScheduleLanes() {
  const lanes = useRef<HTMLDivElement>(null);
  const dragged = useRef(false);
  const current = scenario.value;
  const placeOf = (at: number) => Math.round(PLACES * Math.min(1, Math.max(0, at) / extent.value));

  // A button may come to stand for another member of its group, so the focus follows the selection.
  const hadFocus = lanes.current?.contains(document.activeElement);
  useLayoutEffect(() => {
    if (hadFocus) lanes.current?.querySelector<HTMLElement>('[aria-pressed="true"]')?.focus();
  }, [selection.value]);

  const beginDrag = (item: Selection, press: PointerEvent) => {
    const ticksPerPixel = extent.value / (lanes.current?.clientWidth ?? 1);
    const first = Math.min(extent.value, firstTickOf(current, item));
    const listening = new AbortController();
    const follow = ({ clientX }: PointerEvent) => {
      dragged.current ||= Math.abs(clientX - press.clientX) >= DRAG_THRESHOLD_PX;
      const wanted = first + Math.round((clientX - press.clientX) * ticksPerPixel);
      if (dragged.current) moveToTick(item, Math.min(extent.value, wanted), listening);
    };
    dragged.current = false;
    holdExtent();
    addEventListener("pointermove", follow, { signal: listening.signal });
    for (const type of ["pointerup", "pointercancel"]) {
      addEventListener(type, () => listening.abort(), { signal: listening.signal });
    }
  };

  const onKey = (item: Selection, event: KeyboardEvent) => {
    const step = { ArrowLeft: -1, ArrowRight: 1 }[event.key];
    if (step) moveToTick(item, firstTickOf(scenario.peek(), item) + step);
    else if (event.key === "Delete" || event.key === "Backspace") deleteItem(item);
    else return;
    event.preventDefault();
  };

  // In file order and keyed by index, so that the selected one keeps its element as it moves.
  const buttons = (list: Selection["list"], groups: number[][], look: (index: number) => [string, object]) =>
    groups
      .map((group) => ({ group, index: group.find((member) => isSelected(list, member)) ?? group[0] }))
      .sort((a, b) => a.index - b.index)
      .map(({ group, index }) => {
        const [description, style] = look(index);
        const label = group.length > 1 ? `${description} (and ${group.length - 1} more here)` : description;
        const next = isSelected(list, index) ? group[(group.indexOf(index) + 1) % group.length] : index;
        return (
          <button
            key={index}
            type="button"
            class={list === "events" ? "event-pin" : "mover-bar"}
            style={{ ...style }}
            title={label}
            aria-label={label}
            aria-pressed={isSelected(list, index)}
            data-several={group.length > 1}
            onPointerDown={(event) => beginDrag({ list, index }, event)}
            onClick={({ detail }) => (detail > 0 && dragged.current) || showScheduled({ list, index: next })}
            onKeyDown={(event) => onKey({ list, index }, event)}
          />
        );
      });

  const { events, movers } = current;
  const moverGroups = groupBy(movers.length, (i) => placeOf(movers[i].from) * MOVER_LANES + (i % MOVER_LANES));
  return (
    <div ref={lanes} class="lanes" style={{ "--mover-lanes": Math.min(movers.length, MOVER_LANES) }}>
      {buttons("movers", moverGroups, (index) => {
        const { from, until } = movers[index];
        const place = { left: along(from), right: `calc(100% - ${along(until)})`, "--lane": index % MOVER_LANES };
        return [`Mover from tick ${from} to ${until}`, place];
      })}
      {buttons(
        "events",
        groupBy(events.length, (index) => placeOf(events[index].tick)),
        (index) => [
          `Event at tick ${events[index].tick}: ${describeEvent(current, events[index])}`,
          { left: along(events[index].tick) },
        ],
      )}
    </div>
  );
}
