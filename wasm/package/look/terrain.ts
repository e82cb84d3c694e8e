// The one name and the one tone of each terrain, for the map, its tools, the plots and their legends.
import { mixColors, type Palette, terrainColor } from "./palette.ts";

export interface TerrainRates {
  weight: number;
  energy: number;
}

const STEPS_PER_DOUBLING = 8;
const MOST_KEYS = 4;

// Tones run from the cheapest weight through plain ground to the dearest, as far as `terrainColor` tells them apart.
export const PLAIN_TONE = 2 * STEPS_PER_DOUBLING;
export const DEAREST_TONE = PLAIN_TONE + 3 * STEPS_PER_DOUBLING;
/** Weight 1, but an energy of its own. */
const ENERGY_TONE = DEAREST_TONE + 1;
export const TERRAIN_TONES = ENERGY_TONE + 1;

export function terrainTone({ weight, energy }: TerrainRates): number {
  if (weight === 1) return energy === 1 ? PLAIN_TONE : ENERGY_TONE;
  const steps = Math.max(1, Math.round(Math.abs(Math.log2(weight)) * STEPS_PER_DOUBLING));
  return Math.max(0, Math.min(DEAREST_TONE, PLAIN_TONE + Math.sign(weight - 1) * steps));
}

export function terrainToneColor(palette: Palette, tone: number): string {
  if (tone === ENERGY_TONE) return mixColors(palette.ground, palette.mover, 0.22);
  return terrainColor(palette, 2 ** ((tone - PLAIN_TONE) / STEPS_PER_DOUBLING));
}

/** Such as "Rough ×4": what a move over it costs, against plain ground. */
export function terrainName({ weight, energy }: TerrainRates): string {
  const times = (rate: number) => `×${Number(rate.toPrecision(4))}`;
  if (weight === 1) return energy === 1 ? "Plain" : `Energy ${times(energy)}`;
  return `${weight > 1 ? "Rough" : "Easy"} ${times(weight)}`;
}

/** A legend's keys, from the cheapest to the dearest. Of many terrains it has just those two. */
export function terrainKeys(patches: readonly TerrainRates[], palette: Palette): { label: string; color: string }[] {
  const shown = patches.filter((patch) => terrainTone(patch) !== PLAIN_TONE).sort((a, b) => a.weight - b.weight);
  const kinds = [...new Map(shown.map((patch) => [terrainName(patch), terrainTone(patch)]))];
  return (kinds.length > MOST_KEYS ? [kinds[0], kinds[kinds.length - 1]] : kinds).map(([label, tone]) => ({
    label,
    color: terrainToneColor(palette, tone),
  }));
}
