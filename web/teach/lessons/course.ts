// The lessons, and the state of the page at each of their steps. tests/teach checks every number that they claim.
import { checkScenario } from "buggy-planner";
import type { StudioState } from "../../state/store.ts";

/** What a step, or its solution, changes. `scenario` holds whole top-level fields. */
interface Setup {
  scenario?: object;
  tick?: number;
  settings?: Record<string, string>;
}

export interface Step {
  title: string;
  /** `*x*` is a variable, and `**word**` a new term. */
  text: string;
  /** Names from figures.tsx. */
  figures: string[];
  setup?: Setup;
  task: string;
  solution: Setup;
  answer: string;
}

export interface Lesson {
  /** It appears in links, so it must not change. */
  id: string;
  title: string;
  summary: string;
  scenario: object;
  steps: Step[];
}

/** In the order of their files' names. */
export const LESSONS = Object.values(import.meta.glob<Lesson>("./*.json", { eager: true, import: "default" }));

export function scenarioName(lesson: Lesson): string {
  return `Lesson ${LESSONS.indexOf(lesson) + 1}: ${lesson.title}`;
}

/** `step` counts from 0 here, and from 1 in links. */
export function stateAt(lesson: Lesson, step: number, solved = false): StudioState {
  const { setup = {}, solution } = lesson.steps[step];
  const after = solved ? solution : {};
  const titles = { name: scenarioName(lesson), description: lesson.summary };
  const place = { lesson: lesson.id, step: `${step + 1}`, ...(solved && { answer: "1" }) };
  return {
    scenario: checkScenario({ ...lesson.scenario, ...titles, ...setup.scenario, ...after.scenario }).scenario,
    tick: after.tick ?? setup.tick ?? 0,
    view: { panel: "lessons", settings: { ...place, ...setup.settings, ...after.settings } },
  };
}
