// Each flat format as a map in the core, with what else its file says.
import type { Cell } from "../cells.ts";
import type { Engine } from "../engine-types.ts";
import { BuggyError } from "../errors.ts";
import { decodeText, previewText } from "../text.ts";
import { decodeBmp } from "./bmp.ts";
import { CoreMap, checkImageRule, checkMapSize, type ImageRule, type Placement } from "./core-map.ts";
import { readTextGrid } from "./grid/text-grid.ts";
import type { ImportOptions } from "./import-options.ts";
import { decodeJpeg, isTurned } from "./jpeg.ts";
import { baseName, formatOf, inFile, isImage, type MapFormat, type NamedFile } from "./named-file.ts";
import { decodePng } from "./png.ts";
import { readRosYaml } from "./ros-yaml.ts";

export interface Reading {
  map: CoreMap;
  warnings: string[];
  placement?: Placement;
  /** For each of the file's own cells. Without them, a cell's value in `map` gives its weight. */
  weights?: Float64Array;
  /** The marked ends, in the file's own cells. */
  start?: Cell;
  goal?: Cell;
}

const DEFAULT_MAX_SLOPE = 30;

function readImage(engine: Engine, file: NamedFile, rule: ImageRule, options: ImportOptions): Reading {
  const format = formatOf(file);
  const checkSize = (width: number, height: number) => checkMapSize(engine, width, height);
  const warnings: string[] = [];
  const map = inFile(file, () => {
    if (format === "pgm" || !isImage(format)) {
      // A text image may have been through an editor, and be in any encoding.
      const isText = /^\s*P[1-3]/i.test(previewText(file.bytes));
      return CoreMap.fromNetpbm(
        engine,
        isText ? new TextEncoder().encode(decodeText(file.bytes).text) : file.bytes,
        rule,
      );
    }
    const image = { png: decodePng, bmp: decodeBmp, jpeg: decodeJpeg }[format](file.bytes, checkSize);
    const { channels, maximum, samples } = image;
    const size = maximum > 255 ? 2 : 1;
    let clear = 0;
    for (let at = (channels - 1) * size; channels % 2 === 0 && at < samples.length; at += channels * size) {
      if ((size === 2 ? (samples[at] << 8) | samples[at + 1] : samples[at]) !== maximum) clear++;
    }
    if (clear > 0 && !options.unknown) {
      warnings.push(`${clear.toLocaleString("en")} pixels are not opaque: they are unknown space, and blocked`);
    }
    return CoreMap.fromImage(engine, image, rule);
  });
  if (format === "jpeg" && isTurned(file.bytes))
    warnings.push("viewers turn or mirror this JPEG, but it is read as it is stored");
  return { map, warnings };
}

function readRos(engine: Engine, yaml: NamedFile, files: NamedFile[], options: ImportOptions): Reading {
  const { image, resolution, origin, warnings, ...settings } = inFile(yaml, () => readRosYaml(yaml.bytes));
  const rule = { ...settings, bottomUp: true };
  inFile(yaml, () => checkImageRule(engine, rule));
  const wanted = baseName(image);
  const file =
    files.find(({ name }) => baseName(name) === wanted) ??
    files.find(({ name }) => baseName(name).toLowerCase() === wanted.toLowerCase());
  if (!file) throw new BuggyError("input", `${yaml.name}: its image, ${wanted}, is needed too`);
  const { map, warnings: ofImage } = readImage(engine, file, rule, options);
  if (map.freedUnknowns > 0 && !rule.negate) {
    const pixels = `${map.freedUnknowns.toLocaleString("en")} pixels have grey 205, which map savers use for unknown space`;
    warnings.push(`${pixels}, but free_thresh ${rule.freeThreshold} reads it as free; 0.196 would not`);
  }
  return { map, placement: { cellSize: resolution, origin }, warnings: [...warnings, ...ofImage] };
}

function readBareImage(engine: Engine, file: NamedFile, options: ImportOptions): Reading {
  const rule = { mode: "threshold", occupiedThreshold: options.threshold ?? 0.5, freeThreshold: 0 } as const;
  const { map, warnings } = readImage(engine, file, { ...rule, negate: false, bottomUp: false }, options);
  const looksSaved = map.freedUnknowns > (map.width * map.height) / 100;
  const advice = "grey 205 is read as free; if this is a ROS map, where it means unknown, open its YAML instead";
  return { map, warnings: looksSaved ? [advice, ...warnings] : warnings };
}

/** `afloat` reads a Moving AI map for a route on its water. */
export function readMap(
  engine: Engine,
  format: MapFormat,
  file: NamedFile,
  files: NamedFile[],
  options: ImportOptions,
  afloat: boolean,
): Reading {
  if (format === "ros") return readRos(engine, file, files, options);
  if (isImage(format)) return readBareImage(engine, file, options);
  return inFile(file, () => {
    if (format === "grid") {
      const { cells, width, height, ...grid } = readTextGrid(file.bytes, options, (...size) =>
        checkMapSize(engine, ...size),
      );
      return { ...grid, map: CoreMap.fromCells(engine, cells, width, height) };
    }
    const { text, warnings } = decodeText(file.bytes);
    if (format === "movingai") return { map: CoreMap.fromMovingAi(engine, text, afloat), warnings };
    const map = CoreMap.fromElevation(engine, text, options.maxSlope ?? DEFAULT_MAX_SLOPE);
    return { map, placement: map.placement, warnings };
  });
}
