// A JPEG's pixels, by jpeg-js.
import jpeg from "jpeg-js";
import { BuggyError } from "../errors.ts";
import type { Image } from "./image.ts";

/** The library takes about 21 bytes for each pixel. It checks both limits before it allocates. */
const MAX_MEGAPIXELS = 25;
const MAX_MEGABYTES = 600;

export function decodeJpeg(bytes: Uint8Array): Image {
  const options = {
    useTArray: true,
    formatAsRGBA: false,
    maxResolutionInMP: MAX_MEGAPIXELS,
    maxMemoryUsageInMB: MAX_MEGABYTES,
  } as const;
  try {
    const { width, height, data } = jpeg.decode(bytes, options);
    return { width, height, channels: 3, maximum: 255, samples: data };
  } catch (cause) {
    const { message } = cause as Error;
    if (!message.includes("limit exceeded"))
      throw new BuggyError("input", `the JPEG cannot be read: ${message}`, { cause });
    throw new BuggyError("limit", `the JPEG is larger than the limit of ${MAX_MEGAPIXELS} million pixels`, { cause });
  }
}

/** Whether its Exif orientation, in either byte order, asks viewers to turn or mirror it. */
export function isTurned(bytes: Uint8Array): boolean {
  const head = Array.from(bytes.subarray(0, 2048), (byte) => byte.toString(16).padStart(2, "0")).join("");
  return /457869660000.*(12010300010000000[2-8]|0112000300000001000[2-8])/.test(head);
}
