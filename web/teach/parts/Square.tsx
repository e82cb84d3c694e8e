import type { Submatrix } from "buggy-planner";
import { valueText } from "./notation.tsx";

const DIGITS = 7;

export function signOf(entry: number): string {
  return entry > 0 ? "plus" : entry < 0 ? "minus" : "zero";
}

export function determinantText(determinant: number): string {
  return valueText(determinant, DIGITS);
}

interface Props extends Pick<Submatrix, "entries" | "determinant" | "exact"> {
  label: string;
  rows: string[];
  columns: string[];
}

/** A square submatrix and its determinant. */
export function Square({ label, rows, columns, entries, determinant, exact }: Props) {
  const breaks = ![-1, 0, 1].includes(determinant);
  return (
    <div class="determinant">
      <table class="submatrix number" aria-label={label}>
        <thead>
          <tr>
            <td />
            {columns.map((column, j) => (
              <th key={j} scope="col">
                {column}
              </th>
            ))}
          </tr>
        </thead>
        <tbody>
          {rows.map((row, i) => (
            <tr key={i}>
              <th scope="row">{row}</th>
              {entries[i].map((entry, j) => (
                <td key={j} data-sign={signOf(entry)}>
                  {valueText(entry)}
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
