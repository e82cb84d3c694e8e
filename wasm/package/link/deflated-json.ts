// A JSON value as UTF-8, raw-deflated, within the limits of json.ts.
import { deflateSync, FlateErrorCode, Inflate } from "fflate";
import { BuggyError } from "../errors.ts";
import { fromBase64Url, toBase64Url } from "./base64.ts";
import { cutOff, damaged, tooLarge } from "./faults.ts";
import { MAX_JSON_LENGTH, parseJson } from "./json.ts";

type Dictionary = { dictionary?: Uint8Array };

/** Deflate expands at most 1,032-fold, so one slice adds at most about 4 MB before the limit is checked again. */
const SLICE = 4096;

function inflateText(bytes: Uint8Array, options: Dictionary): string {
  if (bytes.length === 0) throw cutOff();
  const decoder = new TextDecoder("utf-8", { fatal: true });
  let text = "";
  let size = 0;
  const inflater = new Inflate(options, (chunk, final) => {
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

export function deflateJson(value: unknown, options: Dictionary = {}): Uint8Array {
  const json = new TextEncoder().encode(JSON.stringify(value));
  if (json.length > MAX_JSON_LENGTH) throw tooLarge();
  // The page encodes after every edit, and on a large map the best compression takes seconds.
  return deflateSync(json, { ...options, level: json.length < 100_000 ? 9 : 6 });
}

export function inflateJson(bytes: Uint8Array, options: Dictionary = {}): unknown {
  const text = inflateText(bytes, options);
  try {
    return parseJson(text);
  } catch (error) {
    throw (error as BuggyError).code === "input" ? damaged("what it holds is not JSON", error) : error;
  }
}

/** Any JSON value as text for a link, in the way that `#s=` holds a scenario. */
export function packJson(value: unknown): string {
  return toBase64Url(deflateJson(value));
}

export function unpackJson(data: string): unknown {
  return inflateJson(fromBase64Url(data));
}
