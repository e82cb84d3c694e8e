import { useEffect, useMemo, useRef } from "preact/hooks";
import { Icon } from "../../controls/Icon.tsx";
import { scenarioHash } from "../../sharing/link-state.ts";
import { scenario, setSettings, setting } from "../../state/index.ts";
import { MapEcho } from "../parts/MapCopy.tsx";
import { Study } from "../parts/Study.tsx";
import { LESSONS, type Lesson, stateAt } from "./course.ts";
import { FIGURES } from "./figures.tsx";
import { goToStep } from "./travel.ts";

function Prose({ text }: { text: string }) {
  // A cell's coordinates stay on one line.
  const parts = text.replace(/(\[\d+,) /g, "$1\u00a0").split(/(\*\*.+?\*\*|\*.+?\*)/);
  return parts.map((part, i) => {
    if (part.startsWith("**")) return <strong key={i}>{part.slice(2, -2)}</strong>;
    return part.startsWith("*") ? <var key={i}>{part.slice(1, -1)}</var> : part;
  });
}

function Task({ lesson, step }: { lesson: Lesson; step: number }) {
  const { task, answer } = lesson.steps[step];
  const solved = useMemo(() => stateAt(lesson, step, true).scenario, [lesson, step]);
  // The answer's numbers are true of one scenario only, so an edit puts it away.
  const answered = setting("answer").value === "1" && scenarioHash(scenario.value) === scenarioHash(solved);
  return (
    <div class="task">
      <p>
        <strong>Try it.</strong> <Prose text={task} />
      </p>
      <button type="button" class="button" onClick={() => goToStep(lesson, step, !answered)}>
        {answered ? "Start over" : "Show me"}
      </button>
      <div class="answer" aria-live="polite">
        {answered && <Prose text={answer} />}
      </div>
    </div>
  );
}

export const showContents = (): void => setSettings({ lesson: undefined, step: undefined, answer: undefined });

function Onward({ lesson, step }: { lesson: Lesson; step: number }) {
  const nextStep = lesson.steps[step + 1];
  const nextLesson = LESSONS[LESSONS.indexOf(lesson) + 1];
  const go = () => (nextStep ? goToStep(lesson, step + 1) : nextLesson ? goToStep(nextLesson, 0) : showContents());
  return (
    <button type="button" class="button primary onward" onClick={go}>
      {nextStep ? `Next: ${nextStep.title}` : nextLesson ? `Next lesson: ${nextLesson.title}` : "Finish"}
    </button>
  );
}

export function LessonView({ lesson, step, takeFocus }: { lesson: Lesson; step: number; takeFocus: boolean }) {
  const { title, text, figures } = lesson.steps[step];
  const heading = useRef<HTMLHeadingElement>(null);
  useEffect(() => {
    const panel = heading.current?.closest(".panel-body");
    panel?.scrollTo({ top: 0 });
    // On a phone the lesson lies below the map, where someone who came by its link would not see it.
    const overhang = (panel?.getBoundingClientRect().bottom ?? 0) - innerHeight;
    if (overhang > 0) scrollBy({ top: overhang });
    if (takeFocus) heading.current?.focus({ preventScroll: true });
  }, [lesson, step]);

  return (
    <article class="teach lesson">
      <MapEcho />
      <nav class="row spread" aria-label="Lesson">
        <button type="button" class="button quiet back" onClick={showContents}>
          <Icon name="back" /> All lessons
        </button>
        <div class="segmented">
          {lesson.steps.map((other, index) => (
            <button
              key={other.title}
              type="button"
              aria-pressed={index === step}
              aria-label={`Step ${index + 1}: ${other.title}`}
              onClick={() => goToStep(lesson, index)}
            >
              {index + 1}
            </button>
          ))}
        </div>
      </nav>
      <h2 ref={heading} tabIndex={-1}>
        {title}
      </h2>
      <p class="prose">
        <Prose text={text} />
      </p>
      <Task lesson={lesson} step={step} />
      <Study key={`${lesson.id} ${step}`}>
        {figures.map((name) => {
          const Figure = FIGURES[name];
          return <Figure key={name} />;
        })}
      </Study>
      <Onward lesson={lesson} step={step} />
    </article>
  );
}
