import type { Cell } from "../cells.ts";
import type { Engine } from "../engine-types.ts";
import { BuggyError } from "../errors.ts";
import { checkScenario } from "../scenario.ts";
import type { Scenario } from "../scenario-schema.ts";
import { describeValue } from "../scenario-wording.ts";
import { decodeText, previewText } from "../text.ts";
import { CoreMap, checkImageRule, checkMapSize, type ImageRule, type MapCounts } from "./core-map.ts";
import { baseName, formatOf, inFile, type MapFormat, type NamedFile } from "./named-file.ts";
import { decodePng } from "./png.ts";
import { readRosYaml } from "./ros-yaml.ts";
import { terrainOf } from "./terrain.ts";
import { readTextGrid } from "./text-grid.ts";

export interface ImportOptions {
  /** The start, in cells of the result. Left out, it is a free cell far from the goal and connected to it. */
  from?: Cell;
  /** The goal, likewise. */
  to?: Cell;
  /** In a bare image, a pixel is blocked where its brightness, from 0 to 1, is below this. 0.5 by default. */
  threshold?: number;
  /** What unknown space and transparent pixels are. `blocked` by default. */
  unknown?: "blocked" | "free";
  /** Makes one cell of each block of this many pixels a side. It is blocked if any of them is. */
  downsample?: number;
  /** Grows obstacles by the vehicle's radius: in metres for a ROS map, and otherwise in the file's own cells. */
  inflate?: number;
}

export interface ImportedMap {
  scenario: Scenario;
  warnings: string[];
  format: MapFormat;
  /** The file's own pixels, before any option but `threshold` applies. */
  counts: MapCounts;
}

interface Reading {
  map: CoreMap;
  /** The side of a pixel. */
  resolution: number;
  warnings: string[];
}

/** A YAML wins over an image, which it may be naming. */
const MAP_FORMATS: MapFormat[] = ["ros", "movingai", "pgm", "png", "grid"];

function checkOptions({ from, to, threshold, unknown, downsample, inflate }: ImportOptions): void {
  const isCell = (cell: unknown) => Array.isArray(cell) && cell.length === 2 && cell.every(Number.isSafeInteger);
  const isWithin = (value: unknown, least: number, most: number) =>
    typeof value === "number" && value >= least && value <= most;
  const checks: [name: string, value: unknown, valid: boolean, expected: string][] = [
    ["from", from, isCell(from), "two whole numbers, x and y"],
    ["to", to, isCell(to), "two whole numbers, x and y"],
    ["threshold", threshold, isWithin(threshold, 0, 1), "a brightness from 0 to 1 (a grey of 128 is 0.5)"],
    ["unknown", unknown, unknown === "blocked" || unknown === "free", '"blocked" or "free"'],
    ["downsample", downsample, Number.isSafeInteger(downsample), "a whole number"],
    ["inflate", inflate, isWithin(inflate, 0, Number.MAX_VALUE), "a radius of at least 0"],
  ];
  for (const [name, value, valid, expected] of checks) {
    if (value === undefined || valid) continue;
    throw new BuggyError("input", `${name}: expected ${expected}, found ${describeValue(value)}`);
  }
}

function chooseMap(files: NamedFile[]): { file: NamedFile; format: MapFormat } {
  const formats = files.map(formatOf);
  for (const format of MAP_FORMATS) {
    const [file, rival] = files.filter((_, i) => formats[i] === format);
    if (rival) throw new BuggyError("input", `expected one map, found ${file.name} and ${rival.name}`);
    if (file) return { file, format };
  }
  if (files.length === 0) throw new BuggyError("input", "expected a map, found no file");
  const found = formats[0] === "queries" ? "Moving AI queries; open the .map that they are for" : `a ${formats[0]}`;
  throw new BuggyError("input", `${files[0].name}: expected a map, found ${found}`);
}

function readImage(engine: Engine, file: NamedFile, rule: ImageRule): CoreMap {
  const format = formatOf(file);
  return inFile(file, () => {
    if (format === "png") {
      const image = decodePng(file.bytes, (width, height) => checkMapSize(engine, width, height));
      return CoreMap.fromImage(engine, image, rule);
    }
    // A text PGM may have been through an editor, and be in any encoding.
    const isText = /^\s*P2/i.test(previewText(file.bytes));
    const bytes = isText ? new TextEncoder().encode(decodeText(file.bytes).text) : file.bytes;
    return CoreMap.fromPgm(engine, bytes, rule);
  });
}

