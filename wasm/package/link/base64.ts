import { quote } from "../scenario-wording.ts";
import { cutOff, damaged } from "./faults.ts";

/** Few enough to pass as arguments. */
const SLICE = 4096;

export function toBase64Url(bytes: Uint8Array): string {
  let binary = "";
  for (let at = 0; at < bytes.length; at += SLICE) binary += String.fromCharCode(...bytes.subarray(at, at + SLICE));
  return btoa(binary).replaceAll("+", "-").replaceAll("/", "_").replaceAll("=", "");
}

export function fromBase64Url(data: string): Uint8Array<ArrayBuffer> {
  if (data.includes("…") || data.includes("...")) throw cutOff();
  const stray = /[^\w-]/u.exec(data);
  if (stray) throw damaged(`its data holds the character ${quote(stray[0])}`);
  if (data.length % 4 === 1) throw cutOff();
  const binary = atob(data.replaceAll("-", "+").replaceAll("_", "/"));
  const bytes = new Uint8Array(binary.length);
  for (let at = 0; at < bytes.length; at++) bytes[at] = binary.charCodeAt(at);
  return bytes;
}
