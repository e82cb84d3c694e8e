import type { Cell } from "buggy-planner";
import { NumberField } from "../controls/fields.tsx";
import { AXIS_NAMES } from "../map/SliceControls.tsx";

/** A field for each coordinate, labelled "Start x", "Start y" and so on. */
export function CellFields({ name, cell, onCommit }: { name: string; cell: Cell; onCommit(cell: Cell): void }) {
  return (
    <>
      {cell.map((coordinate, axis) => (
        <NumberField
          key={AXIS_NAMES[axis]}
          label={`${name} ${AXIS_NAMES[axis]}`}
          value={coordinate}
          onCommit={(wanted) => onCommit(cell.with(axis, wanted))}
        />
      ))}
    </>
  );
}
