// Questions about vertices, bases and duals.
import { ROW_KINDS, type Sides } from "buggy-planner";
import type { Bench } from "./bench.ts";
import { entryAt } from "./matrix-experiments.ts";
import { readDuals, readNumber, type Settings } from "./settings.ts";

/** A larger basis is too fine to read, so only its core is drawn, and a larger core not at all. */
const LARGEST_DRAWN = 64;

export function polytope(bench: Bench) {
  return { ...bench.latest("polytope", null, () => bench.lab.polytope()), deadline: bench.lab.frame.left?.ticks };
}

export function hull(bench: Bench, settings: Settings) {
  const price = Math.min(Math.max(0, readNumber(settings.price) ?? 0), 1e100);
  return { ...bench.latest("hull", price, () => bench.lab.hull(price)), price, deadline: bench.lab.frame.left?.ticks };
}

export function basis(bench: Bench, options: { sides: Sides; timeLimitMs?: number }) {
  const model = bench.model(options.sides);
  const found = bench.latest("basis", options, () => bench.lab.basis(options));
  const size = found.rows.length;
  const drawn = [size, found.core, 0].find((count) => count <= LARGEST_DRAWN) ?? 0;
  const [rows, columns] = [found.rows.slice(size - drawn), found.columns.slice(size - drawn)];
  return {
    ...found,
    size,
    hasEnergyRow: found.rows.some((row) => ROW_KINDS[model.rowKind[row]] === "energy"),
    rows: rows.map((row) => ({ kind: ROW_KINDS[model.rowKind[row]], cell: model.rowCell[row] })),
    columns: found.columns.map((j) => ({ tail: model.tail[j], head: model.head[j], isMove: j < model.arcCount })),
    entries: rows.map((row) => columns.map((column) => entryAt(model, row, column))),
  };
}

export function typedDuals(bench: Bench, settings: Settings) {
  const { rowCell, tail, head } = bench.model("none");
  const { fromDistances, typed } = readDuals(settings.y, bench.dimensions);
  const tree = fromDistances ? bench.flow("tree") : undefined;
  const duals = Float64Array.from(rowCell, (cell, row) => typed.get(cell) ?? tree?.duals[row] ?? 0);
  const { reducedCosts, ...priced } = bench.lab.priceDuals(duals);
  const next = new Map(Array.from(priced.route, (cell, i) => [cell, priced.route[i + 1]]));
  const arcsWhere = (holds: (reduced: number, onRoute: boolean) => boolean) =>
    [...reducedCosts.keys()]
      .filter((j) => holds(reducedCosts[j], next.get(tail[j]) === head[j]))
      .map((j) => ({ tail: tail[j], head: head[j], reduced: reducedCosts[j] }));
  return {
    ...priced,
    rowCell,
    duals,
    violated: arcsWhere((reduced) => reduced < 0),
    tight: arcsWhere((reduced) => reduced === 0),
    loose: arcsWhere((reduced, onRoute) => onRoute && reduced > 0),
  };
}
