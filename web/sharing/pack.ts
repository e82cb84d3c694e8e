import type { Scenario } from "buggy-planner";
import { encodeLink } from "buggy-planner/link";

/** Up to here `#s=` is kept: it holds the very shapes, and older copies of the page open it. */
const LONGEST_PLAIN = 1000;

/** `#s=…`, or `#z=…` where that is longer than `longestPlain` and the compact form is shorter. */
export function pack(scenario: Scenario, longestPlain = LONGEST_PLAIN): string {
  const plain = encodeLink(scenario, { base: "" });
  if (plain.length <= longestPlain) return plain;
  const compact = encodeLink(scenario, { base: "", compact: true });
  return compact.length < plain.length ? compact : plain;
}
