import { batch, computed, effect, signal } from "@preact/signals";
import { errorText } from "buggy-planner/look";
import { WorkerClient } from "../workers/client.ts";
import { drawableRun } from "./journey.ts";
import { showNotice } from "./notices.ts";
import { frame } from "./run.ts";
import { slice } from "./slice.ts";
import { scenario, tick } from "./store.ts";
import type { Survey, SurveyRequest } from "./survey-job.ts";

// A worker apart from the planner's, so that a stroke shows at once however long its run takes.
const surveyor = new WorkerClient<SurveyRequest, Survey>("survey", { lateAnswers: true, patienceMs: 10_000 });

/** The map's ground, with the request that it answers. On a large map it can be a moment behind the state. */
export const survey = signal<(Survey & SurveyRequest) | null>(null);

const worldTick = computed(() => (scenario.value.events.length || scenario.value.movers.length ? tick.value : 0));
const strandedAt = computed(() =>
  drawableRun.value && frame.value?.status === "infeasible" ? frame.value.cell.join() : null,
);

const request = computed<SurveyRequest>(() => ({
  scenario: scenario.value,
  tick: worldTick.value,
  slice: slice.value,
  reachFrom: strandedAt.value?.split(",").map(Number),
}));
const answered = signal<SurveyRequest | null>(null);

export const hasSurveyed = computed(() => answered.value !== null);
export const surveyIsCurrent = computed(() => answered.value === request.value);

export function startSurveying(): void {
  effect(() => {
    const asked = request.value;
    const receive = (answer: Survey | null) => {
      if (!answer) return;
      batch(() => {
        survey.value = { ...asked, ...answer };
        answered.value = asked;
      });
    };
    const complain = (error: unknown) => {
      showNotice({ kind: "error", text: `The map could not be drawn: ${errorText(error)}` });
      batch(() => {
        survey.value = null;
        answered.value = asked;
      });
    };
    surveyor.request(asked).then(receive, complain);
  });
}
