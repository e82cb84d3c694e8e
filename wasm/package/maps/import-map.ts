import { type Cell, cellAt, cellIndex } from "../cells.ts";
import type { Engine } from "../engine-types.ts";
import { BuggyError } from "../errors.ts";
import { checkScenario } from "../scenario.ts";
import type { Scenario } from "../scenario-schema.ts";
import { decodeText } from "../text.ts";
import { type CoreMap, checkMapSize, inflateCells, type MapCounts, readVoxels } from "./core-map.ts";
import { cellAtMetres, checkHasMetres, checkInside, ticksFor } from "./ends.ts";
import type { GridSymbol } from "./grid/meanings.ts";
import { type SymbolOptions, surveyGrid } from "./grid/text-grid.ts";
import { checkOptions, type ImportOptions, ignoredOptions, tidied } from "./import-options.ts";
import { baseName, formatOf, inFile, MAP_FORMATS, type MapFormat, type NamedFile } from "./named-file.ts";
import { type Reading, readMap } from "./readers.ts";
import { readRosYaml } from "./ros-yaml.ts";
import { dearestInBlocks, shapesOf, terrainOf } from "./shapes.ts";

export interface ImportedMap {
  scenario: Scenario;
  warnings: string[];
  format: MapFormat;
  /** The file's own pixels, before they are inflated or downsampled. */
  counts: MapCounts;
  /** The ends that neither the options nor the file gave, and that were picked. */
  picked: ("from" | "to")[];
}

/** What a benchmark's queries may ask of their map. */
export interface Variant {
  /** The size to scale it to. */
  size?: number[];
  /** Whether its water is the ground. Left out, the start decides. */
  afloat?: boolean;
}

/** A map, all but its ends. */
interface Ground extends Pick<Scenario, "obstacles" | "terrain">, Pick<ImportedMap, "counts" | "warnings"> {
  grid: Omit<Scenario["grid"], "diagonals">;
  /** 100 where a cell is blocked. */
  cells: Uint8Array;
  marks: { from?: Cell; to?: Cell };
  farthestFrom(cell: Cell): Cell;
  farPair(): [Cell, Cell];
}

const OCCUPIED = 100;
/** 0.05 × 3 is 0.15, not 0.15000000000000002. */
const rounded = (value: number) => Number(value.toPrecision(15));

