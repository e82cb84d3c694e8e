import type { Scenario } from "../scenario-schema.ts";

type Patch = Scenario["terrain"][number];

const OCCUPIED = 100;
/** A scenario holds each run of equal cells as arrays, at about 100 bytes for each corner. */
const MAX_TERRAIN_CORNERS = 1_800_000;

/** A patch for each occupancy from 1 to 99 that occurs; or null where that would take too many shapes. */
export function terrainOf(occupancies: Uint8Array, width: number): Patch[] | null {
  const levels = new Map<number, { cells: number[][]; boxes: Patch["shapes"] }>();
  let corners = 0;
  for (let first = 0; first < occupancies.length; first++) {
    const occupancy = occupancies[first];
    if (occupancy === 0 || occupancy >= OCCUPIED) continue;
    const [x, y] = [first % width, Math.floor(first / width)];
    let length = 1;
    while (x + length < width && occupancies[first + length] === occupancy) length++;
    first += length - 1;

    corners += length > 1 ? 2 : 1;
    if (corners > MAX_TERRAIN_CORNERS) return null;
    const level = levels.get(occupancy) ?? { cells: [], boxes: [] };
    levels.set(occupancy, level);
    const end = [x + length - 1, y];
    if (length === 1) level.cells.push(end);
    else level.boxes.push({ box: [[x, y], end] });
  }
  return [...levels]
    .sort(([a], [b]) => a - b)
    .map(([occupancy, { cells, boxes }]) => ({
      // 1 + occupancy / 25, in one division so that it prints short.
      weight: (25 + occupancy) / 25,
      energy: 1,
      shapes: cells.length > 0 ? [{ cells }, ...boxes] : boxes,
    }));
}
