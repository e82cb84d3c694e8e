// The ground as one byte a cell. A higher tone matters more, so a shrunken map keeps the highest of each block.
import type { Engine, Scenario } from "buggy-planner";
import { mixColors, type Palette, PLAIN_TONE, terrainTone, terrainToneColor } from "buggy-planner/look";

export const TONE = {
  plain: 0,
  /** The look's terrain tones follow from here. */
  terrain: 1,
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

/** The bits of `WorldView.blocked`. */
const OBSTACLE = 1;
const MOVER = 2;

export const isBlocked = (tone: number): boolean => tone >= TONE.obstacle;
export const isMover = (tone: number): boolean => tone === TONE.mover || tone === TONE.moverOnObstacle;
/** Whether nothing lies on the ground here, nor is about to. */
export const isBare = (tone: number): boolean => tone < TONE.coming;

/** Whether an obstacle stood here before this tick, and still does. */
export function isOldObstacle(tone: number): boolean {
  return tone === TONE.obstacle || tone === TONE.leaving || tone === TONE.moverOnObstacle;
}

export function toneColor(palette: Palette, tone: number): string {
  switch (tone) {
    case TONE.plain:
      return palette.ground;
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
    default:
      return terrainToneColor(palette, tone - TONE.terrain);
  }
}

export type ToneSource = Pick<Engine, "world" | "rasterize">;

/** Asks the engine what is in each cell at one tick. */
export function tonesOf(engine: ToneSource, scenario: Scenario, tick: number): Uint8Array {
  const { blocked, terrain } = engine.world(scenario, tick);
  const tones = new Uint8Array(blocked.length);
  if (terrain) {
    const patchTones = [PLAIN_TONE, ...scenario.terrain.map(terrainTone)].map((tone) =>
      tone === PLAIN_TONE ? TONE.plain : TONE.terrain + tone,
    );
    for (let i = 0; i < tones.length; i++) tones[i] = patchTones[terrain[i]];
  }

  const eventNow = scenario.events.some((event) => event.tick === tick);
  const before = eventNow ? engine.world(scenario, tick > 0 ? tick - 1 : undefined).blocked : blocked;
  for (let i = 0; i < tones.length; i++) {
    if (!(blocked[i] | before[i])) continue;
    const is = blocked[i] & OBSTACLE;
    const was = before[i] & OBSTACLE;
    if (is && !was) tones[i] = TONE.justAdded;
    else if (blocked[i] & MOVER) tones[i] = is ? TONE.moverOnObstacle : TONE.mover;
    else if (was) tones[i] = is ? TONE.obstacle : TONE.justRemoved;
  }

  const later = scenario.events.filter((event) => event.tick > tick);
  const laterCells = (side: "add" | "remove") => {
    const shapes = later.flatMap((event) => event[side]);
    return shapes.length > 0 ? engine.rasterize(scenario.grid.dimensions, shapes) : [];
  };
  for (const i of laterCells("add")) tones[i] = Math.max(tones[i], TONE.coming);
  for (const i of laterCells("remove")) if (tones[i] === TONE.obstacle) tones[i] = TONE.leaving;
  return tones;
}
