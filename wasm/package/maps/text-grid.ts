// A grid saved from a spreadsheet as 0 and 1, or typed as . and #. The second of each pair is blocked.
import { BuggyError } from "../errors.ts";
import { quote } from "../scenario-wording.ts";
import { decodeText } from "../text.ts";

export interface TextGrid {
  /** Row by row from the top: 1 where blocked. */
  rows: Uint8Array[];
  warnings: string[];
}

interface Line {
  number: number;
  text: string;
}

const FREE = /^(-?0+([.,]0*)?(e[-+]?0+)?|\.|false)$/i;
const BLOCKED = /^(1([.,]0*)?(e[-+]?0+)?|#|true)$/i;
/** By precedence: where semicolons part the fields, a comma may be a decimal one. */
const SEPARATORS = ["\t", ";", "|", ",", " "];
/** Longer than any row of the widest map, in the most wasteful notation. */
const MAX_LINE_LENGTH = 4_000_000;
const MAX_HEADING_LINES = 100;

/** The lines that hold anything but blanks and separators. */
function* linesOf(text: string): Generator<Line, void> {
  for (let at = 0, number = 1; at < text.length; number++) {
    const lineEnd = text.indexOf("\n", at);
    const line = text.slice(at, lineEnd < 0 ? text.length : lineEnd);
    at += line.length + 1;
    if (line.length > MAX_LINE_LENGTH) throw new BuggyError("limit", `line ${number}: too long to be a row of a map`);
    if (/[^\s,;|"]/.test(line)) yield { number, text: line };
  }
}

/** A line's fields, unquoted and trimmed, without the empty ones at its end. No separator means one a character. */
function fieldsOf(text: string, separator: string | undefined): string[] {
  if (separator === undefined) return [...text.replaceAll('"', "").trim()];
  // A quoted "1,0" is one number. Any other quotes, such as those round a whole line, mean nothing here.
  const plain = text.replace(/"([01]),(0+)"/g, "$1.$2").replaceAll('"', "");
  const fields = separator === " " ? plain.trim().split(/\s+/) : plain.split(separator).map((field) => field.trim());
  while (fields.at(-1) === "") fields.pop();
  return fields;
}

function separatorOf(text: string): string | undefined {
  return SEPARATORS.find((separator) => text.trim().includes(separator));
}

/** Column numbers, as in `0,1,2,3`, perhaps after a corner that stands above the row numbers. */
function isNumbering(fields: string[]): boolean {
  const numbers = /^\d/.test(fields[0]) ? fields : fields.slice(1);
  const first = numbers[0] === "1" ? 1 : 0;
  return numbers.every((field, i) => field === String(first + i)) && first + numbers.length > 2;
}

const isCell = (field: string) => FREE.test(field) || BLOCKED.test(field);

/** A line that holds cells is a row, even with a slip in it: to skip it would shift the whole map. */
function isHeading(text: string): boolean {
  const separator = separatorOf(text);
  const fields = fieldsOf(text, separator);
  if (isNumbering(fields) || /^\s*#+\s+\p{L}{2}/u.test(text)) return true;
  // Among single characters or words, as in "Floor 1", a cell or two may be chance.
  if (separator !== undefined && separator !== " ") return !fields.some(isCell);
  return !isCell(text.trim()) && 2 * fields.filter(isCell).length <= fields.length && /\p{L}|^[-=+`\s]+$/u.test(text);
}

function readRow(fields: string[], line: Line, firstColumn: number): Uint8Array {
  const row = new Uint8Array(Math.max(0, fields.length - firstColumn));
  for (let x = 0; x < row.length; x++) {
    const field = fields[firstColumn + x];
    if (field === "0" || field === "." || (field !== "1" && field !== "#" && FREE.test(field))) continue;
    row[x] = 1;
    if (field === "1" || field === "#" || BLOCKED.test(field)) continue;
    const place = `line ${line.number}, column ${firstColumn + x + 1}`;
    const found = field === "" ? "an empty cell" : quote(field);
    throw new BuggyError("input", `${place}: expected 0 or . (free), or 1 or # (blocked), found ${found}`);
  }
  return row;
}

/** How many columns come before the cells: a margin of empty ones, and one of labels under the heading's corner. */
function marginOf(fields: string[], heading: string[]): number {
  const empty = fields.findIndex(Boolean);
  const hasCorner = heading.findIndex(Boolean) === empty + 1 || (!/^\d/.test(heading[0]) && isNumbering(heading));
  return hasCorner && heading.length === fields.length ? empty + 1 : empty;
}

/** `checkSize` throws to refuse a grid that has grown too large. */
export function readTextGrid(bytes: Uint8Array, checkSize: (width: number, height: number) => void): TextGrid {
  const { text, warnings } = decodeText(bytes);
  const lines = linesOf(text);
  let line = lines.next().value;
  const headings: Line[] = [];
  for (; line && isHeading(line.text) && headings.length < MAX_HEADING_LINES; line = lines.next().value) {
    // Excel's own first line, "sep=;", says nothing that the rows do not.
    if (!/^"?sep=/i.test(line.text)) headings.push(line);
  }
  if (!line) {
    const found = headings.length > 0 ? quote(headings[0].text) : "nothing";
    throw new BuggyError("input", `expected a scenario, a map, or rows of 0 and 1 or of . and #, found ${found}`);
  }
  for (const { number, text } of headings) warnings.push(`line ${number} is taken for a heading: ${quote(text)}`);

  const first = line;
  const separator = separatorOf(first.text);
  const firstFields = fieldsOf(first.text, separator);
  const margin = marginOf(firstFields, fieldsOf(headings.at(-1)?.text ?? "", separator));
  const empty = firstFields.findIndex(Boolean);
  const width = firstFields.length - margin;
  const rows: Uint8Array[] = [];
  for (; line; line = lines.next().value) {
    checkSize(width, rows.length + 1);
    const fields = fieldsOf(line.text, separator);
    // A first row that merely begins with empty cells is no margin.
    if (fields.slice(0, empty).some(Boolean)) readRow(firstFields, first, 0);
    const row = readRow(fields, line, margin);
    if (row.length !== width) {
      const expected = `${width} cells, as on line ${first.number}`;
      throw new BuggyError("input", `line ${line.number}: expected ${expected}, found ${row.length}`);
    }
    rows.push(row);
  }
  return { rows, warnings };
}
