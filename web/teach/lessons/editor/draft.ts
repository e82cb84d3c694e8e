// The lesson that is being written. It is always a valid lesson, or null before its first step.
import { batch, signal } from "@preact/signals";
import { checkLesson, type Lesson, type LessonInput, packLesson } from "buggy-planner/lesson";
import { showNotice } from "../../../state/index.ts";
import { kept } from "../kept.ts";
import { shelve } from "../shelf.ts";
import { showContents } from "../travel.ts";
import { BLANK_FORM, form, setForm } from "./form.ts";

const stored = kept<Lesson | null>("localStorage", "lesson-draft", null, (json) => checkLesson(json).lesson);

export const draft = stored.current;

/** Whether the editor stands in for the list of lessons. */
export const writing = signal(false);

/** Throws, and changes nothing, if it is no valid lesson. */
export function setDraft(input: LessonInput | null): void {
  const lesson = input?.steps.length ? checkLesson(input).lesson : null;
  if (lesson) packLesson(lesson);
  if (stored.update(() => lesson)) return;
  showNotice({ kind: "warning", text: "This browser could not store your lesson. Save it as a file." });
}

/** For a change that loses something, or that moves steps from under the form. */
export function replaceDraft(lesson: Lesson | null, notice: string): void {
  const before = { lesson: draft.peek(), form: form.peek() };
  setDraft(lesson);
  if (before.form.index !== null) setForm(BLANK_FORM);
  const run = () => {
    setDraft(before.lesson);
    setForm(before.form);
  };
  if (before.lesson) showNotice({ kind: "info", text: notice, action: { label: "Undo", run } });
}

/** Another lesson that was being written moves to the list of lessons, from where it can be taken up again. */
export function editCopyOf(lesson: Lesson): void {
  const before = draft.peek();
  batch(() => {
    if (JSON.stringify(lesson) !== JSON.stringify(before)) {
      if (before) shelve(before, packLesson(before));
      replaceDraft(lesson, `“${before?.title}”, which you were writing, is now in the list of lessons.`);
    }
    writing.value = true;
    showContents();
  });
}
