// Writes PNGs of every colour type, depth, filter and interlace, straight from the specification.
import { crc32, deflateSync } from "node:zlib";

export const CHANNELS = { 0: 1, 2: 3, 3: 1, 4: 2, 6: 4 };
const PASS_OF_PIXEL = ["16462646", "77777777", "56565656", "77777777", "36463646", "77777777", "56565656", "77777777"];

const uint32 = (value) => Buffer.from(value.toString(16).padStart(8, "0"), "hex");

export function chunk(type, data) {
  const body = Buffer.concat([Buffer.from(type), Buffer.from(data)]);
  return Buffer.concat([uint32(body.length - 4), body, uint32(crc32(body))]);
}

/** A file round a stream of filtered scanlines. */
export function wrapPng({ width, height, depth = 8, colourType = 0, interlaced = false, chunks = [] }, scanlines) {
  const header = [...uint32(width), ...uint32(height), depth, colourType, 0, 0, Number(interlaced)];
  const data = deflateSync(scanlines);
  const halves = [data.subarray(0, 3), data.subarray(3)].map((half) => chunk("IDAT", half));
  const signature = Buffer.from("89504e470d0a1a0a", "hex");
  return Buffer.concat([signature, chunk("IHDR", header), ...chunks, ...halves, chunk("IEND", [])]);
}

function pack(samples, depth) {
  const bits = samples.map((sample) => sample.toString(2).padStart(depth, "0")).join("");
  return bits.match(/.{1,8}/g).map((byte) => Number.parseInt(byte.padEnd(8, "0"), 2));
}

function predict(filter, left, up, corner) {
  const distance = (value) => Math.abs(left + up - corner - value);
  const paeth = [left, up, corner].sort((a, b) => distance(a) - distance(b))[0];
  return [0, left, up, (left + up) >> 1, paeth][filter];
}

/** `pixels[y][x]` is a list of samples. The scanlines take the five filters in turn. */
export function writePng(pixels, { depth = 8, colourType = 0, interlaced = false, chunks } = {}) {
  const stride = Math.ceil((CHANNELS[colourType] * depth) / 8);
  const scanlines = [];
  for (const pass of interlaced ? "1234567" : "1") {
    let above = [];
    for (const [y, row] of pixels.entries()) {
      const samples = row.filter((_, x) => !interlaced || PASS_OF_PIXEL[y % 8][x % 8] === pass).flat();
      if (samples.length === 0) continue;
      const line = pack(samples, depth);
      const filter = (scanlines.length + pixels.length) % 5;
      const guess = (i) => predict(filter, line[i - stride] ?? 0, above[i] ?? 0, above[i - stride] ?? 0);
      scanlines.push([filter, ...line.map((byte, i) => byte - guess(i))]);
      above = line;
    }
  }
  const header = { width: pixels[0].length, height: pixels.length, depth, colourType, interlaced, chunks };
  return wrapPng(header, Buffer.from(scanlines.flat()));
}
