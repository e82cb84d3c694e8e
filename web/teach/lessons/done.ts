// When a task counts as done.
import { holds, parseComparison, type Task, type ValueOf } from "buggy-planner/lesson";

/** These settings are lists whose order is only that of the reader's clicks. */
const UNORDERED = ["rows", "columns", "layers", "wide"];

export function conditionsOf({ done, solution }: Task) {
  const { anyMap, settings, numbers } = done ?? { anyMap: false, settings: solution.settings ?? {}, numbers: [] };
  return { anyMap, settings, comparisons: numbers.map(parseComparison) };
}

/** All but the map's own part of the conditions. */
export function meetsConditions(task: Task, chosen: Record<string, string>, find: ValueOf): boolean {
  const { settings, comparisons } = conditionsOf(task);
  const isSet = ([key, wanted]: [string, string]) => {
    const plain = (value = "") => (UNORDERED.includes(key) ? value.split(".").sort().join(".") : value);
    const value = Object.hasOwn(chosen, key) ? chosen[key] : undefined;
    return wanted === "*" ? value !== undefined : plain(value) === plain(wanted);
  };
  return Object.entries(settings).every(isSet) && comparisons.every((comparison) => holds(comparison, find));
}
