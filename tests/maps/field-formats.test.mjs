// Elevation, voxels, queries, and the images that libraries decode.
import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { test } from "node:test";
import { cellToMetres, loadEngine } from "buggy-planner";
import { Benchmark, importMap, mapNamedBy } from "buggy-planner/maps";
import { SAVED_FORMS } from "../input/saved-forms.mjs";

const engine = await loadEngine();
const file = (name, contents) => ({ name, bytes: Buffer.from(contents) });
const open = (name, contents, options) => importMap(engine, [file(name, contents)], options);
const rowsOf = ({ scenario }) => scenario.obstacles[0].rows.join(" ");
const weightsOf = ({ scenario }) =>
  [...engine.world(scenario).terrain].map((patch) => scenario.terrain[patch - 1]?.weight ?? 1);

function asc(heights, more = "xllcorner 500000\nyllcorner 4100000\ncellsize 10") {
  return `ncols ${heights[0].length}\nnrows ${heights.length}\n${more}\n${heights.map((row) => row.join(" ")).join("\n")}\n`;
}

function incline(degrees, bearing) {
  const rise = 10 * Math.tan((degrees * Math.PI) / 180);
  return asc([0, 1, 2].map((y) => [0, 1, 2, 3].map((x) => rise * (x * Math.cos(bearing) + y * Math.sin(bearing)))));
}

test("a slope weighs 1 + degrees / 10 whichever way it faces, and is blocked beyond the limit", () => {
  const ends = { from: [0, 0], to: [3, 2] };
  for (const bearing of [0, 0.4, Math.PI / 4, 2, -1]) {
    for (const degrees of [5, 20, 30]) {
      assert.deepEqual(weightsOf(open("a.asc", incline(degrees, bearing))), Array(12).fill(1 + degrees / 10));
    }
    assert.equal(rowsOf(open("a.asc", incline(30.1, bearing), ends)), "#### #### ####");
    assert.equal(rowsOf(open("a.asc", incline(40, bearing), { maxSlope: 45 })), ".... .... ....");
  }
});

test("a cliff or a thin ridge is blocked, and so is a cell with no data", () => {
  assert.equal(rowsOf(open("a.asc", asc([[0, 0, 0, 7, 7, 7, 14, 7, 7]]))), "..##.###.");
  const holes = asc([[1, "-3.4028235e+38", 1, "NaN", 1, -1, 1]], "cellsize 1\nNODATA_value -1.0");
  assert.equal(rowsOf(open("a.asc", holes)), ".#.#.#.");
});

test("an elevation grid reads the same however it is saved, and keeps its place in the world", () => {
  const text = asc([
    [1.5, 2, 9],
    [1, 3, 4],
    [0, 0, 0],
  ]);
  const clean = open("a.asc", text);
  const forms = [
    ...Object.values(SAVED_FORMS).map((save) => save(text)),
    text.toUpperCase().replace("1.5", "1,5").replace("9\n1", "9 1\n"),
    text.replace("xllcorner 500000", "xllcenter 500005").replace("cellsize 10", "dx 10\ndy 10"),
  ];
  for (const form of forms) assert.deepEqual(open("a", form), clean);
  assert.deepEqual(cellToMetres(clean.scenario.grid, [0, 0]), [500005, 4100025]);
  assert.deepEqual(
    cellToMetres(open("a.asc", text, { downsample: 2, maxSlope: 90 }).scenario.grid, [0, 0]),
    [500010, 4100020],
  );
});

const REFUSALS = [
  ["a.asc", asc([[1, 2]]).replace("nrows 1", "nrows 2"), /expected ncols x nrows heights, found nothing/],
  ["a.asc", `${asc([[1, 2]])}3`, /line 7: expected the end/],
  ["a.asc", asc([[1, 2]], "xllcorner 7.5\nyllcorner 46\ncellsize 0.000833"), /is in degrees/],
  ["a.asc", asc([[1, 2]], "dx 1\ndy 2"), /expected square cells/],
  ["a.asc", "ncols 99999\nnrows 99999\ncellsize 1\n", /past the limit/],
  ["a.3dmap", "voxel 2 2 2\n0 0 2\n", /line 2: expected a voxel inside/],
  ["a.3dmap", "voxel 896 390 255\n", /past the limit of 20000000 cells/],
];