function readRos(engine: Engine, yaml: NamedFile, files: NamedFile[]): Reading {
  const { image, resolution, warnings, ...settings } = inFile(yaml, () => readRosYaml(yaml.bytes));
  const rule = { ...settings, bottomUp: true };
  inFile(yaml, () => checkImageRule(engine, rule));
  const wanted = baseName(image);
  const file =
    files.find(({ name }) => baseName(name) === wanted) ??
    files.find(({ name }) => baseName(name).toLowerCase() === wanted.toLowerCase());
  if (!file) throw new BuggyError("input", `${yaml.name}: its image, ${wanted}, is needed too`);
  const map = readImage(engine, file, rule);
  if (map.freedUnknowns > 0 && !rule.negate) {
    const pixels = `${map.freedUnknowns.toLocaleString("en")} pixels have grey 205, which map savers use for unknown space`;
    warnings.push(`${pixels}, but free_thresh ${rule.freeThreshold} reads it as free; 0.196 would not`);
  }
  return { map, resolution, warnings };
}

function readBareImage(engine: Engine, file: NamedFile, threshold = 0.5): Reading {
  const rule = { mode: "threshold", occupiedThreshold: threshold, freeThreshold: 0 } as const;
  const map = readImage(engine, file, { ...rule, negate: false, bottomUp: false });
  const looksSaved = map.freedUnknowns > (map.width * map.height) / 100;
  const advice = "grey 205 is read as free; if this is a ROS map, where it means unknown, open its YAML instead";
  return { map, resolution: 1, warnings: looksSaved ? [advice] : [] };
}

function read(engine: Engine, format: MapFormat, file: NamedFile, files: NamedFile[], threshold?: number): Reading {
  if (format === "ros") return readRos(engine, file, files);
  if (format === "pgm" || format === "png") return readBareImage(engine, file, threshold);
  return inFile(file, () => {
    if (format === "movingai") {
      const { text, warnings } = decodeText(file.bytes);
      return { map: CoreMap.fromMovingAi(engine, text), resolution: 1, warnings };
    }
    const { rows, warnings } = readTextGrid(file.bytes, (width, height) => checkMapSize(engine, width, height));
    return { map: CoreMap.fromRows(engine, rows), resolution: 1, warnings };
  });
}

function endpoints(
  map: CoreMap,
  rows: string[],
  { from, to }: ImportOptions,
  warnings: string[],
): [start: Cell, goal: Cell] {
  for (const [name, cell] of Object.entries({ from, to })) {
    if (!cell) continue;
    const [x, y] = cell;
    if (x < 0 || y < 0 || x >= map.width || y >= map.height) {
      const range = `from [0, 0] to [${map.width - 1}, ${map.height - 1}]`;
      throw new BuggyError("input", `${name}: expected a cell ${range}, found [${x}, ${y}]`);
    }
    if (rows[y][x] === "#") warnings.push(`${name}: the cell [${x}, ${y}] is blocked`);
  }
  if (from) return [from, to ?? map.farthestFrom(from)];
  return to ? [map.farthestFrom(to), to] : map.farPair();
}

/** Makes a scenario of a map. `files` holds the map and, for a ROS YAML, its image; other files are passed over. */
export function importMap(engine: Engine, files: NamedFile[], options: ImportOptions = {}): ImportedMap {
  checkOptions(options);
  const { downsample = 1, inflate = 0, unknown } = options;
  const { file, format } = chooseMap(files);
  const isBareImage = format === "pgm" || format === "png";
  const { map, resolution, warnings } = read(engine, format, file, files, options.threshold);
  try {
    const counts = map.counts();
    if (isBareImage && counts.unknown > 0 && !unknown) {
      warnings.push(
        `${counts.unknown.toLocaleString("en")} pixels are not opaque: they are unknown space, and blocked`,
      );
    }
    if (!isBareImage && options.threshold !== undefined) warnings.push("threshold is ignored: it is for bare images");
    inFile(file, () => map.adapt(unknown === "free", inflate / resolution, downsample));
    const rows = map.rows();
    const [start, goal] = inFile(file, () => endpoints(map, rows, options, warnings));
    const terrain = terrainOf(map.cells(), map.width);
    if (!terrain) throw new BuggyError("limit", `${file.name}: its greys make too many terrain shapes; downsample it`);

    const { scenario } = checkScenario({
      version: 1,
      name: baseName(file.name).replace(/\.\w+$/, ""),
      grid: {
        dimensions: [map.width, map.height],
        // 0.05 × 3 is 0.15, not 0.15000000000000002.
        cellSize: Number((resolution * downsample).toPrecision(15)),
        yAxis: format === "ros" ? "up" : "down",
      },
      start,
      goal,
      obstacles: [{ rows }],
      terrain,
    });
    return { scenario, warnings, format, counts };
  } finally {
    map.dispose();
  }
}

/** The image file that a ROS map's YAML names, as written there. */
export function imageNamedBy(yaml: NamedFile): string {
  return inFile(yaml, () => readRosYaml(yaml.bytes).image);
}
