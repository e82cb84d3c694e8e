// What lies over the ground's tones: fog, or the shade of what is within reach or lost to a coarse block.
import { channelsOf, FOG_OPACITY, FOG_TONES, fogColors, mixColors, type Palette } from "buggy-planner/look";
import { isBare, isBlocked, TONE, toneColor } from "../state/ground/tones.ts";
import { BELIEVED_BLOCKED, knowledge, SEEN } from "../state/knowledge.ts";
import { survey } from "../state/survey.ts";
import type { Mask } from "../state/survey-job.ts";
import type { Projection } from "./projection.ts";

/** Numbered from 0 with no gaps. */
export const VEIL = { none: 0, reach: 1, coarse: 2, unseen: 3, believedFree: 4, believedBlocked: 5 } as const;
export type Veil = (typeof VEIL)[keyof typeof VEIL];

export function veiledColor(palette: Palette, tone: number, veil: Veil): string {
  const color = toneColor(palette, tone);
  switch (veil) {
    case VEIL.none:
      return color;
    case VEIL.reach:
      return isBare(tone) ? mixColors(color, palette.reachable, tone === TONE.plain ? 1 : 0.5) : color;
    case VEIL.coarse:
      return isBare(tone) ? mixColors(palette.ground, palette.obstacle, 0.25) : color;
    case VEIL.unseen:
      return mixColors(color, palette.fog, FOG_OPACITY);
    case VEIL.believedFree:
      return isBlocked(tone) ? veiledColor(palette, tone, VEIL.unseen) : color;
    case VEIL.believedBlocked:
      return isBlocked(tone) ? color : fogColors(palette)[FOG_TONES.remembered].slice(0, "#rrggbb".length);
  }
}

const pixelTables = new Map<string, Uint32Array>();

/** Each tone under that veil, as the four bytes of a pixel. */
export function pixelsOf(palette: Palette, veil: Veil): Uint32Array {
  const key = `${palette.theme} ${veil}`;
  const channels = (tone: number) => [...channelsOf(veiledColor(palette, tone, veil)), 255];
  const make = () => Uint8Array.from(Array.from({ length: TONE.justAdded + 1 }, (_, tone) => channels(tone)).flat());
  const table = pixelTables.get(key) ?? new Uint32Array(make().buffer);
  pixelTables.set(key, table);
  return table;
}

function marks(mask: Mask | null | undefined, x: number, y: number): boolean {
  if (!mask || x < mask.x || y < mask.y) return false;
  const column = Math.floor((x - mask.x) / mask.block);
  const at = Math.floor((y - mask.y) / mask.block) * mask.columns + column;
  return column < mask.columns && at < mask.marked.length && mask.marked[at] > 0;
}

/** The veil at each cell of the map's plane, or null where there is none at all. */
export function veilOver({ planeStart, columns }: Projection): ((x: number, y: number) => Veil) | null {
  const states = knowledge.value?.states;
  if (states) {
    return (x, y) => {
      const state = states[planeStart + y * columns + x];
      return state & BELIEVED_BLOCKED ? VEIL.believedBlocked : state & SEEN ? VEIL.believedFree : VEIL.unseen;
    };
  }
  const { reach, coarse } = survey.value ?? {};
  if (!reach && !coarse) return null;
  return (x, y) => (marks(coarse, x, y) ? VEIL.coarse : marks(reach, x, y) ? VEIL.reach : VEIL.none);
}
