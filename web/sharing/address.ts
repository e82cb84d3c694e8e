// Keeps the address and the autosave in step with the state, and opens the links that arrive.

import { effect } from "@preact/signals";
import { asSentence, errorText, titleOf } from "buggy-planner/look";
import { showNotice } from "../state/notices.ts";
import {
  currentState,
  drawing,
  FIRST_STATE,
  loadCount,
  loadScenario,
  restoreState,
  type StudioState,
} from "../state/store.ts";
import { type Draft, listDrafts, newDraftKey, saveDraft } from "./drafts.ts";
import { saveScenarioFile } from "./files.ts";
import { hashOf, isQuickToPack, packInBackground, scenarioHash, stateIn } from "./link-state.ts";

/** Safari refuses more than 100 changes of address in 30 seconds. */
const WRITE_EVERY_MS = 350;
/** Chromium drops an address of 2 MB. */
const LONGEST_ADDRESS = 1_500_000;
const UNWRITTEN_KEY = "buggy-planner.unwritten";

/** One scenario from its loading on. It gets a draft when it is first edited, unless it came from one. */
interface Work {
  load: number;
  loaded: StudioState["scenario"];
  latest: StudioState;
  /** As this tab last saw it. */
  draft?: Pick<Draft, "key" | "hash">;
}

let work: Work;
let writtenHash = "";
let warnedOfStorage = false;

function sameScenario(hash: string, otherHash: string): boolean {
  return hash.split("&")[0] === otherHash.split("&")[0];
}

function autosave(): void {
  const { latest, loaded } = work;
  if (latest.view.settings.embed) return;
  try {
    const drafts = listDrafts();
    if (!work.draft && isQuickToPack(loaded)) {
      work.draft = drafts.find(({ hash }) => sameScenario(hash, scenarioHash(loaded)));
    }
    if (!work.draft && latest.scenario === loaded) return;
    // If another tab has carried the same draft on, this one branches off.
    const own = drafts.find(({ key, hash }) => key === work.draft?.key && sameScenario(hash, work.draft.hash));
    const draft = { key: own?.key ?? newDraftKey(), name: titleOf(latest.scenario), hash: hashOf(latest) };
    saveDraft(draft);
    work.draft = draft;
  } catch (error) {
    if (warnedOfStorage) return;
    warnedOfStorage = true;
    const text = `Your work could not be saved in this browser (${errorText(error)}).`;
    showNotice({ kind: "warning", text, action: { label: "Save a file", run: saveScenarioFile } });
  }
}

function writeAddress(): void {
  const hash = hashOf(work.latest);
  // With no link in the address, a reload opens the autosave.
  history.replaceState(null, "", location.pathname + location.search + (hash.length > LONGEST_ADDRESS ? "" : hash));
  writtenHash = location.hash;
}

function followState(): void {
  let timer: ReturnType<typeof setTimeout> | undefined;
  let lastWrite = 0;
  const write = async () => {
    try {
      while (!isQuickToPack(work.latest.scenario)) await packInBackground(work.latest.scenario);
      autosave();
      // A link was pasted into the address just now, and is about to be opened.
      if (location.hash === writtenHash) writeAddress();
    } catch (error) {
      showNotice({ kind: "warning", text: `The address no longer holds this scenario: ${errorText(error)}` });
    }
    lastWrite = performance.now();
    timer = undefined;
  };
  effect(() => {
    const latest = currentState.value;
    if (work?.load !== loadCount.value) {
      if (timer !== undefined) autosave();
      work = { load: loadCount.value, loaded: latest.scenario, latest };
    }
    work.latest = latest;
    document.title = `${titleOf(latest.scenario)} · Buggy Planner`;
    if (!drawing.value && timer === undefined)
      timer = setTimeout(write, lastWrite + WRITE_EVERY_MS - performance.now());
  });

  // A reload asks for the address as it was, which may be an edit behind.
  addEventListener("pagehide", () => {
    if (timer === undefined) return;
    autosave();
    try {
      sessionStorage.setItem(UNWRITTEN_KEY, JSON.stringify([writtenHash, hashOf(work.latest)]));
    } catch {
      // Without storage, the address is all there is.
    }
  });
}

function hashToOpen(): string {
  try {
    const [stale, fresh] = JSON.parse(sessionStorage.getItem(UNWRITTEN_KEY) ?? "[]");
    sessionStorage.removeItem(UNWRITTEN_KEY);
    return stale === location.hash ? fresh : location.hash;
  } catch {
    return location.hash;
  }
}

/** Whether it opened. If not, the user has been told why and nothing has changed. */
function open(link: string, what: string, apply: (state: StudioState) => void): boolean {
  try {
    const { state, warnings } = stateIn(link);
    apply(state);
    for (const text of warnings) showNotice({ kind: "warning", text });
    return true;
  } catch (error) {
    const reason = errorText(error);
    const namesItself = reason.toLowerCase().startsWith(what.toLowerCase());
    showNotice({ kind: "error", text: asSentence(namesItself ? reason : `${what} could not be opened: ${reason}`) });
    return false;
  }
}

function load({ scenario, tick, view }: StudioState): void {
  loadScenario(scenario, { tick, ...view });
}

export function openLink(link: string): void {
  open(link, "The link", load);
}

export function openDraft(draft: Draft): void {
  open(draft.hash, "The saved work", load);
}

function openFirst(): void {
  const hash = hashToOpen();
  const [draft] = listDrafts();
  if (hash.length > 1 && open(hash, "The link", restoreState)) return;
  if (!draft || !open(draft.hash, "Your saved work", restoreState)) return;
  const action = { label: "Show the example", run: () => load(FIRST_STATE) };
  showNotice({ kind: "info", text: "This is where you left off.", action });
}

export function startAddress(): void {
  openFirst();
  writtenHash = location.hash;
  followState();
  addEventListener("hashchange", () => {
    writtenHash = location.hash;
    if (location.hash.length > 1 && open(location.hash, "The link", load)) return;
    writeAddress();
  });
}
