// The picture under a frame's routes. It is made once from the world, and moved from tick to tick by the frames' changes.
import type { Engine } from "../engine-types.ts";
import type { Scenario } from "../scenario-schema.ts";
import { Fog, type Sightings } from "./fog.ts";
import { mixColors, type Palette } from "./palette.ts";
import { Picture, Pixels, type Rows } from "./picture.ts";
import { DEAREST_TONE, PLAIN_TONE, TERRAIN_TONES, terrainTone, terrainToneColor } from "./terrain.ts";

/** An engine. With `world` alone, each frame that has a mover costs a pass over the whole grid. */
export type WorldSource = Pick<Engine, "world"> & Partial<Pick<Engine, "moverCells">>;

const SHADES = 6;
const SOLID = TERRAIN_TONES - 1 + SHADES;

/** A pixel's value. Terrain lies on both sides of `ground`, and partly blocked pixels just below `obstacle`. */
export const TONES = {
  ground: PLAIN_TONE,
  dearest: DEAREST_TONE,
  obstacle: SOLID,
  mover: SOLID + 1,
  removed: SOLID + 2,
  added: SOLID + 3,
} as const;

/** The colour of each tone, in order. */
export function toneColors(palette: Palette): string[] {
  const terrain = Array.from({ length: TERRAIN_TONES }, (_, tone) => terrainToneColor(palette, tone));
  // The faintest shade is already plain to see, or a thin wall would vanish from a shrunken map.
  const shades = Array.from({ length: SHADES }, (_, shade) =>
    mixColors(palette.ground, palette.obstacle, 0.25 + (0.75 * shade) / (SHADES - 1)),
  );
  return [...terrain, ...shades, palette.mover, palette.removedObstacle, palette.newObstacle];
}

type Changes = Sightings & { tick: number };

export class Ground {
  readonly columns: number;
  readonly rows: number;
  /** The cells along x and along y that a pixel stands for. */
  readonly block: readonly [number, number];
  readonly #source: WorldSource;
  readonly #scenario: Scenario;
  /** The scenario with only its movers left in it, which is quick to hand to the engine. */
  readonly #moversAlone: Scenario;
  readonly #frames: readonly Changes[];
  readonly #pixels: Pixels;
  readonly #blockedCounts: Int32Array;
  readonly #terrainTones: Uint8Array;
  readonly #picture: Picture;
  readonly #fog: Fog | null;
  /** How many ticks' changes the picture holds. */
  #applied = 0;
  /** The pixels that show a mover or the news of one tick. */
  #marked: number[] = [];
  #pastTheEnd?: Changes;

  /** `frames` may grow later. The picture is at most `maxSide` pixels along each axis. */
  constructor(source: WorldSource, scenario: Scenario, frames: readonly Changes[], maxSide: number) {
    const pixels = new Pixels(scenario.grid.dimensions, maxSide);
    this.columns = pixels.columns;
    this.rows = pixels.rows;
    this.block = pixels.block;
    this.#pixels = pixels;
    this.#source = source;
    this.#scenario = scenario;
    this.#moversAlone = { ...scenario, obstacles: [], terrain: [], events: [] };
    this.#frames = frames;

    const { blocked, terrain } = source.world(scenario);
    const blockedCounts = new Int32Array(pixels.count);
    for (let cell = 0; cell < blocked.length; cell++) if (blocked[cell]) blockedCounts[pixels.of(cell)]++;
    this.#blockedCounts = blockedCounts;
    this.#terrainTones = terrainTones(pixels, scenario.terrain, terrain);
    this.#picture = new Picture(pixels, (pixel) => this.#restingTone(pixel));
    this.#fog = scenario.sight?.range === undefined ? null : new Fog(pixels, blocked);
  }

  /** The tones at a tick, row by row from y = 0. The tick after the last frame's is the arrival's. */
  tonesAt(tick: number): Uint8Array {
    this.#show(tick);
    return this.#picture.values.slice();
  }

  /** The tones before any event or mover. */
  tonesBeforeRun(): Uint8Array {
    this.#replayTo(0);
    return this.#picture.values.slice();
  }

