// The difference between two JSON values. A report stores each frame's figure as a patch on the one before, so a
// long run stays small and the report needs no drawing rules of its own.

/**
 * `[value]` replaces; `[start, count, items]` splices an array; an object patches the named keys or indices.
 */
export type Patch = [unknown] | [number, number, unknown[]] | { [key: string]: Patch };

/** Undefined where the values are equal. */
export function patchBetween(before: unknown, after: unknown): Patch | undefined {
  if (before === after) return undefined;
  if (!isContainer(before) || !isContainer(after) || Array.isArray(before) !== Array.isArray(after)) return [after];
  if (Array.isArray(before) && Array.isArray(after) && !isContainer(after[0])) return spliceBetween(before, after);
  const keys = Object.keys(after);
  if (keys.length !== Object.keys(before).length || !keys.every((key) => key in before)) return [after];
  let patch: Record<string, Patch> | undefined;
  for (const key of keys) {
    const inner = patchBetween(before[key], after[key]);
    if (!inner) continue;
    patch ??= {};
    patch[key] = inner;
  }
  return patch;
}

function spliceBetween(before: unknown[], after: unknown[]): Patch | undefined {
  const shorter = Math.min(before.length, after.length);
  let head = 0;
  while (head < shorter && before[head] === after[head]) head++;
  if (head === before.length && head === after.length) return undefined;
  let tail = 0;
  while (head + tail < shorter && before[before.length - 1 - tail] === after[after.length - 1 - tail]) tail++;
  return [head, before.length - head - tail, after.slice(head, after.length - tail)];
}

function isContainer(value: unknown): value is Record<string, unknown> {
  return typeof value === "object" && value !== null;
}

/** The other half, as the source text that a report carries. It never changes `value`. */
export const APPLY_PATCH_SOURCE = `function applyPatch(value, patch) {
  if (Array.isArray(patch)) {
    if (patch.length === 1) return patch[0];
    const [start, count, items] = patch;
    return value.slice(0, start).concat(items, value.slice(start + count));
  }
  const copy = Array.isArray(value) ? [...value] : { ...value };
  for (const key in patch) copy[key] = applyPatch(value[key], patch[key]);
  return copy;
}`;
