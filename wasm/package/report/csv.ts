import { waitingIn } from "../look/tracks.ts";
import type { PackedFrame } from "../run.ts";

type Field = string | number | boolean | null | undefined;
type Column = [name: string, read: (frame: PackedFrame) => Field];

const AXES = ["x", "y", "z", "x4", "x5", "x6"];

/** One row for each tick, as RFC 4180 CSV. Paths are left to the JSON form. */
export function renderCsv(dimensions: readonly number[], frames: readonly PackedFrame[]): string {
  const columns: Column[] = [
    ["tick", (frame) => frame.tick],
    ...dimensions.map((_, axis): Column => [AXES[axis], (frame) => frame.cell[axis]]),
    ["status", (frame) => frame.status],
    ["cost", (frame) => frame.cost],
    ["moves", (frame) => (frame.path.length ? frame.path.length - 1 : null)],
    ["plan_changed", (frame) => frame.planChanged],
    ["added", (frame) => frame.added.length],
    ["removed", (frame) => frame.removed.length],
    ["solver", (frame) => frame.solver],
    ["variables", (frame) => frame.variables],
    ["pivots", (frame) => frame.pivots],
    ["solve_ms", (frame) => frame.solveMs],
    ["smoothed_cost", (frame) => frame.smoothed?.cost],
    ["ticks_left", (frame) => frame.left?.ticks],
    ["energy_left", (frame) => frame.left?.energy],
    ["waypoints_left", (frame) => frame.left?.waypoints.length],
    ["message", (frame) => frame.message],
    ["work", (frame) => frame.work],
    ["waits", waitingIn],
    ["collisions", (frame) => frame.collisions],
    ["approach_moves", (frame) => frame.approach && Math.max(0, frame.approach.length - 1)],
    ["seen", (frame) => frame.seen?.length],
    ["believed_added", (frame) => frame.believed?.added.length],
    ["believed_removed", (frame) => frame.believed?.removed.length],
    ["buggies", (frame) => frame.buggies?.length],
    ["buggies_with_plan", (frame) => frame.buggies?.filter(({ path }) => path.length > 0).length],
    ["cut", (frame) => frame.cut?.length],
    ...(frames[0]?.buggies ?? []).flatMap(({ id }) => placeColumns(dimensions, id)),
  ];
  const rows = [columns.map(([name]) => name), ...frames.map((frame) => columns.map(([, read]) => field(read(frame))))];
  return rows.map((row) => `${row.join(",")}\r\n`).join("");
}

/** Empty once that buggy has parked. */
function placeColumns(dimensions: readonly number[], id: number): Column[] {
  return dimensions.map((_, axis) => [
    `buggy${id}_${AXES[axis]}`,
    ({ buggies }) => buggies?.find((buggy) => buggy.id === id)?.cell[axis],
  ]);
}

function field(value: Field): string {
  if (typeof value !== "string") return String(value ?? "");
  // A spreadsheet runs text that starts like a formula; an apostrophe keeps it text.
  const text = /^[=+\-@\t\r]/.test(value) ? `'${value}` : value;
  return /[",;\r\n]/.test(text) ? `"${text.replaceAll('"', '""')}"` : text;
}
