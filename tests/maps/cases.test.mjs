// A small file of each kind that people bring, with its known answer.
import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { test } from "node:test";
import { loadEngine } from "buggy-planner";
import { Benchmark, imageNamedBy, importMap } from "buggy-planner/maps";

const engine = await loadEngine();
const folder = new URL("fixtures/", import.meta.url);
const read = (name) => ({ name, bytes: readFileSync(new URL(name, folder)) });
const open = (name, options) =>
  importMap(engine, name.endsWith(".yaml") ? [read(name), read(imageNamedBy(read(name)))] : [read(name)], options);
const between = (from, to, more) => ({ from: from.split(",").map(Number), to: to.split(",").map(Number), ...more });
const ACROSS = between("0,0", "4,0");
const ROOM = between("0,7", "11,7");

const CASES = [
  ...[
    "matrix.json",
    "numpy-print.txt",
    "brace-rows.csv",
    "size-line.txt",
    "dashes.txt",
    "warehouse-e.map",
    "occupancy-values.csv",
  ].map((name) => [name, ACROSS, "5×3", 6.828427]),
  ["marks.csv", {}, "5×3", 6.828427],
  ["one-is-free.csv", { ...ACROSS, free: ["1"] }, "5×3", 6.828427],
  ["unknown-top-rows.csv", between("0,2", "4,2"), "5×4", 4.828427],
  ["corridor-spaces.txt", between("1,0", "1,2"), "5×3", 2],
  ["blank-is-free.csv", ACROSS, "5×4", 4],
  ["maze-spaces-marks.txt", {}, "7×5", 6],
  ["maze-open-edge.txt", between("1,0", "3,2"), "5×3", 4],
  ["costs.csv", { ...ACROSS, weights: true }, "5×3", 5.656854],
  ["raster.asc", between("0,0", "2,0"), "3×2", 40],
  ["cube.3dmap", between("0,0,0", "2,2,2"), "3×3×3", 4.828427],
  ...["room.yaml", "room-bmp.yaml", "room-jpg.yaml", "room-ppm.yaml"].flatMap((name) => [
    [name, ROOM, "12×8", 0.886396],
    [name, between("-0.275,0.175", "0.275,0.175", { metres: true }), "12×8", 0.886396],
  ]),
  ["room-clear.yaml", { ...ROOM, unknown: "free" }, "12×8", 0.886396],
  ["long-snake.txt", between("0,0", "100,200"), "101×201", 10300],
];

for (const [name, options, size, cost] of CASES) {
  test(`${name} is ${size}, and costs ${cost}${options.metres ? " between points in metres" : ""}`, () => {
    const { scenario, warnings, picked } = open(name, options);
    assert.deepEqual([scenario.grid.dimensions.join("×"), warnings, picked], [size, [], []]);
    const { summary } = engine.runPacked(scenario, { backend: "network" });
    assert.deepEqual([summary.outcome, Number(summary.cost.toFixed(6))], ["reached", cost]);
  });
}

test("100 is blocked and −1 unknown", () => {
  assert.deepEqual(open("occupancy-values.csv").counts, { free: 13, occupied: 1, unknown: 1 });
  assert.deepEqual(open("occupancy-values.csv", { unknown: "free" }).scenario.obstacles[0].rows, [
    "..#..",
    ".....",
    ".....",
  ]);
});

test("costs are refused without weights, with the values found and the options", () => {
  assert.throws(() => open("costs.csv"), { message: /has "1" \(13\), "9" \(2\)\..*--free.*--blocked.*--weights/ });
});

test("a query on water costs 3", () => {
  const benchmark = new Benchmark(engine, [read("water.map"), read("water.map.scen")]);
  const solver = benchmark.solver();
  assert.deepEqual(benchmark.queries.map(solver.costOf), [3]);
  solver.dispose();
  assert.deepEqual(benchmark.import(0, 1).scenario.obstacles[0].rows, ["####", "...."]);
});

test("pixels that are not opaque get a warning through a YAML too", () => {
  assert.match(open("room-clear.yaml", ROOM).warnings.join(), /pixels are not opaque/);
});

test("a ROS map's colours are weighed by luma", () => {
  const { counts, scenario } = open("colour.yaml");
  // White, red, green, blue, yellow, cyan, magenta, (170, 255, 170), (255, 150, 255) and black.
  assert.deepEqual([counts, scenario.obstacles[0].rows], [{ free: 3, occupied: 3, unknown: 4 }, [".###.##.##"]]);
  assert.deepEqual(open("colour.yaml", { unknown: "free" }).scenario.obstacles[0].rows, [".#.#.....#"]);
});

test("negate: no is negate: 0", () => {
  const yaml = {
    name: "negate-no.yaml",
    bytes: Buffer.from(String(read("negate-no.yaml").bytes).replace("no\n", "0\n")),
  };
  assert.deepEqual(open("negate-no.yaml"), importMap(engine, [yaml, read("grey.pgm")]));
});
