import { counted } from "buggy-planner/look";
import { LARGEST_SUBMATRIX } from "../lab/matrix-experiments.ts";
import { valueText } from "../parts/notation.tsx";
import type { Lettering, MatrixView } from "./lettering.ts";
import { signOf } from "./MatrixTable.tsx";

const DIGITS = 7;

export function determinantText(determinant: number): string {
  return valueText(determinant, DIGITS);
}

function whatIsMissing(rows: number, columns: number): string {
  if (rows + columns === 0) return "Pick as many rows as columns, here or on the map. An entry picks one of each.";
  if (Math.max(rows, columns) > LARGEST_SUBMATRIX) return `Pick at most ${LARGEST_SUBMATRIX} rows and as many columns.`;
  const more = counted(Math.abs(rows - columns), rows > columns ? "more column" : "more row");
  return `${counted(rows, "row")} and ${counted(columns, "column")}: pick ${more} to make a square.`;
}

/** The picked submatrix and its determinant. */
export function Determinant({ view, lettering }: { view: MatrixView; lettering: Lettering }) {
  const [rows, columns] = [view.rows.filter(({ picked }) => picked), view.columns.filter(({ picked }) => picked)];
  const { submatrix } = view;
  if (!submatrix) return <p class="muted">{whatIsMissing(rows.length, columns.length)}</p>;
  const { entries, determinant, exact } = submatrix;
  const breaks = ![-1, 0, 1].includes(determinant);
  return (
    <div class="determinant">
      <table class="submatrix number" aria-label="The picked submatrix">
        <thead>
          <tr>
            <td />
            {columns.map((column) => (
              <th key={column.name} scope="col">
                {lettering.column(column)}
              </th>
            ))}
          </tr>
        </thead>
        <tbody>
          {rows.map((row, i) => (
            <tr key={row.name}>
              <th scope="row">{lettering.row(row)}</th>
              {columns.map((column, j) => (
                <td key={column.name} data-sign={signOf(entries[i][j])}>
                  {valueText(entries[i][j])}
                </td>
              ))}
            </tr>
          ))}
        </tbody>
      </table>
      <p>
        <strong class="math" data-breaks={breaks}>
          det {exact ? "=" : "≈"} {determinantText(determinant)}
        </strong>{" "}
        <span class="muted small">
          {exact ? "In exact integers." : "Energies are real numbers."} {breaks && "The matrix is not TU."}
        </span>
      </p>
    </div>
  );
}
