// The lessons from elsewhere that were last opened here, so that the list of lessons leads back to them.
import type { Lesson } from "buggy-planner/lesson";
import { kept } from "./kept.ts";

export interface Shelved extends Pick<Lesson, "id" | "title" | "summary"> {
  source: string;
}

const MOST_KEPT = 12;
/** The browser's storage is shared with the reader's own work. */
const LONGEST_KEPT = 50_000;

const entryOf = ({ id, title, summary, source }: Shelved) => ({
  id: String(id),
  title: String(title),
  summary: String(summary),
  source: String(source),
});

const shelf = kept<Shelved[]>("localStorage", "lessons", [], (stored) => (stored as Shelved[]).map(entryOf));

export const shelved = shelf.current;

export function unshelve({ id, title }: Pick<Lesson, "id" | "title">): void {
  shelf.update((entries) => entries.filter((entry) => entry.id !== id || entry.title !== title));
}

/** A new version of a lesson takes the old one's place. */
export function shelve(lesson: Lesson, source: string): void {
  if (source.length > LONGEST_KEPT) return;
  unshelve(lesson);
  shelf.update((entries) => [entryOf({ ...lesson, source }), ...entries].slice(0, MOST_KEPT));
}
