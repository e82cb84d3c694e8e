// The layer over the ground that shows where a buggy with short sight is wrong, or has no idea.
import type { PackedFrame } from "../run.ts";
import { FOG_OPACITY, mixColors, type Palette } from "./palette.ts";
import { Picture, type Pixels, type Rows } from "./picture.ts";

export type Sightings = Pick<PackedFrame, "added" | "removed" | "seen" | "believed">;

/** A pixel's value, from clear to wholly unknown. `remembered` is an obstacle that has gone since it was last seen. */
export const FOG_TONES = { clear: 0, unknown: 4, remembered: 5 } as const;

/** The colour of each of those, in order, as `#rrggbbaa`. */
export function fogColors(palette: Palette): string[] {
  const veils = Array.from({ length: FOG_TONES.unknown + 1 }, (_, tone) => {
    const alpha = Math.round((255 * FOG_OPACITY * tone) / FOG_TONES.unknown);
    return palette.fog + alpha.toString(16).padStart(2, "0");
  });
  return [...veils, `${mixColors(palette.ground, palette.obstacle, 0.6)}ff`];
}

// What is known of a cell, as bits.
const BLOCKED = 1;
const BELIEVED = 2;
const SEEN = 4;

const isUnknown = (state: number) => Number(!(state & SEEN) || (state & (BLOCKED | BELIEVED)) === BLOCKED);
const isRemembered = (state: number) => Number((state & (BLOCKED | BELIEVED)) === BELIEVED);

export class Fog {
  readonly #pixels: Pixels;
  readonly #states: Uint8Array;
  readonly #unknownCounts: Int32Array;
  readonly #rememberedCounts: Int32Array;
  readonly #picture: Picture;

  /** `blocked` is the true world before the run, of which nothing has been seen. */
  constructor(pixels: Pixels, blocked: Uint8Array) {
    this.#pixels = pixels;
    this.#states = blocked.map((state) => (state ? BLOCKED : 0));
    this.#unknownCounts = Int32Array.from({ length: pixels.count }, (_, pixel) => pixels.cellsIn(pixel));
    this.#rememberedCounts = new Int32Array(pixels.count);
    this.#picture = new Picture(pixels, () => FOG_TONES.unknown);
  }

  /** Applies a frame's changes, or takes them back. */
  toggle({ added, removed, seen, believed }: Sightings): void {
    for (const cells of [added, removed]) for (const cell of cells) this.#flip(cell, BLOCKED);
    for (const cells of [believed?.added, believed?.removed])
      for (const cell of cells ?? []) this.#flip(cell, BELIEVED);
    for (const cell of seen ?? []) this.#flip(cell, SEEN);
  }

  snapshot(): Rows {
    return this.#picture.snapshot();
  }

  #flip(cell: number, bit: number): void {
    const pixel = this.#pixels.of(cell);
    const [before, after] = [this.#states[cell], this.#states[cell] ^ bit];
    this.#states[cell] = after;
    this.#unknownCounts[pixel] += isUnknown(after) - isUnknown(before);
    this.#rememberedCounts[pixel] += isRemembered(after) - isRemembered(before);
    const veil = Math.round((FOG_TONES.unknown * this.#unknownCounts[pixel]) / this.#pixels.cellsIn(pixel));
    this.#picture.set(pixel, this.#rememberedCounts[pixel] ? FOG_TONES.remembered : veil);
  }
}
