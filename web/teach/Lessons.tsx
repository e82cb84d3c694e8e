import { computed } from "@preact/signals";
import { useLayoutEffect, useRef } from "preact/hooks";
import { linkTo } from "../sharing/link-state.ts";
import { currentState, setting } from "../state/store.ts";
import { countIn } from "./lab/choices.ts";
import { LESSONS, stateAt } from "./lessons/course.ts";
import { LessonView } from "./lessons/LessonView.tsx";
import "./lessons/lessons.css";
import {
  cameByShortLink,
  completeShortLink,
  goToStep,
  isLessonName,
  ownWork,
  returnToOwnWork,
} from "./lessons/travel.ts";

const inLessonScenario = computed(() => isLessonName(currentState.value.scenario.name));
const shortLink = computed(() => cameByShortLink(currentState.value));

function WayBack() {
  if (!ownWork.value || !inLessonScenario.value) return null;
  return (
    <p class="way-back muted small">
      Your own scenario is kept.{" "}
      <button type="button" class="link-button clipped" onClick={returnToOwnWork}>
        Back to “{ownWork.value.name}”
      </button>
    </p>
  );
}

function Contents({ takeFocus }: { takeFocus: boolean }) {
  const heading = useRef<HTMLHeadingElement>(null);
  useLayoutEffect(() => void (takeFocus && heading.current?.focus({ preventScroll: true })), []);
  const unknown = setting("lesson").value;
  return (
    <div class="teach lesson">
      {unknown && <p class="callout warning">The link names a lesson, “{unknown}”, that this page does not have.</p>}
      <h2 ref={heading} tabIndex={-1}>
        A route is a linear program
      </h2>
      <p class="muted">
        Each lesson takes a few minutes, on a small map that you can paint. Your own scenario is kept.
      </p>
      <ol class="contents">
        {LESSONS.map((lesson) => (
          <li key={lesson.id}>
            <a
              href={linkTo(stateAt(lesson, 0))}
              onClick={(event) => {
                if (event.ctrlKey || event.metaKey || event.shiftKey) return;
                event.preventDefault();
                goToStep(lesson, 0);
              }}
            >
              <strong>{lesson.title}</strong> <span class="muted">{lesson.summary}</span>
            </a>
          </li>
        ))}
      </ol>
    </div>
  );
}

export default function Lessons() {
  const lesson = LESSONS.find(({ id }) => id === setting("lesson").value);
  const step = Math.max(1, Math.min(countIn("step") ?? 1, lesson?.steps.length ?? 1)) - 1;
  const incomplete = lesson !== undefined && shortLink.value;
  useLayoutEffect(() => void (incomplete && completeShortLink(lesson, step)), [incomplete]);
  // The button that leads to a page goes away with the last one, so the new page's heading takes the focus.
  const takeFocus = document.activeElement?.closest(".lesson") != null;
  if (incomplete) return null;
  return (
    <>
      {lesson ? <LessonView lesson={lesson} step={step} takeFocus={takeFocus} /> : <Contents takeFocus={takeFocus} />}
      <WayBack />
    </>
  );
}
