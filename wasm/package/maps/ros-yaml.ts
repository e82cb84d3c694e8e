// The YAML half of a ROS occupancy map.
import { parseDocument } from "yaml";
import { BuggyError } from "../errors.ts";
import { describeValue, nearest, quote } from "../scenario-wording.ts";
import { decodeText, lineAt } from "../text.ts";

export const ROS_MODES = ["trinary", "scale", "raw"] as const;

export interface RosSettings {
  image: string;
  resolution: number;
  /** The lower left corner, x and y. */
  origin: number[];
  mode: (typeof ROS_MODES)[number];
  negate: boolean;
  freeThreshold: number;
  occupiedThreshold: number;
  warnings: string[];
}

const KEYS = ["image", "resolution", "origin", "mode", "negate", "free_thresh", "occupied_thresh"];
const MAX_BYTES = 65536;

function parseYaml(text: string): unknown {
  // The failsafe schema leaves every scalar as text, so that `0.05` and `"0.05"` are read alike.
  const document = parseDocument(text, { schema: "failsafe", prettyErrors: false, logLevel: "silent" });
  const [error] = document.errors;
  if (error) throw new BuggyError("input", `line ${lineAt(text, error.pos[0])}: expected YAML: ${error.message}`);
  try {
    return document.toJS();
  } catch (cause) {
    throw new BuggyError("input", `expected plain YAML: ${(cause as Error).message}`, { cause });
  }
}

/** The file's values, by lower-case key. */
function readFields(bytes: Uint8Array): { fields: Map<string, unknown>; warnings: string[] } {
  if (bytes.length > MAX_BYTES) throw new BuggyError("limit", "a map's YAML is a few lines, and this is over 64 KiB");
  const { text, warnings } = decodeText(bytes);
  // Text copied from a web page has no-break spaces, which YAML takes for letters.
  const root = parseYaml(text.replaceAll("\u00a0", " "));
  if (typeof root !== "object" || root === null || Array.isArray(root)) {
    throw new BuggyError("input", `expected lines such as "image: map.pgm", found ${describeValue(root ?? undefined)}`);
  }
  const fields = new Map(Object.entries(root).map(([key, value]) => [key.toLowerCase(), value]));
  if (fields.size > 0 && !KEYS.some((key) => fields.has(key))) {
    throw new BuggyError(
      "input",
      `this is YAML, but no ROS map, which has "image" and "resolution"; found ${describeValue(root)}`,
    );
  }
  for (const key of [...fields.keys()].filter((name) => !KEYS.includes(name)).slice(0, 20)) {
    warnings.push(`the unknown key ${quote(key)} is ignored; the nearest known key is "${nearest(key, KEYS)}"`);
  }
  return { fields, warnings };
}

function toNumber(text: string): number | undefined {
  return /^[-+]?[\d.]+(e[-+]?\d+)?$/i.test(text) && Number.isFinite(Number(text)) ? Number(text) : undefined;
}

/** Navigation2 takes any whole number, or any of YAML 1.1's words for true and false. */
function toBoolean(text: string): boolean | undefined {
  if (/^[-+]?\d+(\.0*)?$/.test(text)) return Number(text) !== 0;
  if (/^(true|yes|y|on)$/i.test(text)) return true;
  return /^(false|no|n|off)$/i.test(text) ? false : undefined;
}

/** It changes only what is shown, so a bad one is no reason to refuse the map. Some savers write a yaw of nan. */
function readOrigin(found: unknown, warnings: string[]): number[] {
  if (found === undefined) return [0, 0];
  const [x, y, yaw] =
    Array.isArray(found) && found.length <= 3 ? found.map((item) => toNumber(String(item).trim())) : [];
  if (yaw) warnings.push(`origin: its yaw of ${yaw} is ignored, so metres run along the image's edges`);
  if (x !== undefined && y !== undefined) return [x, y];
  warnings.push(`origin: expected [x, y, yaw], found ${describeValue(found)}; [0, 0, 0] is used`);
  return [0, 0];
}

export function readRosYaml(bytes: Uint8Array): RosSettings {
  const { fields, warnings } = readFields(bytes);
  const read = <Value>(key: string, expected: string, parse: (text: string) => Value | undefined, absent?: Value) => {
    const found = fields.get(key);
    const value = typeof found === "string" ? parse(found.trim()) : found === undefined ? absent : undefined;
    if (value !== undefined) return value;
    throw new BuggyError("input", `${key}: expected ${expected}, found ${describeValue(found)}`);
  };
  const threshold = (key: string, usual: number) => {
    if (!fields.has(key)) warnings.push(`${key} is missing, so the usual ${usual} is used`);
    return read(key, `a number such as ${usual}`, toNumber, usual);
  };
  const positive = (text: string) => ((toNumber(text) ?? 0) > 0 ? Number(text) : undefined);
  const mode = (text: string) => ROS_MODES.find((name) => name === text.toLowerCase());
  return {
    image: read("image", "the name of the map's image file", (text) => text || undefined),
    resolution: read("resolution", "a number above 0, such as 0.05", positive),
    origin: readOrigin(fields.get("origin"), warnings),
    mode: read("mode", "trinary, scale or raw", mode, "trinary"),
    negate: read("negate", "0, 1, true, false, yes or no", toBoolean, false),
    freeThreshold: threshold("free_thresh", 0.196),
    occupiedThreshold: threshold("occupied_thresh", 0.65),
    warnings,
  };
}
