import type { PackedFrame } from "buggy-planner";
import { counted, formatCost } from "buggy-planner/look";

/** Such as "27 ticks", "energy 41.50" and "2 waypoints". */
export function whatIsLeft({ left }: PackedFrame): string[] {
  return [
    left?.ticks !== undefined && counted(Math.max(0, left.ticks), "tick"),
    left?.energy !== undefined && `energy ${formatCost(left.energy)}`,
    Boolean(left?.waypoints.length) && counted(left?.waypoints.length ?? 0, "waypoint"),
  ].filter((part) => part !== false);
}
