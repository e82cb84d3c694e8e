// The picture under a frame's routes. Each pixel stands for a block of the x-y plane and all that lies behind it,
// so one rule draws a small map cell by cell, shrinks a large one, and projects three or more dimensions.
import type { Engine } from "../engine-types.ts";
import type { PackedFrame } from "../run.ts";
import type { Scenario } from "../scenario-schema.ts";
import { mixColors, type Palette, terrainColor } from "./palette.ts";

export type WorldSource = Pick<Engine, "world">;

const STEPS_PER_DOUBLING = 4;
const CHEAP_STEPS = 2 * STEPS_PER_DOUBLING;
const DEAR_STEPS = 3 * STEPS_PER_DOUBLING;
const SHADES = 6;

/** A pixel's value. Terrain lies on both sides of `ground`, and partly blocked pixels just below `obstacle`. */
export const TONES = {
  ground: CHEAP_STEPS,
  dearest: CHEAP_STEPS + DEAR_STEPS,
  obstacle: CHEAP_STEPS + DEAR_STEPS + SHADES,
  mover: CHEAP_STEPS + DEAR_STEPS + SHADES + 1,
  removed: CHEAP_STEPS + DEAR_STEPS + SHADES + 2,
  added: CHEAP_STEPS + DEAR_STEPS + SHADES + 3,
} as const;

/** The colour of each tone, in order. */
export function toneColors(palette: Palette): string[] {
  const terrain = Array.from({ length: TONES.dearest + 1 }, (_, tone) =>
    terrainColor(palette, 2 ** ((tone - TONES.ground) / STEPS_PER_DOUBLING)),
  );
  // The faintest shade is already plain to see, or a thin wall would vanish from a shrunken map.
  const shades = Array.from({ length: SHADES }, (_, shade) =>
    mixColors(palette.ground, palette.obstacle, 0.25 + (0.75 * shade) / (SHADES - 1)),
  );
  return [...terrain, ...shades, palette.mover, palette.removedObstacle, palette.newObstacle];
}

type Changes = Pick<PackedFrame, "tick" | "added" | "removed">;

export class Ground {
  readonly columns: number;
  readonly rows: number;
  /** The cells along x and along y that a pixel stands for. */
  readonly block: readonly [number, number];
  readonly #source: WorldSource;
  readonly #width: number;
  readonly #height: number;
  /** The scenario with only its movers left in it; null where it has none. */
  readonly #moversAlone: Scenario | null;
  readonly #cellCounts: Int32Array;
  readonly #blockedCounts: Int32Array;
  readonly #terrainTones: Uint8Array;
  readonly #frames: readonly Changes[];
  /** How many frames' changes `#blockedCounts` holds. */
  #applied = 0;

  /** `frames` may grow later. The picture is at most `maxSide` pixels along each axis. */
  constructor(source: WorldSource, scenario: Scenario, frames: readonly Changes[], maxSide: number) {
    const [width, height = 1] = scenario.grid.dimensions;
    const factor = Math.ceil(Math.max(width, height) / maxSide);
    // A long, thin grid keeps the detail of its short side.
    const along = (size: number) => Math.min(factor, Math.ceil((size * 6) / maxSide));
    this.block = [along(width), along(height)];
    this.columns = Math.ceil(width / this.block[0]);
    this.rows = Math.ceil(height / this.block[1]);
    this.#source = source;
    this.#width = width;
    this.#height = height;
    this.#frames = frames;
    this.#moversAlone = scenario.movers.length ? { ...scenario, obstacles: [], terrain: [], events: [] } : null;

    const { blocked, terrain } = source.world(scenario);
    const pixels = this.columns * this.rows;
    const doublings = [0, ...scenario.terrain.map(({ weight }) => Math.log2(weight))];
    const doublingSums = new Float64Array(pixels);
    const cellCounts = new Int32Array(pixels);
    const blockedCounts = new Int32Array(pixels);
    const columnOf = Int32Array.from({ length: width }, (_, x) => Math.floor(x / this.block[0]));
    for (let first = 0; first < blocked.length; first += width) {
      const firstPixel = this.#pixelOf(first);
      for (let x = 0; x < width; x++) {
        const pixel = firstPixel + columnOf[x];
        cellCounts[pixel]++;
        if (blocked[first + x]) blockedCounts[pixel]++;
        if (terrain) doublingSums[pixel] += doublings[terrain[first + x]];
      }
    }
    this.#cellCounts = cellCounts;
    this.#blockedCounts = blockedCounts;
    this.#terrainTones = Uint8Array.from(doublingSums, (sum, pixel) => terrainTone(sum / cellCounts[pixel]));
  }

  /** The tones at a frame, row by row from y = 0. */
  tonesAt(index: number): Uint8Array {
    this.#replayTo(index + 1);
    const frame = this.#frames[index];
    const tones = this.#restingTones();
    const moving = this.#moverCells(frame.tick);
    // A mover's own front and wake are no news.
    const wasMoving = frame.removed.length && index > 0 ? this.#moverCells(frame.tick - 1) : new Set();
    for (const cell of moving) tones[this.#pixelOf(cell)] = TONES.mover;
    for (const cell of frame.removed) if (!wasMoving.has(cell)) tones[this.#pixelOf(cell)] = TONES.removed;
    for (const cell of frame.added) if (!moving.has(cell)) tones[this.#pixelOf(cell)] = TONES.added;
    return tones;
  }

  /** The tones before any event or mover. */
  tonesBeforeRun(): Uint8Array {
    this.#replayTo(0);
    return this.#restingTones();
  }

  #restingTones(): Uint8Array {
    const tones = this.#terrainTones.slice();
    for (let pixel = 0; pixel < tones.length; pixel++) {
      const blocked = this.#blockedCounts[pixel];
      if (blocked) tones[pixel] = TONES.obstacle - SHADES + Math.ceil((SHADES * blocked) / this.#cellCounts[pixel]);
    }
    return tones;
  }

  #replayTo(count: number): void {
    while (this.#applied < count) this.#apply(this.#frames[this.#applied++], 1);
    while (this.#applied > count) this.#apply(this.#frames[--this.#applied], -1);
  }

  #apply({ added, removed }: Changes, sign: 1 | -1): void {
    for (const cell of added) this.#blockedCounts[this.#pixelOf(cell)] += sign;
    for (const cell of removed) this.#blockedCounts[this.#pixelOf(cell)] -= sign;
  }

  #moverCells(tick: number): Set<number> {
    const cells = new Set<number>();
    if (!this.#moversAlone) return cells;
    const { blocked } = this.#source.world(this.#moversAlone, tick);
    for (let cell = 0; cell < blocked.length; cell++) if (blocked[cell]) cells.add(cell);
    return cells;
  }

  #pixelOf(cell: number): number {
    const x = cell % this.#width;
    const y = ((cell - x) / this.#width) % this.#height;
    return Math.floor(x / this.block[0]) + this.columns * Math.floor(y / this.block[1]);
  }
}

function terrainTone(doublings: number): number {
  const steps = Math.sign(doublings) * Math.max(1, Math.round(Math.abs(doublings) * STEPS_PER_DOUBLING));
  return TONES.ground + Math.max(-CHEAP_STEPS, Math.min(DEAR_STEPS, steps));
}
