// Into the lessons and out again, keeping the reader's own scenario safe.

import { batch, signal } from "@preact/signals";
import { titleOf } from "buggy-planner/look";
import { inspector } from "../../map/overlay.ts";
import { openLink } from "../../sharing/address.ts";
import { listDrafts } from "../../sharing/drafts.ts";
import { hashOf, scenarioHash } from "../../sharing/link-state.ts";
import {
  currentState,
  FIRST_STATE,
  loadCount,
  loadScenario,
  restoreState,
  type StudioState,
} from "../../state/store.ts";
import { chooseTool } from "../../state/tools.ts";
import { LESSONS, type Lesson, scenarioName, stateAt } from "./course.ts";

const STORAGE_KEY = "buggy-planner.before-lessons";

const MOST_LESSON_DRAFTS = 4;

interface Bookmark {
  name: string;
  hash: string;
}

function storedBookmark(): Bookmark | null {
  try {
    const { name, hash } = JSON.parse(sessionStorage.getItem(STORAGE_KEY) ?? "");
    return typeof name === "string" && typeof hash === "string" ? { name, hash } : null;
  } catch {
    return null;
  }
}

/** What was open before the lessons. Unlike undo, it outlasts a reload and any number of steps. */
export const ownWork = signal(storedBookmark());

export function isLessonName(name: string | undefined): boolean {
  return LESSONS.some((lesson) => scenarioName(lesson) === name);
}

/** Every step that is drawn on gets an autosave, and the whole course's worth would crowd out the reader's own. */
function dropOldLessonDrafts(): void {
  const drafts = listDrafts().filter(({ name }) => isLessonName(name));
  for (const { key } of drafts.slice(MOST_LESSON_DRAFTS)) localStorage.removeItem(key);
}

function bookmarkOwnWork(): void {
  const state = currentState.peek();
  if (isLessonName(state.scenario.name)) return;
  const { lesson: _, ...settings } = state.view.settings;
  ownWork.value = { name: titleOf(state.scenario), hash: hashOf({ ...state, view: { ...state.view, settings } }) };
  try {
    sessionStorage.setItem(STORAGE_KEY, JSON.stringify(ownWork.value));
  } catch {
    // Without storage the bookmark lasts until a reload.
  }
}

export function goToStep(lesson: Lesson, step: number, solved = false): void {
  const { scenario, tick, view } = stateAt(lesson, step, solved);
  bookmarkOwnWork();
  dropOldLessonDrafts();
  loadScenario(scenario, { tick, ...view });
  // A step with nothing to inspect asks for the brush, whatever was in hand before.
  const inspecting = inspector.peek() !== null;
  chooseTool("brush");
  if (inspecting) chooseTool("inspect");
}

export function returnToOwnWork(): void {
  if (ownWork.value) openLink(ownWork.value.hash);
}

/** A short link such as `#v=lessons&lesson=duals` holds no scenario, and so opens on the page's first one. */
export function cameByShortLink({ scenario }: StudioState): boolean {
  return scenario.name === FIRST_STATE.scenario.name && scenarioHash(scenario) === scenarioHash(FIRST_STATE.scenario);
}

/** It takes that scenario's place, so that one undo leads back to whatever was open before the link. */
export function completeShortLink(lesson: Lesson, step: number): void {
  const { view, ...rest } = stateAt(lesson, step);
  const settings = { ...view.settings, ...currentState.peek().view.settings, step: view.settings.step };
  batch(() => {
    restoreState({ ...rest, view: { ...view, settings } });
    loadCount.value = loadCount.peek() + 1;
  });
}
