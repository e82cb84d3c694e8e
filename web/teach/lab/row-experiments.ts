// Questions about rows that are added to the flow LP.
import { ROW_KINDS } from "buggy-planner";
import type { Bench } from "./bench.ts";
import { readRows } from "./settings.ts";

export function ownRows(bench: Bench, { own, timeLimitMs }: { own?: string; timeLimitMs?: number }) {
  const model = bench.model("lone");
  // A row that has nothing in it yet is still being made, and binds nothing.
  const rows = readRows(own, bench.dimensions).map((row, place) => ({ ...row, place }));
  const made = rows.filter(({ cells }) => cells.length > 0);
  const bounded = made.map(({ scope, cells, sense, bound }) => ({
    scope,
    cells,
    lower: sense === "le" ? undefined : bound,
    upper: sense === "ge" ? undefined : bound,
  }));
  const solve = (added: typeof bounded) => bench.lab.ownRows(added, { timeLimitMs });
  const { witness, arcs, ...found } = bench.latest("ownRows", [bounded, timeLimitMs], () => solve(bounded));
  const describeRow = (row: number) =>
    row < model.rowCount
      ? { kind: ROW_KINDS[model.rowKind[row]], cell: model.rowCell[row] }
      : { kind: `row ${made[row - model.rowCount].place + 1}`, cell: -1 };
  return {
    ...found,
    before: bench.latest("noOwnRows", timeLimitMs, () => solve([])).relaxation,
    rows: made.map((row, i) => ({ ...row, arcs: arcs[i] })),
    witness: witness && {
      ...witness,
      rows: witness.rows.map(describeRow),
      columns: witness.columns.map((j) => ({ tail: model.tail[j], head: model.head[j] })),
    },
  };
}

export function cuts(bench: Bench, options: { timeLimitMs?: number }) {
  return { rounds: bench.latest("cuts", options, () => bench.lab.cuttingPlanes(options)), frame: bench.realRoute };
}
