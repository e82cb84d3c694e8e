// The ways in which people and programs write a grid. Each takes rows of "." and "#", with "S" and "G" for the ends.

const cells = (rows, symbols) => rows.map((row) => [...row].map((cell) => symbols[cell] ?? cell));
const BITS = { ".": "0", "#": "1" };
const table = (symbols, separator) => (rows) =>
  `${cells(rows, symbols)
    .map((row) => row.join(separator))
    .join("\n")}\n`;
const lists = (rows, symbols, [open, close], separator = ", ") =>
  cells(rows, symbols).map((row) => open + row.join(separator) + close);
const quoted = (mark, symbols) =>
  Object.fromEntries([...".#SG"].map((cell) => [cell, mark + (symbols[cell] ?? cell) + mark]));
const sized = (size, write) => (rows) => `${size(rows[0].length, rows.length)}\n${write(rows)}`;
const trimmed = (write) => (rows) => write(rows).replace(/ +$/gm, "");

/** These have a symbol for the floor, so they can hold any grid. */
export const STYLES = {
  CSV: table(BITS, ","),
  "CSV with marks A and B": table({ ...BITS, S: "A", G: "B" }, ","),
  "semicolons and decimal commas": table({ ".": "0,0", "#": "1,0" }, ";"),
  "tabs and booleans": table({ ".": "FALSE", "#": "TRUE", G: "E" }, "\t"),
  "occupancy values": table({ ".": "0", "#": "100" }, " "),
  "NumPy's savetxt": table({ ".": "0.000000000000000000e+00", "#": "1.000000000000000000e+00" }, " "),
  "X and O": table({ ".": "O", "#": "X", G: "F" }, ","),
  "a Markdown table": (rows) => `${lists(rows, BITS, ["| ", " |"], " | ").join("\n")}\n`,
  digits: table(BITS, ""),
  dots: table({}, ""),
  "spaced dots": table({}, " "),
  dashes: table({ ".": "-" }, ""),
  "dashes and X": table({ ".": "-", "#": "X", S: "s", G: "g" }, ""),
  JSON: (rows) => JSON.stringify(cells(rows, { ".": 0, "#": 1 })),
  "indented JSON": (rows) => JSON.stringify(cells(rows, { ".": false, "#": true }), null, 2),
  "a JSON object": (rows) =>
    JSON.stringify({ name: "yard [1]", width: rows[0].length, grid: cells(rows, { ".": 0, "#": 1 }) }),
  "JSON strings": (rows) =>
    JSON.stringify(
      cells(rows, { ".": " " }).map((row) => row.join("")),
      null,
      1,
    ),
  Python: (rows) =>
    `# 1 is a wall\nmaze = [\n    ${lists(rows, quoted("'", BITS), "[]").join(",  # it's a row\n    ")},\n]\n`,
  "Python's tuples": (rows) => `grid = (${lists(rows, BITS, "()").join(",\n")},)`,
  "NumPy's print": (rows) =>
    `[${lists(rows, { ".": "0.", "#": "1." }, "[]", " ")
      .map((row) => row.replace(/(\S+ ){5}/g, "$&\n  "))
      .join("\n ")}]\n`,
  "NumPy's repr": (rows) => `array([${lists(rows, BITS, "[]").join(",\n       ")}], dtype=int8)`,
  MATLAB: (rows) => `map = [${lists(rows, BITS, ["", ""], " ").join("; ")}];`,
  C: (rows) =>
    `/* [y][x] */\nint maze[${rows.length}][${rows[0].length}] = {\n  ${lists(rows, BITS, "{}").join(", // row\n  ")}\n};\n`,
  "C's rows alone": (rows) => `${lists(rows, BITS, "{}", ",").join(",\n")},\n`,
  Java: (rows) => `char[][] maze = new char[][] {${lists(rows, quoted("'", { ".": " " }), "{}").join(",\n")}};`,
  "Java's deepToString": (rows) => `[${lists(rows, {}, "[]").join(", ")}]`,
  "rows and columns above numbers": sized((width, height) => `${height} ${width}`, table(BITS, " ")),
  "width and height above CSV": sized((width, height) => `${width},${height}`, table(BITS, ",")),
  "a size above a drawing": sized((width, height) => `${height}\n${width}`, table({}, "")),
  "a size above lists": sized(
    (width, height) => `${height} ${width}`,
    (rows) => lists(rows, BITS, "[]").join("\n"),
  ),
  "a sheet of walls alone": table({ ".": "" }, ","),
  "a tabbed sheet of walls alone": table({ ".": "", "#": "X" }, "\t"),
};

/** These draw the floor as spaces, so they need a wall round the grid, though it may have gaps. */
export const MAZE_STYLES = {
  "#": table({ ".": " " }, ""),
  "#, trimmed": trimmed(table({ ".": " ", S: "A", G: "B" }, "")),
  "X, trimmed": trimmed(table({ ".": " ", "#": "X", G: "E" }, "")),
  "█ under its size": sized((width, height) => `${width} ${height}`, trimmed(table({ ".": " ", "#": "█" }, ""))),
  "+-|": trimmed((rows) =>
    rows.map((row, y) => row.replaceAll(".", " ").replace(/#/g, (_, x) => (y % 2 ? "|" : "+-"[x % 2]))).join("\n"),
  ),
  "triple quotes": (rows) => `maze = """\n${table({ ".": " " }, "")(rows)}"""\n`,
};
