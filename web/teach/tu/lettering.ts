// Short names for the matrix's rows and columns. Cells get letters, which the map shows too.
import type { ResultOf } from "../lab/lab-job.ts";
import type { Arc } from "../parts/notation.tsx";

export type MatrixView = ResultOf<"matrix">;
export type Row = MatrixView["rows"][number];
export type Column = MatrixView["columns"][number];

export class Lettering {
  readonly letters = new Map<number, string>();

  constructor({ cells, rows, columns }: MatrixView) {
    const arcs = [...columns, ...rows.flatMap(({ arc }) => arc ?? [])];
    const met = [...cells, ...rows.map(({ cell }) => cell), ...arcs.flatMap(({ tail, head }) => [tail, head])];
    for (const [i, cell] of [...new Set(met)].filter((cell) => cell >= 0).entries()) {
      this.letters.set(cell, String.fromCharCode(65 + (i % 26)) + (Math.floor(i / 26) || ""));
    }
  }

  cell(cell: number): string {
    return this.letters.get(cell) ?? "";
  }

  arc({ tail, head }: Arc): string {
    return this.cell(tail) + this.cell(head);
  }

  row({ kind, cell, arc }: Row): string {
    if (kind === "flow") return this.cell(cell);
    return `${kind} ${arc ? this.arc(arc) : this.cell(cell)}`.trim();
  }

  column(column: Column): string {
    return `${column.isMove ? "" : "f "}${this.arc(column)}`;
  }
}
