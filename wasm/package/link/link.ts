// A link is `index.html#s=<data>&t=<tick>`, where <data> is the scenario's JSON, raw-deflated, in base64url.
import { deflateSync, FlateErrorCode, Inflate } from "fflate";
import { BuggyError } from "../errors.ts";
import { checkScenario } from "../scenario.ts";
import type { Scenario, ScenarioInput } from "../scenario-schema.ts";
import { quote } from "../scenario-wording.ts";
import { MAX_JSON_LENGTH, parseJson } from "./json.ts";
import { withoutDefaults } from "./scenario-file.ts";

export interface LinkOptions {
  /** The page's address; `index.html` by default. With `""` the link is only its hash. */
  base?: string;
  tick?: number;
  /** Further state of the page, such as the open view. `s` and `t` are taken. */
  params?: Record<string, string>;
}

export interface DecodedLink {
  scenario: Scenario;
  warnings: string[];
  tick?: number;
  params: Record<string, string>;
}

/** Deflate expands at most 1,032-fold, so one slice adds at most about 4 MB before the limit is checked again. */
const SLICE = 4096;
const MAX_FIELDS = 100;
const MAX_LINES = 1_000_000;
/** What a sentence or a mail program puts after a link, and base64's padding. */
const TRAILERS = "=.,;:!?)]>\"'";

const cutOff = () => new BuggyError("input", "the link is cut off: copy all of it, or ask for the scenario as a file");
const damaged = (detail: string, cause?: unknown) =>
  new BuggyError("input", `the link is damaged: ${detail}; copy it again, or ask for the scenario as a file`, {
    cause,
  });
const tooLarge = () => new BuggyError("limit", "the link's scenario is larger than the limit of 32 MiB");

function toBase64Url(bytes: Uint8Array): string {
  let binary = "";
  for (let at = 0; at < bytes.length; at += SLICE) binary += String.fromCharCode(...bytes.subarray(at, at + SLICE));
  return btoa(binary).replaceAll("+", "-").replaceAll("/", "_").replaceAll("=", "");
}

function fromBase64Url(data: string): Uint8Array {
  if (data.includes("…") || data.includes("...")) throw cutOff();
  const stray = /[^\w-]/u.exec(data);
  if (stray) throw damaged(`its data holds the character ${quote(stray[0])}`);
  if (data.length % 4 === 1) throw cutOff();
  const binary = atob(data.replaceAll("-", "+").replaceAll("_", "/"));
  const bytes = new Uint8Array(binary.length);
  for (let at = 0; at < bytes.length; at++) bytes[at] = binary.charCodeAt(at);
  return bytes;
}

function inflateText(bytes: Uint8Array): string {
  if (bytes.length === 0) throw cutOff();
  const decoder = new TextDecoder("utf-8", { fatal: true });
  let text = "";
  let size = 0;
  const inflater = new Inflate((chunk, final) => {
    size += chunk.length;
    if (size > MAX_JSON_LENGTH) throw tooLarge();
    text += decoder.decode(chunk, { stream: !final });
  });
  try {
    for (let at = 0; at < bytes.length; at += SLICE) {
      inflater.push(bytes.subarray(at, at + SLICE), at + SLICE >= bytes.length);
    }
  } catch (error) {
    if (error instanceof BuggyError) throw error;
    if ((error as { code?: unknown }).code === FlateErrorCode.UnexpectedEOF) throw cutOff();
    throw damaged("its data does not unpack", error);
  }
  return text;
}

function unpackJson(data: string): unknown {
  const text = inflateText(fromBase64Url(data));
  try {
    return parseJson(text);
  } catch (error) {
    throw (error as BuggyError).code === "input" ? damaged("what it holds is not JSON", error) : error;
  }
}

function unwrapped(text: string): string {
  const pieces = text.split(/\s+/, MAX_LINES + 1);
  if (pieces.length > MAX_LINES) throw tooLarge();
  return pieces.join("");
}

function withoutTrailers(value: string): string {
  let end = value.length;
  while (end > 0 && TRAILERS.includes(value[end - 1])) end--;
  return value.slice(0, end);
}

export function encodeLink(scenario: ScenarioInput, { base = "index.html", tick, params }: LinkOptions = {}): string {
  if (tick !== undefined && !(Number.isSafeInteger(tick) && tick >= 0)) {
    throw new BuggyError("input", `tick: expected a whole number of at least 0, found ${tick}`);
  }
  const json = new TextEncoder().encode(JSON.stringify(withoutDefaults(scenario)));
  if (json.length > MAX_JSON_LENGTH) throw tooLarge();
  // The page encodes after every edit, and on a large map the best compression takes seconds.
  const fields = new URLSearchParams({ s: toBase64Url(deflateSync(json, { level: json.length < 100_000 ? 9 : 6 })) });
  if (tick !== undefined) fields.set("t", String(tick));
  for (const [key, value] of Object.entries(params ?? {})) {
    if (key === "s" || key === "t") throw new BuggyError("input", `params: the key "${key}" is the link's own`);
    fields.set(key, value);
  }
  return `${base.split("#")[0]}#${fields}`;
}

/** Reads a whole address or only its hash. It may have been wrapped over lines, or have a full stop after it. */
export function decodeLink(urlOrHash: string): DecodedLink {
  if (urlOrHash.length > 2 * MAX_JSON_LENGTH) throw tooLarge();
  const fields = urlOrHash.slice(urlOrHash.indexOf("#") + 1).split(/&(?:amp;)?/, MAX_FIELDS + 1);
  if (fields.length > MAX_FIELDS) throw damaged(`it has more than ${MAX_FIELDS} fields`);
  const { s, t, ...params } = Object.fromEntries(new URLSearchParams(unwrapped(fields.join("&"))));
  if (s === undefined) throw new BuggyError("input", 'the link holds no scenario: expected "#s=" in it');
  const link: DecodedLink = { ...checkScenario(unpackJson(unwrapped(withoutTrailers(s)))), params };
  if (t === undefined) return link;
  const tick = withoutTrailers(t);
  if (/^\d{1,15}$/.test(tick)) link.tick = Number(tick);
  else link.warnings.push(`the link's tick is ignored: expected a whole number, found ${quote(t)}`);
  return link;
}
