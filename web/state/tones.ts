// The ground as one byte a cell. A higher tone matters more, so a shrunken map keeps the highest of each block.
import { mixColors, type Palette, terrainColor } from "buggy-planner/look";

const STEPS_PER_DOUBLING = 8;
const TERRAIN_STEPS = 3 * STEPS_PER_DOUBLING;

export const TONE = {
  plain: 0,
  /** Weight 1, but an energy of its own. */
  energyOnly: 1,
  cheapest: 2,
  /** Between the cheap tones and the dear ones. */
  evenWeight: 2 + TERRAIN_STEPS,
  dearest: 2 + 2 * TERRAIN_STEPS,
  /** Added to any tone above. */
  reachable: 64,
  /** Free, but in a coarse block that is blocked. */
  coarseBlocked: 128,
  /** To be blocked by a later event. */
  coming: 129,
  justRemoved: 130,
  obstacle: 131,
  /** An obstacle that a later event removes. */
  leaving: 132,
  mover: 133,
  moverOnObstacle: 134,
  justAdded: 135,
} as const;

export interface ToneLevel {
  columns: number;
  rows: number;
  tones: Uint8Array;
}

export function terrainTone({ weight, energy }: { weight: number; energy: number }): number {
  if (weight === 1) return energy === 1 ? TONE.plain : TONE.energyOnly;
  const steps = Math.max(1, Math.round(Math.abs(Math.log2(weight)) * STEPS_PER_DOUBLING));
  return TONE.evenWeight + Math.sign(weight - 1) * Math.min(steps, TERRAIN_STEPS);
}

/** Whether an obstacle stood here before this tick, and still does. */
export function isOldObstacle(tone: number): boolean {
  return tone === TONE.obstacle || tone === TONE.leaving || tone === TONE.moverOnObstacle;
}

export function toneColor(palette: Palette, tone: number): string {
  switch (tone) {
    case TONE.plain:
      return palette.ground;
    case TONE.energyOnly:
      return mixColors(palette.ground, palette.smoothed, 0.16);
    case TONE.coarseBlocked:
      return mixColors(palette.ground, palette.obstacle, 0.25);
    case TONE.coming:
      return mixColors(palette.ground, palette.ghost, 0.25);
    case TONE.justRemoved:
      return palette.removedObstacle;
    case TONE.obstacle:
      return palette.obstacle;
    case TONE.leaving:
      return mixColors(palette.ground, palette.obstacle, 0.65);
    case TONE.mover:
    case TONE.moverOnObstacle:
      return palette.mover;
    case TONE.justAdded:
      return palette.newObstacle;
    case TONE.reachable:
      return palette.reachable;
  }
  if (tone > TONE.reachable) return mixColors(toneColor(palette, tone % TONE.reachable), palette.reachable, 0.5);
  return terrainColor(palette, 2 ** ((tone - TONE.evenWeight) / STEPS_PER_DOUBLING));
}

/** Halves a level along both axes. */
export function shrink({ columns, rows, tones }: ToneLevel): ToneLevel {
  const half = { columns: Math.ceil(columns / 2), rows: Math.ceil(rows / 2) };
  const shrunken = new Uint8Array(half.columns * half.rows);
  for (let y = 0; y < rows; y++) {
    const from = y * columns;
    const to = (y >> 1) * half.columns;
    for (let x = 0; x < columns; x++) {
      if (tones[from + x] > shrunken[to + (x >> 1)]) shrunken[to + (x >> 1)] = tones[from + x];
    }
  }
  return { ...half, tones: shrunken };
}