export function chooseMap(files: NamedFile[]): { file: NamedFile; format: MapFormat } {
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

function flatGround(
  { map, placement, weights, start, goal, warnings }: Reading,
  format: MapFormat,
  options: ImportOptions,
): Ground {
  const { downsample = 1, inflate = 0, unknown } = options;
  const { width, height } = map;
  const counts = map.counts();
  const pixel = placement?.cellSize ?? 1;
  map.adapt(unknown === "free", inflate / pixel, downsample);
  const dimensions = [map.width, map.height];
  const yAxis = format === "ros" ? "up" : "down";
  // Blocks begin at y = 0, so where that is the top, the last ones hang over the lower edge.
  const overhang = yAxis === "down" ? (map.height * downsample - height) * pixel : 0;
  const origin = placement && { origin: [placement.origin[0], placement.origin[1] - overhang].map(rounded) };

  const cells = map.cells();
  // 1 + slope / 10 and 1 + occupancy / 25, each in one division so that it prints short.
  const perUnit = format === "elevation" ? 10 : 25;
  const terrain = weights
    ? terrainOf(dearestInBlocks(weights, width, downsample), cells, dimensions, (weight) => weight)
    : terrainOf(cells.slice(), cells, dimensions, (value) => (perUnit + value) / perUnit);
  const [from, to] = [start, goal].map((mark) => mark?.map((coordinate) => Math.floor(coordinate / downsample)));
  return {
    grid: { dimensions, cellSize: rounded(pixel * downsample), yAxis, ...origin },
    obstacles: [{ rows: map.rows() }],
    terrain,
    cells,
    counts,
    warnings,
    marks: { from, to },
    farthestFrom: (cell) => map.farthestFrom(cell),
    farPair: () => map.farPair(),
  };
}

function voxelGround(engine: Engine, file: NamedFile, { downsample = 1, inflate = 0 }: ImportOptions): Ground {
  if (downsample !== 1)
    throw new BuggyError("input", "downsample is for flat maps; plan on blocks with coarsen instead");
  const { text, warnings } = decodeText(file.bytes);
  const { dimensions, cells: read } = readVoxels(engine, text);
  const occupied = read.reduce((sum, cell) => sum + Number(cell > 0), 0);
  const cells = inflate > 0 ? inflateCells(engine, read, dimensions, inflate) : read;
  const obstacles = shapesOf(cells, dimensions);
  const farthestFrom = (cell: Cell) => {
    const scenario = { version: 1 as const, grid: { dimensions }, start: cell, goal: cell, obstacles };
    const reached = engine.reachable(scenario, 0, cell);
    const end = 2 * cellIndex(dimensions, cell) < cells.length ? reached.lastIndexOf(1) : reached.indexOf(1);
    return end < 0 ? cell : cellAt(dimensions, end);
  };
  return {
    grid: { dimensions, cellSize: 1, yAxis: "down" },
    obstacles,
    terrain: [],
    cells,
    counts: { free: cells.length - occupied, occupied, unknown: 0 },
    warnings,
    marks: {},
    farthestFrom,
    farPair() {
      if (!cells.includes(0)) throw new BuggyError("input", "the map has no free cell");
      const first = cellAt(dimensions, cells.indexOf(0));
      return [first, farthestFrom(first)];
    },
  };
}

function scenarioOn(
  engine: Engine,
  ground: Ground,
  file: NamedFile,
  format: MapFormat,
  options: ImportOptions,
): ImportedMap {
  const { grid, obstacles, terrain, cells, counts, marks } = ground;
  const warnings = [...ground.warnings, ...ignoredOptions(options, format)];
  if (options.metres) checkHasMetres(grid);
  const [from, to] = (["from", "to"] as const).map((name) => {
    const given = options[name];
    const cell = given ? (options.metres ? cellAtMetres : checkInside)(grid, name, given) : marks[name];
    if (cell && cells[cellIndex(grid.dimensions, cell)] >= OCCUPIED)
      warnings.push(`${name}: the cell [${cell.join(", ")}] is blocked`);
    return cell;
  });
  const [start, goal] = from
    ? [from, to ?? ground.farthestFrom(from)]
    : to
      ? [ground.farthestFrom(to), to]
      : ground.farPair();
  const name = baseName(file.name).replace(/\.\w+$/, "");
  const { scenario } = checkScenario({
    version: 1,
    name,
    grid: { ...grid, diagonals: options.diagonals },
    start,
    goal,
    obstacles,
    terrain,
  });
  scenario.maxTicks = ticksFor(engine, scenario, counts.free + counts.unknown, warnings);
  const picked = [...(from ? [] : ["from" as const]), ...(to ? [] : ["to" as const])];
  return { scenario, warnings, format, counts, picked };
}

function isFreeAt(map: CoreMap, [x, y]: Cell, downsample = 1): boolean {
  return x * downsample < map.width && map.cells()[y * downsample * map.width + x * downsample] < OCCUPIED;
}

export function importVariant(engine: Engine, files: NamedFile[], given: ImportOptions, variant: Variant): ImportedMap {
  const options = tidied(given);
  const { file, format } = chooseMap(files);
  checkOptions(options, format === "voxels" ? 3 : 2);
  if (format === "voxels")
    return inFile(file, () => scenarioOn(engine, voxelGround(engine, file, options), file, format, options));

  const readings: Reading[] = [];
  const read = (afloat: boolean) => {
    const reading = readMap(engine, format, file, files, options, afloat);
    readings.push(reading);
    const { size } = variant;
    if (size) inFile(file, () => reading.map.scale(size[0], size[1]));
    return reading;
  };
  try {
    let reading = read(variant.afloat ?? false);
    const end = options.from ?? options.to;
    if (
      format === "movingai" &&
      variant.afloat === undefined &&
      end &&
      !isFreeAt(reading.map, end, options.downsample)
    ) {
      const water = read(true);
      if (isFreeAt(water.map, end, options.downsample)) {
        reading = water;
        water.warnings.push("the route starts on water, so it stays on water, and the land is blocked");
      }
    }
    return inFile(file, () => scenarioOn(engine, flatGround(reading, format, options), file, format, options));
  } finally {
    for (const { map } of readings) map.dispose();
  }
}

/** Makes a scenario of a map. `files` holds the map and, for a ROS YAML, its image; other files are passed over. */
export function importMap(engine: Engine, files: NamedFile[], options: ImportOptions = {}): ImportedMap {
  return importVariant(engine, files, options, {});
}

/** The symbols of a map that is a text grid, each with the meaning that `importMap` would give it. Other maps have none. */
export function symbolsOf(engine: Engine, files: NamedFile[], given: SymbolOptions = {}): GridSymbol[] {
  const options = tidied(given);
  checkOptions({ ...options, from: undefined, to: undefined });
  const { file, format } = chooseMap(files);
  if (format !== "grid") return [];
  return inFile(file, () => surveyGrid(file.bytes, options, (...size) => checkMapSize(engine, ...size)).symbols);
}

/** The image file that a ROS map's YAML names, as written there. */
export function imageNamedBy(yaml: NamedFile): string {
  return inFile(yaml, () => readRosYaml(yaml.bytes).image);
}
