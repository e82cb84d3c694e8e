import { packLesson, parseLesson } from "buggy-planner/lesson";
import { engine } from "../../state/engine.ts";
import { showNotice } from "../../state/notices.ts";
import { placeIn, stateAt } from "./place.ts";
import { visit } from "./travel.ts";

/** Opens a lesson file where a link's `settings` say, or at its start. A bad file throws and changes nothing. */
export function openLessonFile(bytes: Uint8Array, settings: Record<string, string> = {}): void {
  const { lesson, warnings } = parseLesson(bytes, engine.check);
  const { view, ...rest } = stateAt({ ...placeIn(lesson, settings), source: packLesson(lesson) });
  visit({ ...rest, view: { ...view, settings: { ...settings, ...view.settings } } });
  for (const warning of warnings) showNotice({ kind: "warning", text: `In the lesson, ${warning}` });
}
