// How numbers, cells and formulas are written. Plain HTML, since MathML needs a maths font that many systems lack.

import { cellAt, type Status } from "buggy-planner";
import { formatCost } from "buggy-planner/look";
import type { ComponentChildren } from "preact";
import { scenario } from "../../state/index.ts";

export interface Arc {
  tail: number;
  head: number;
}

/** Anything smaller is the solver's rounding. */
const CRUMB = 1e-9;

const withMinus = (text: string) => text.replace(/^-/, "−");

export function isZero(value: number): boolean {
  return Math.abs(value) < CRUMB;
}

export function costText(cost: number): string {
  return withMinus(formatCost(isZero(cost) ? 0 : cost));
}

export interface Solved {
  status: Status;
  cost: number | null;
}

export function resultText({ status, cost }: Solved): string {
  if (cost !== null) return costText(cost);
  return status === "timeout" ? "out of time" : status;
}

/** With no trailing zeros, so that whole numbers look whole. */
export function valueText(value: number, digits = 3): string {
  if (isZero(value)) return "0";
  return withMinus(String(Number.isInteger(value) ? value : Number(value.toPrecision(digits))));
}

export function signedText(value: number, digits?: number): string {
  return `${value > CRUMB ? "+" : ""}${valueText(value, digits)}`;
}

export function shareText(share: number): string {
  return `${valueText(100 * share)}%`;
}

export function cellText(cell: number): string {
  return `[${cellAt(scenario.value.grid.dimensions, cell).join(",\u00a0")}]`;
}

export function arcText({ tail, head }: Arc): string {
  return `${cellText(tail)}\u00a0→\u00a0${cellText(head)}`;
}

/** A letter with an index below it, and perhaps one above. */
export function Term({ of, at, over }: { of: string; at: string; over?: string }) {
  return (
    <var>
      {of}
      <sub>{at}</sub>
      {over && <sup>{over}</sup>}
    </var>
  );
}

export function Sum({ over }: { over: ComponentChildren }) {
  return (
    <span class="sum">
      <span>∑</span>
      <small>{over}</small>
    </span>
  );
}