for (const [name, contents, message] of REFUSALS) {
  test(`refused: ${message}`, () => assert.throws(() => open(name, contents), { name: "BuggyError", message }));
}

function costsOf(map, scen) {
  const benchmark = new Benchmark(engine, [map, scen]);
  const solver = benchmark.solver();
  const costs = benchmark.queries.map((query) => solver.costOf(query)?.toFixed(2));
  solver.dispose();
  return `${costs} ${benchmark.warnings}`.trim();
}

test("voxels have x first, may be listed by what is free, and have queries of their own", () => {
  const map = file("m.3dmap", "voxel 3 2 1\n1 0 0\n");
  assert.deepEqual(open("m", "rev_voxel 3 2 1\n0 0 0\n2 0 0\n0 1 0\n1 1 0\n2 1 0\n"), importMap(engine, [map]));
  const scen = file("q.3dscen", "version 1\nm.3dmap\n0 0 0 2 0 0 4 2\n");
  assert.deepEqual([costsOf(map, scen), mapNamedBy(scen)], ["4.00", "m.3dmap"]);
  assert.throws(() => costsOf(map, file("q", "version 1\nm\n0 0 0 2 0 1 4 2\n")), {
    message: /line 3: expected a cell from/,
  });
});

const MAP = file("m.map", "type octile\nheight 2\nwidth 3\nmap\n.@.\n...\n");
const query = (fields) => file("m.scen", `version 1\n0 m.map ${fields}\n`);

test("a map is scaled to the size that its queries are for, unless their lengths show that size to be wrong", () => {
  assert.match(costsOf(MAP, query("6 4 0 0 5 0 7.83")), /^7.83 .*6×4.*it is scaled/);
  assert.match(costsOf(MAP, query("512 512 0 0 2 0 4")), /^4.00 .*it is not scaled/);
  assert.throws(() => costsOf(MAP, query("6 4 0 0 5 0 99")), { message: /line 2: the query is for a 6×4 map/ });
});

test("a route keeps to the land or the water that it starts on", () => {
  const lake = file("m.map", "type octile\nheight 3\nwidth 3\nmap\n.W.\n.WW\n...\n");
  const queries = ["1 0 2 1", "0 0 2 2", "1 0 0 0", "0 0 2 0"].map((ends) => `0 m 3 3 ${ends} 1\n`).join("");
  assert.equal(costsOf(lake, file("m.scen", queries)), "2.00,4.00,,");
  assert.equal(rowsOf(importMap(engine, [lake], { from: [1, 0] })), "#.# #.. ###");
});

const room = (ending) => readFileSync(new URL(`fixtures/room.${ending}`, import.meta.url));

/** Two pixels of 32 bits under a long header, whose masks are left at 0 unless they are given. */
function bmp(pixels, masks) {
  const header = [130, 0, 122, 108, 2, 1, 0x200001, masks ? 3 : 0, 0, 0, 0, 0, 0, ...(masks ?? [])];
  const words = [...header, ...Array(30 - header.length).fill(0), ...pixels];
  return Buffer.concat([Buffer.from("BM"), Buffer.from(Uint32Array.from(words).buffer)]);
}

test("a BMP is opaque unless its masks say otherwise", () => {
  assert.equal(rowsOf(open("a.bmp", bmp([0xffffff, 0]))), ".#");
  const clear = open("a.bmp", bmp([0xffffffff, 0xffffff], [0xff0000, 0xff00, 0xff, 0xff000000]));
  assert.deepEqual(clear.counts, { free: 1, occupied: 0, unknown: 1 });
});

test("a BMP or a JPEG is refused if it is cut off, or before it is decoded if it is too large", () => {
  for (const ending of ["bmp", "jpg"]) {
    assert.equal(rowsOf(open("a", room(ending))), rowsOf(open("a", room("ppm"))));
    assert.throws(() => open("a", room(ending).subarray(0, -30)), { code: "input" });
  }
  const [wide, tall] = [room("bmp"), room("jpg")];
  wide.writeInt32LE(2 ** 30, 18);
  tall.fill(0xfe, tall.indexOf("ffc0", 0, "hex") + 5, tall.indexOf("ffc0", 0, "hex") + 9);
  for (const image of [wide, tall]) assert.throws(() => open("a", image), { code: "limit" });
});
