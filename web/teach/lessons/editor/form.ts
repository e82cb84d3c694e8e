// What is typed for one step, and how it and a view of the page become that step.
import { signal } from "@preact/signals";
import { inLowestVersion } from "buggy-planner";
import { type Change, type FigureName, type Lesson, type Step, type StepView, viewOf } from "buggy-planner/lesson";
import { formatScenario } from "buggy-planner/link";
import { showNotice } from "../../../state/index.ts";

export const BLANK_FORM = {
  /** The step that is being revised, or null for a new one. */
  index: null as number | null,
  title: "",
  text: "",
  scene: "",
  figures: ["map"] as FigureName[],
  question: "",
  number: "flow.cost",
  explanation: "",
  reveals: [] as FigureName[],
  task: "",
  answer: "",
};

export type Form = typeof BLANK_FORM;

/** It outlives the editor, so that a look at another panel loses no words. */
export const form = signal(BLANK_FORM);

function formOf({ steps }: Lesson, index: number): Form {
  const { title, text, scene = "", figures, question, task } = steps[index];
  return {
    ...BLANK_FORM,
    ...{ index, title, text, scene, figures },
    ...(question && { question: question.text, number: question.number }),
    ...(question && { explanation: question.answer, reveals: question.reveals }),
    ...(task && { task: task.text, answer: task.answer }),
  };
}

/** Puts a step in the form. Words that were typed there and not saved can be had back. */
export function takeUp(lesson: Lesson, index: number): void {
  const before = form.peek();
  const saved = before.index === null ? { ...BLANK_FORM, figures: before.figures } : formOf(lesson, before.index);
  form.value = formOf(lesson, index);
  if (JSON.stringify(before) === JSON.stringify(saved)) return;
  const run = () => {
    form.value = before;
  };
  showNotice({ kind: "info", text: "What you had typed was not saved.", action: { label: "Bring it back", run } });
}

/** As a file has it, without the titles, which the lesson gives it. */
export function scenarioKeys({ scenario }: StepView): Record<string, unknown> {
  const { name: _name, description: _description, ...keys } = JSON.parse(formatScenario(inLowestVersion(scenario)));
  return keys;
}

function differences<Value>(from: Record<string, Value>, to: Record<string, Value>, gone: Value) {
  const changed = Object.keys({ ...from, ...to }).filter(
    (key) => JSON.stringify(from[key]) !== JSON.stringify(to[key]),
  );
  return changed.length > 0 ? Object.fromEntries(changed.map((key) => [key, to[key] ?? gone])) : undefined;
}

export function changeBetween(from: StepView, to: StepView): Change {
  return {
    scenario: differences(scenarioKeys(from), scenarioKeys(to), null),
    tick: from.tick === to.tick ? undefined : to.tick,
    settings: differences(from.settings, to.settings, ""),
  };
}

/** The views that a step records. One that is left out stays as `before` has it. */
export interface Recording {
  setup?: StepView;
  solution?: StepView;
}

/** What the form has no field for, such as variants, is kept from `before`. */
export function stepOf(lesson: Lesson, typed: Form, recording: Recording, before?: Step): Step {
  const setup = recording.setup ? changeBetween(viewOf(lesson), recording.setup) : (before?.setup ?? {});
  const solved = recording.solution
    ? { solution: changeBetween(viewOf(lesson, setup), recording.solution) }
    : before?.task;
  if (recording.solution && !Object.values(solved?.solution ?? {}).some((part) => part !== undefined)) {
    throw new Error("do the task first: this view is still the one that the step opens on");
  }
  if (typed.task.trim() && !solved) throw new Error("a task needs a solution: do it, and record that view");
  const { title, text, scene, figures, number, explanation, reveals, answer } = typed;
  return {
    title: title.trim() || `Step ${(typed.index ?? lesson.steps.length) + 1}`,
    text,
    scene: scene.trim() || undefined,
    figures,
    setup,
    task: typed.task.trim() && solved ? { ...solved, text: typed.task, answer } : undefined,
    question: typed.question.trim()
      ? { ...before?.question, text: typed.question, number, answer: explanation, reveals }
      : undefined,
  };
}
