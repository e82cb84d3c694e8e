// The lab's experiments on added rows, and on any small matrix. The other end is wasm/exports/lab_rows.c.
import type { PackedCells } from "./cells.ts";
import type { Core, Handle } from "./core.ts";
import { enumValue, refuse } from "./encode.ts";
import type { ArcFlow, Relaxation, Submatrix } from "./lab-types.ts";
import { readFlows, readRelaxation, readWitness, TIME_LIMIT_MS, writeIndices } from "./lab-values.ts";
import { Request } from "./wire.ts";

const SCOPES = ["into", "within", "arcs"] as const;

/** lower ≤ the flow on some arcs ≤ upper. */
export interface OwnRow {
  /**
   * `into`: the moves that enter the cells from outside. `within`: all moves that end in them. `arcs`: the cells are a
   * tail, a head, a tail, a head, and so on.
   */
  scope: (typeof SCOPES)[number];
  cells: ArrayLike<number>;
  lower?: number;
  upper?: number;
}

export interface OwnSolution {
  relaxation: Relaxation;
  /** Each row's, with their flow. */
  arcs: ArcFlow[][];
  /** A submatrix whose determinant is not −1, 0 or 1. The added rows are numbered after those of `model("lone")`. */
  witness: Submatrix | null;
  /** Whether the matrix is proven to be totally unimodular still. */
  unimodular: boolean;
}

/** Each round has the rows "at least 1 enters" for the cuts of those before it. */
export interface CutRound {
  relaxation: Relaxation;
  /** Cells with a waypoint and without the buggy, that less than 1 enters. Empty if there are none. */
  cut: PackedCells;
  entering: number;
}

export interface Unimodularity {
  /** A smallest one; null if the matrix is totally unimodular. */
  witness: Submatrix | null;
  /** By size, from 1 up to the witness's: how many squares were found with determinant −1, 0 and 1. */
  counts: number[][];
  /** Without a witness: a sign for each row, under which every column sums to −1, 0 or 1 (Ghouila-Houri). */
  signs: number[];
}

export interface RowsLab {
  /** The LP of `model("lone")` with at most 8 more rows. */
  ownRows(rows: OwnRow[], options?: { timeLimitMs?: number }): OwnSolution;
  /** From `model("lone")`, a row at a time, until every waypoint is connected to the buggy or 60 are added. */
  cuttingPlanes(options?: { timeLimitMs?: number }): CutRound[];
}

export function rowsLab(handle: Handle): RowsLab {
  return {
    ownRows(rows, { timeLimitMs = TIME_LIMIT_MS } = {}) {
      if (!Array.isArray(rows)) refuse("rows", "a list", rows);
      const request = new Request().number(rows.length);
      for (const [i, row] of rows.entries()) {
        request.number(enumValue(`rows[${i}].scope`, SCOPES, row?.scope));
        request.number(row.lower ?? -Infinity).number(row.upper ?? Infinity);
        writeIndices(request, `rows[${i}].cells`, row.cells);
      }
      const response = handle.call("own_rows", request, timeLimitMs);
      return {
        relaxation: readRelaxation(response),
        arcs: rows.map(() => readFlows(response)),
        witness: readWitness(response),
        unimodular: response.boolean(),
      };
    },

    cuttingPlanes({ timeLimitMs = TIME_LIMIT_MS } = {}) {
      const response = handle.call("cutting_planes", undefined, timeLimitMs);
      return response.list(() => ({
        relaxation: readRelaxation(response),
        cut: response.int32s(),
        entering: response.number(),
      }));
    },
  };
}

export function checkUnimodular(core: Core, matrix: readonly (readonly number[])[]): Unimodularity {
  if (!Array.isArray(matrix)) refuse("matrix", "a list of rows", matrix);
  const columns = matrix[0]?.length ?? 0;
  for (const [i, row] of matrix.entries()) {
    const fits = Array.isArray(row) && row.length === columns && [...row].every((entry) => typeof entry === "number");
    if (!fits) refuse(`matrix[${i}]`, `a list of ${columns} numbers`, row);
  }
  const entries = new Request().blob(Float64Array.from(matrix.flat()));
  const response = core.call("check_unimodular", entries, matrix.length, columns);
  return {
    witness: readWitness(response),
    counts: response.list(() => [...response.int32s()]),
    signs: [...response.int32s()],
  };
}
