import type { ComponentChildren } from "preact";
import { useState } from "preact/hooks";
import { NumberField, Section } from "../controls/fields.tsx";
import { IconButton } from "../controls/Icon.tsx";
import { checkedEdit } from "../editing/checked-edit.ts";
import { changeMover, type Mover, shiftScheduled } from "../editing/edits.ts";
import { deleteItem, describeEvent, moveToTick, showScheduled } from "../editing/schedule.ts";
import { isSelected, type Selection, select } from "../state/selection.ts";
import { boundsOf } from "../state/shape-geometry.ts";
import { scenario } from "../state/store.ts";
import { CellFields } from "./CellFields.tsx";
import "./settings.css";

const PAGE = 50;

interface RowProps {
  item: Selection;
  when: string;
  what: string;
  /** The fields that show while it is selected. */
  children: ComponentChildren;
}

function Row({ item, when, what, children }: RowProps) {
  const open = isSelected(item.list, item.index);
  return (
    <li class="schedule-row" data-list={item.list} data-open={open}>
      <button type="button" aria-expanded={open} onClick={() => (open ? select(null) : showScheduled(item))}>
        <b class="number">{when}</b> <span class="muted">{what}</span>
      </button>
      <IconButton
        icon="trash"
        label={`Delete the ${item.list === "events" ? "event" : "mover"} of ${when.toLowerCase()}`}
        onClick={() => deleteItem(item)}
      />
      {open && <div class="fields narrow">{children}</div>}
    </li>
  );
}

/** Shows the first few, and always the selected one. */
function Rows({
  list,
  order,
  row,
}: {
  list: Selection["list"];
  order: number[];
  row(index: number): ComponentChildren;
}) {
  const [most, setMost] = useState(PAGE);
  return (
    <>
      {order.length > 0 && (
        <ul class="schedule">{order.filter((index, place) => place < most || isSelected(list, index)).map(row)}</ul>
      )}
      {order.length > most && (
        <button type="button" class="button" onClick={() => setMost(most + PAGE)}>
          Show more of the {order.length}
        </button>
      )}
    </>
  );
}

function MoverFields({ index }: { index: number }) {
  const { shapes, step, from, until } = scenario.value.movers[index];
  const change = (part: Partial<Mover>) => checkedEdit((current) => changeMover(current, index, part));
  const [corner, farCorner] = boundsOf(shapes) ?? [];
  const moveTo = (cell: number[]) => {
    const shift = cell.map((coordinate, axis) => coordinate - (corner?.[axis] ?? 0));
    checkedEdit((current) => shiftScheduled(current, { list: "movers", index }, shift));
  };
  const resize = (sizes: number[]) => {
    if (sizes.some((size) => size < 1)) throw new Error("The least is 1.");
    if (corner) change({ shapes: [{ box: [corner, corner.map((lowest, axis) => lowest + sizes[axis] - 1)] }] });
  };
  return (
    <>
      <NumberField label="From tick" value={from} max={until} onCommit={(wanted) => change({ from: wanted })} />
      <NumberField label="Until tick" value={until} min={from} onCommit={(wanted) => change({ until: wanted })} />
      <CellFields name="Step" cell={step} onCommit={(wanted) => change({ step: wanted })} />
      {corner && <CellFields name="Starts at" cell={corner} onCommit={moveTo} />}
      {corner && farCorner && shapes.length === 1 && "box" in shapes[0] && (
        <CellFields name="Size" cell={farCorner.map((highest, axis) => highest - corner[axis] + 1)} onCommit={resize} />
      )}
    </>
  );
}

export default function EventsPanel() {
  const current = scenario.value;
  const { events, movers, maxTicks } = current;
  const eventRow = (index: number) => {
    const item: Selection = { list: "events", index };
    const { tick } = events[index];
    return (
      <Row key={index} item={item} when={`Tick ${tick}`} what={describeEvent(current, events[index])}>
        <NumberField label="At tick" value={tick} min={0} max={maxTicks} onCommit={(to) => moveToTick(item, to)} />
      </Row>
    );
  };
  const moverRow = (index: number) => {
    const { from, until, step } = movers[index];
    return (
      <Row
        key={index}
        item={{ list: "movers", index }}
        when={`Ticks ${from} to ${until}`}
        what={`moves by [${step.join(", ")}] a tick`}
      >
        <MoverFields index={index} />
      </Row>
    );
  };
  return (
    <div class="settings">
      <Section title="Events">
        <p class="muted">
          An event blocks or frees cells at one tick, for good. To make one, step to that tick and draw or erase.
        </p>
        <Rows list="events" order={[...events.keys()].sort((a, b) => events[a].tick - events[b].tick)} row={eventRow} />
      </Section>
      <Section title="Movers">
        <p class="muted">
          A mover is an obstacle that drives in a straight line. To make one, take the Mover tool and drag along its
          way.
        </p>
        <Rows list="movers" order={[...movers.keys()]} row={moverRow} />
      </Section>
    </div>
  );
}
