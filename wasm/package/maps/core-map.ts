// A map inside the core. The other end is wasm/exports/maps.c.
import type { Cell } from "../cells.ts";
import { type Core, coreOf } from "../core.ts";
import type { Engine } from "../engine-types.ts";
import { decodeText } from "../text.ts";
import { Request, type Response } from "../wire.ts";
import { checkFileSize } from "./named-file.ts";
import type { Image } from "./png.ts";

/** By the values of `buggy_image_mode`. */
const MODES = ["trinary", "scale", "raw", "threshold"] as const;

export interface ImageRule {
  mode: (typeof MODES)[number];
  freeThreshold: number;
  occupiedThreshold: number;
  negate: boolean;
  bottomUp: boolean;
}

export interface MapCounts {
  /** Every pixel that can be driven on, terrain included. */
  free: number;
  occupied: number;
  unknown: number;
}

/** One line of a Moving AI `.scen` file. */
export interface Query {
  start: Cell;
  goal: Cell;
  /** The published length of the shortest route. */
  expected: number;
  bucket: number;
  /** Of the map that it was made for. */
  dimensions: number[];
  line: number;
}

const readPair = (response: Response) => [response.number(), response.number()];

function ruleRequest({ mode, freeThreshold, occupiedThreshold, negate, bottomUp }: ImageRule): Request {
  return new Request()
    .numbers([MODES.indexOf(mode), freeThreshold, occupiedThreshold])
    .number(negate)
    .number(bottomUp);
}

export function checkMapSize(engine: Engine, width: number, height: number): void {
  coreOf(engine).call("map_check_size", undefined, width, height);
}

export function checkImageRule(engine: Engine, rule: ImageRule): void {
  coreOf(engine).call("map_check_rule", ruleRequest(rule));
}

/** Reads a Moving AI `.scen` file. */
export function readQueries(engine: Engine, bytes: Uint8Array): Query[] {
  checkFileSize("queries", bytes.length);
  const response = coreOf(engine).call("map_read_queries", new Request().text(decodeText(bytes).text));
  return response.list(() => ({
    start: readPair(response),
    goal: readPair(response),
    expected: response.number(),
    bucket: response.number(),
    dimensions: readPair(response),
    line: response.number(),
  }));
}

export class CoreMap {
  width: number;
  height: number;
  /** The pixels that came out free though they have the grey that map savers use for unknown space. */
  readonly freedUnknowns: number;
  readonly #core: Core;
  readonly #address: number;

  private constructor(engine: Engine, source: string, request: Request, ...values: number[]) {
    this.#core = coreOf(engine);
    const response = this.#core.call(`map_from_${source}`, request, ...values);
    this.#address = response.number();
    [this.width, this.height] = readPair(response);
    this.freedUnknowns = response.number();
  }

  static fromMovingAi(engine: Engine, text: string): CoreMap {
    return new CoreMap(engine, "movingai", new Request().text(text));
  }

  /** `rows` are equally long, with 1 for a blocked cell. */
  static fromRows(engine: Engine, rows: Uint8Array[]): CoreMap {
    const request = new Request();
    for (const row of rows) request.blob(row);
    return new CoreMap(engine, "rows", request, rows[0].length, rows.length);
  }

  static fromImage(engine: Engine, { width, height, channels, maximum, samples }: Image, rule: ImageRule): CoreMap {
    return new CoreMap(engine, "image", ruleRequest(rule).blob(samples), width, height, channels, maximum);
  }

  static fromPgm(engine: Engine, bytes: Uint8Array, rule: ImageRule): CoreMap {
    return new CoreMap(engine, "pgm", ruleRequest(rule).blob(bytes));
  }

  #call(verb: string, request?: Request, ...values: number[]): Response {
    return this.#core.call(`map_${verb}`, request, this.#address, ...values);
  }

  counts(): MapCounts {
    const response = this.#call("count");
    return { free: response.number(), occupied: response.number(), unknown: response.number() };
  }

  /** `inflate` is in pixels. */
  adapt(unknownIsFree: boolean, inflate: number, downsample: number): void {
    [this.width, this.height] = readPair(this.#call("adapt", undefined, Number(unknownIsFree), inflate, downsample));
  }

  /** Each cell's occupancy, from 0 to 100. */
  cells(): Uint8Array {
    return this.#call("cells").bytes();
  }

  rows(): string[] {
    return this.#call("rows").text().split("\n");
  }

  farPair(): [Cell, Cell] {
    const response = this.#call("far_pair");
    return [readPair(response), readPair(response)];
  }

  farthestFrom(cell: Cell): Cell {
    return readPair(this.#call("farthest", new Request().numbers(cell)));
  }

  dispose(): void {
    this.#call("destroy");
  }
}
