import assert from "node:assert/strict";
import { test } from "node:test";
import { loadEngine } from "buggy-planner";
import { importMap, readQueries } from "buggy-planner/maps";
import { SAVED_FORMS } from "../input/saved-forms.mjs";

const engine = await loadEngine();
const open = (name, contents) => importMap(engine, [{ name, bytes: Buffer.from(contents) }]);
const rowsOf = (name, contents) => open(name, contents).scenario.obstacles[0].rows;

const ROWS = ["#..#", ".#..", "...."];
const CSV = "1,0,0,1\n0,1,0,0\n0,0,0,0\n";
const FILES = {
  "yard.map": "type octile\nheight 3\nwidth 4\nmap\n@..T\n.W.G\nS...\n",
  "yard.csv": CSV,
  "yard.txt": `${ROWS.join("\n")}\n`,
  "yard.pgm": "P2\n# yard\n4 3\n9\n0 9 9 0\n9 0 9 9\n9 9 9 9\n",
};

for (const [name, text] of Object.entries(FILES)) {
  test(`${name} reads the same however it is saved and named, with its top row as y = 0`, () => {
    const clean = open(name, text);
    assert.deepEqual(clean.scenario.obstacles, [{ rows: ROWS }]);
    assert.deepEqual(clean.scenario.grid, { dimensions: [4, 3], cellSize: 1, diagonals: "clear", yAxis: "down" });
    assert.deepEqual([clean.counts, clean.warnings], [{ free: 9, occupied: 3, unknown: 0 }, []]);
    for (const [form, save] of Object.entries(SAVED_FORMS)) {
      assert.deepEqual(open(name, save(text)), clean, form);
      assert.deepEqual(open("yard", save(text)), clean, `${form}, with no extension`);
    }
    assert.deepEqual(rowsOf(name.toUpperCase(), text), ROWS);
  });
}

test("queries read the same however they are saved", () => {
  const text = "version 1\n2\tyard.map\t4\t3\t1\t0\t0\t2\t4.41421\n";
  const expected = [{ start: [1, 0], goal: [0, 2], expected: 4.41421, bucket: 2, dimensions: [4, 3] }];
  for (const [form, save] of Object.entries(SAVED_FORMS)) {
    const queries = readQueries(engine, save(text)).map(({ line: _, ...query }) => query);
    assert.deepEqual(queries, expected, form);
  }
});

const eachLine = (change) => CSV.replace(/.+/g, change);
const SPREADSHEETS = {
  semicolons: CSV.replaceAll(",", ";"),
  tabs: CSV.replaceAll(",", "\t"),
  spaces: CSV.replaceAll(",", "  "),
  "spaces after commas": CSV.replaceAll(",", ", "),
  "no separator": CSV.replaceAll(",", ""),
  quotes: CSV.replace(/\d/g, '"$&"'),
  "whole lines in quotes": eachLine('"$&"'),
  "decimal points": CSV.replace(/\d/g, "$&.00"),
  "decimal commas": CSV.replaceAll(",", ";").replace(/\d/g, "$&,0"),
  "quoted decimal commas": CSV.replace(/\d/g, '"$&,0"'),
  "NumPy's notation": CSV.replace(/\d/g, "$&.000000000000000000e+00"),
  "TRUE and FALSE": CSV.replaceAll("1", "TRUE").replaceAll("0", "False"),
  "Excel's separator line": `sep=;\n${CSV.replaceAll(",", ";")}`,
  "empty columns and rows around": `,,,,,,,\n${eachLine(",,$&,,")},,,,,,,\n`,
  "spaced marks": "# . . #\n. # . .\n. . . .\n",
  indentation: ROWS.map((row) => `    ${row}\n`).join(""),
};

for (const [form, text] of Object.entries(SPREADSHEETS)) {
  test(`a grid with ${form}`, () => {
    assert.deepEqual(open("yard.csv", text), open("yard.csv", CSV));
  });
}

const HEADED = {
  "a title": `Floor 1,,,\n${CSV}`,
  "a title with another separator in it": `Yard, north side\n${CSV.replaceAll(",", ";")}`,
  "a comment": `# floor 1\n${CSV}`,
  "column letters": `A,B,C,D\n${CSV}`,
  "column numbers": `0,1,2,3\n${CSV}`,
  "row and column numbers": ",0,1,2,3\n0,1,0,0,1\n1,0,1,0,0\n2,0,0,0,0\n",
  "a named corner": "y,0,1,2,3\n0,1,0,0,1\n1,0,1,0,0\n2,0,0,0,0\n",
  "R's labels": '"","V1","V2","V3","V4"\n"1",1,0,0,1\n"2",0,1,0,0\n"3",0,0,0,0\n',
};

for (const [form, text] of Object.entries(HEADED)) {
  test(`a grid under ${form} is read, and the skipped line is named`, () => {
    assert.deepEqual(rowsOf("yard.csv", text), ROWS);
    assert.match(open("yard.csv", text).warnings.join("|"), /^line 1 is taken for a heading: [^|]+$/);
  });
}

const CELL = "expected 0 or . (free), or 1 or # (blocked), found";
const REFUSALS = [
  ["a.csv", "0,1,0\n0,2,0\n", `line 2, column 2: ${CELL} "2"`],
  ["a.csv", "0,1,0\n0,,0\n", `line 2, column 2: ${CELL} an empty cell`],
  ["a.csv", ",1,0\n0,1,0\n", `line 1, column 1: ${CELL} an empty cell`],
  ["a.csv", "0,wall,0\n0,1,0\n", `line 1, column 2: ${CELL} "wall"`],
  ["a.csv", "#NUM!,0\n0,1\n", `line 1, column 1: ${CELL} "#NUM!"`],
  ["a.csv", "0,0.5\n0,1\n", `line 1, column 2: ${CELL} "0.5"`],
  ["a.txt", "..S.#\n.....\n", `line 1, column 3: ${CELL} "S"`],
  ["a.txt", "....\n\n...\n", "line 3: expected 4 cells, as on line 1, found 3"],
  ["a.txt", "####\n####\n", "the map has no free cell"],
  ["a.txt", "hello\n", 'expected a scenario, a map, or rows of 0 and 1 or of . and #, found "hello"'],
  ["a.csv", "\n", "the file is empty"],
  ["a.csv", "PK\x03\x04", "this is a workbook or a ZIP archive; save the sheet as CSV, or unpack it"],
  ["a.png", [0xff, 0xd8, 0xff, 0xe0], "this is a JPEG image; save it as PNG"],
  ["a.scen", "version 1\n", "expected a map, found Moving AI queries; open the .map that they are for"],
  ["a.map", "type octile\nheight 1\nwidth 2\nmap\n.\n", "line 5: expected 2 cells, as the header says, found 1"],
];

for (const [name, contents, message] of REFUSALS) {
  test(`refused: ${message}`, () => {
    assert.throws(() => open(name, contents), { code: "input", message: `${name}: ${message}` });
  });
}