  layersAt(tick: number): { tones: Uint8Array; toneRows: Rows; fogRows: Rows | null } {
    return { tones: this.tonesAt(tick), toneRows: this.#picture.snapshot(), fogRows: this.#fog?.snapshot() ?? null };
  }

  #show(tick: number): void {
    this.#replayTo(tick + 1);
    const { added, removed } = this.#changesAt(tick);
    const moving = this.#moverCells(tick);
    // A mover's own front and wake are no news.
    const wasMoving = removed.length && tick > 0 ? this.#moverCells(tick - 1) : new Set();
    for (const cell of moving) this.#mark(cell, TONES.mover);
    for (const cell of removed) if (!wasMoving.has(cell)) this.#mark(cell, TONES.removed);
    for (const cell of added) if (!moving.has(cell)) this.#mark(cell, TONES.added);
  }

  #mark(cell: number, tone: number): void {
    const pixel = this.#pixels.of(cell);
    this.#picture.set(pixel, tone);
    this.#marked.push(pixel);
  }

  #restingTone(pixel: number): number {
    const blocked = this.#blockedCounts[pixel];
    if (!blocked) return this.#terrainTones[pixel];
    return SOLID - SHADES + Math.ceil((SHADES * blocked) / this.#pixels.cellsIn(pixel));
  }

  #replayTo(count: number): void {
    for (const pixel of this.#marked) this.#picture.set(pixel, this.#restingTone(pixel));
    this.#marked = [];
    while (this.#applied < count) this.#apply(this.#changesAt(this.#applied++), 1);
    while (this.#applied > count) this.#apply(this.#changesAt(--this.#applied), -1);
  }

  #apply(changes: Changes, sign: 1 | -1): void {
    const count = (cell: number, step: number) => {
      const pixel = this.#pixels.of(cell);
      this.#blockedCounts[pixel] += step;
      this.#picture.set(pixel, this.#restingTone(pixel));
    };
    for (const cell of changes.added) count(cell, sign);
    for (const cell of changes.removed) count(cell, -sign);
    this.#fog?.toggle(changes);
  }

  #changesAt(tick: number): Changes {
    if (tick < this.#frames.length) return this.#frames[tick];
    if (this.#pastTheEnd?.tick !== tick) this.#pastTheEnd = changesOfWorld(this.#source, this.#scenario, tick);
    return this.#pastTheEnd;
  }

  #moverCells(tick: number): Set<number> {
    const [source, scenario] = [this.#source, this.#moversAlone];
    if (scenario.movers.length === 0) return new Set();
    if (source.moverCells) return new Set(source.moverCells(scenario, tick));
    const { blocked } = source.world(scenario, tick);
    const cells = new Set<number>();
    for (let cell = 0; cell < blocked.length; cell++) if (blocked[cell]) cells.add(cell);
    return cells;
  }
}

/** A pixel over several terrains has the geometric mean of their weights. */
function terrainTones(pixels: Pixels, patches: Scenario["terrain"], layer: Uint16Array | null): Uint8Array {
  if (!layer) return new Uint8Array(pixels.count).fill(PLAIN_TONE);
  const doublings = patches.map(({ weight }) => Math.log2(weight));
  const sums = new Float64Array(pixels.count);
  const energies = new Float64Array(pixels.count).fill(1);
  for (let cell = 0; cell < layer.length; cell++) {
    if (!layer[cell]) continue;
    const [pixel, patch] = [pixels.of(cell), layer[cell] - 1];
    sums[pixel] += doublings[patch];
    if (patches[patch].energy !== 1) energies[pixel] = patches[patch].energy;
  }
  return Uint8Array.from(sums, (sum, pixel) =>
    terrainTone({ weight: 2 ** (sum / pixels.cellsIn(pixel)), energy: energies[pixel] }),
  );
}

/** For a tick that has no frame to tell them. */
function changesOfWorld(source: WorldSource, scenario: Scenario, tick: number): Changes {
  const [added, removed]: number[][] = [[], []];
  if (scenario.movers.length > 0 || scenario.events.some((event) => event.tick === tick)) {
    const before = source.world(scenario, tick > 0 ? tick - 1 : undefined).blocked;
    const now = source.world(scenario, tick).blocked;
    for (let cell = 0; cell < now.length; cell++) {
      if (!now[cell] !== !before[cell]) (now[cell] ? added : removed).push(cell);
    }
  }
  return { tick, added: Int32Array.from(added), removed: Int32Array.from(removed) };
}
