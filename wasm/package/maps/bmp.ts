// A BMP's pixels, by bmp-ts.
import { decode } from "bmp-ts";
import { BuggyError } from "../errors.ts";
import { type Image, MAX_SAMPLE_BYTES } from "./image.ts";

/** Offsets into the file. */
const AT = { fileSize: 2, headerSize: 14, width: 18, height: 22, depth: 28, compression: 30, masks: 54, alphaMask: 66 };
const PLAIN_MASKS: Record<number, number[] | undefined> = {
  16: [0x7c00, 0x3e0, 0x1f, 0],
  32: [0xff0000, 0xff00, 0xff, 0],
};

/** The library asks for Node's Buffer, of which it needs just this much. */
function decodeAnywhere(view: DataView): Uint8Array {
  const file = {
    length: view.byteLength,
    toString: () => "BM",
    readUInt8: (at: number) => view.getUint8(at),
    readUInt16LE: (at: number) => view.getUint16(at, true),
    readUInt32LE: (at: number) => view.getUint32(at, true),
  };
  const scope = globalThis as { Buffer?: unknown };
  const isLent = !scope.Buffer;
  if (isLent) scope.Buffer = { alloc: (size: number) => new Uint8Array(size) };
  try {
    return decode(file as unknown as Parameters<typeof decode>[0], { toRGBA: true }).data;
  } catch (cause) {
    const detail = cause instanceof RangeError ? "it is cut off" : (cause as Error).message;
    throw new BuggyError("input", `the BMP cannot be read: ${detail}`, { cause });
  } finally {
    if (isLent) delete scope.Buffer;
  }
}

/** `checkSize` throws to refuse an image before it is decoded. */
export function decodeBmp(bytes: Uint8Array, checkSize: (width: number, height: number) => void): Image {
  const view = new DataView(Uint8Array.from(bytes).buffer);
  if (bytes.length < AT.masks || view.getUint32(AT.fileSize, true) > bytes.length + 2) {
    throw new BuggyError("input", "the BMP cannot be read: it is cut off");
  }
  const headerSize = view.getUint32(AT.headerSize, true);
  if (headerSize < 40) throw new BuggyError("input", "this is a BMP in OS/2's form; save it as PNG");
  const [width, height] = [view.getInt32(AT.width, true), Math.abs(view.getInt32(AT.height, true))];
  checkSize(width, height);
  if (4 * width * height > MAX_SAMPLE_BYTES)
    throw new BuggyError("limit", "the BMP's pixels would take more than the limit of 170 MB");

  // The masks of a long header count only under bit-field compression, but the library always applies them.
  const plainMasks = PLAIN_MASKS[view.getUint16(AT.depth, true)];
  const hasMasks = headerSize >= 56 && bytes.length >= AT.alphaMask + 4;
  if (plainMasks && hasMasks && view.getUint32(AT.compression, true) === 0) {
    for (const [i, mask] of plainMasks.entries()) view.setUint32(AT.masks + 4 * i, mask, true);
  }
  const samples = decodeAnywhere(view);
  const hasAlpha = plainMasks && hasMasks && view.getUint32(AT.alphaMask, true) > 0xffff;
  if (!hasAlpha) for (let at = 3; at < samples.length; at += 4) samples[at] = 255;
  return { width, height, channels: 4, maximum: 255, samples };
}
