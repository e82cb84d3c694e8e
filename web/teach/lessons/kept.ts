import { type ReadonlySignal, signal } from "@preact/signals";

export interface Kept<Value> {
  current: ReadonlySignal<Value>;
  /** Returns whether the browser stored it. If not, it lasts until a reload. */
  update(change: (value: Value) => Value): boolean;
}

/** A value in the browser's storage. `read` is given whatever JSON was found there, and may throw. */
export function kept<Value>(
  area: "localStorage" | "sessionStorage",
  name: string,
  empty: Value,
  read: (stored: unknown) => Value,
): Kept<Value> {
  const key = `buggy-planner.${name}`;
  const load = () => {
    try {
      const text = window[area].getItem(key);
      return text === null ? empty : read(JSON.parse(text));
    } catch {
      return empty;
    }
  };
  const current = signal(load());
  // Another tab has changed it.
  addEventListener("storage", (event) => {
    if (event.key === key) current.value = load();
  });
  return {
    current,
    update(change) {
      current.value = change(current.peek());
      try {
        window[area].setItem(key, JSON.stringify(current.peek()));
        return true;
      } catch {
        return false;
      }
    },
  };
}
