import type { PackedFrame } from "buggy-planner";
import { formatCost, formatCount } from "../../wasm/package/report/wording.ts";

/** A change smaller than this is rounding. */
const NO_CHANGE = 1e-9;

export function formatChange(change: number): string {
  return Math.abs(change) < NO_CHANGE ? "±0" : `${change > 0 ? "+" : "−"}${formatCost(Math.abs(change))}`;
}

export function counted(count: number, noun: string): string {
  return `${formatCount(count)} ${noun}${count === 1 ? "" : "s"}`;
}

/** The engine's messages are clauses. */
export function asSentence(clause: string): string {
  return `${clause.charAt(0).toUpperCase()}${clause.slice(1)}${/[.!?]$/.test(clause) ? "" : "."}`;
}

/** Such as "27 ticks", "energy 41.50" and "2 waypoints". */
export function whatIsLeft({ left }: PackedFrame): string[] {
  return [
    left?.ticks !== undefined && counted(Math.max(0, left.ticks), "tick"),
    left?.energy !== undefined && `energy ${formatCost(left.energy)}`,
    Boolean(left?.waypoints.length) && counted(left?.waypoints.length ?? 0, "waypoint"),
  ].filter((part) => part !== false);
}

export function formatGap(gap: number): string {
  return `${(100 * gap).toFixed(1)}%`;
}
