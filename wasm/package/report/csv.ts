import type { PackedFrame } from "../run.ts";

type Field = string | number | boolean | null | undefined;

const AXES = ["x", "y", "z", "x4", "x5", "x6"];

/** One row for each tick, as RFC 4180 CSV. Paths are left to the JSON form. */
export function renderCsv(dimensions: readonly number[], frames: readonly PackedFrame[]): string {
  const columns: [string, (frame: PackedFrame) => Field][] = [
    ["tick", (frame) => frame.tick],
    ...dimensions.map((_, axis): [string, (frame: PackedFrame) => Field] => [AXES[axis], (frame) => frame.cell[axis]]),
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
  ];
  const rows = [columns.map(([name]) => name), ...frames.map((frame) => columns.map(([, read]) => field(read(frame))))];
  return rows.map((row) => `${row.join(",")}\r\n`).join("");
}

function field(value: Field): string {
  if (typeof value !== "string") return String(value ?? "");
  // A spreadsheet runs text that starts like a formula; an apostrophe keeps it text.
  const text = /^[=+\-@\t\r]/.test(value) ? `'${value}` : value;
  return /[",;\r\n]/.test(text) ? `"${text.replaceAll('"', '""')}"` : text;
}
