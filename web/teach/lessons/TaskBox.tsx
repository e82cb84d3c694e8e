import { numbersCompared, numbersInProse, type Task, type ValueOf } from "buggy-planner/lesson";
import { useEffect, useMemo } from "preact/hooks";
import { loadCount, scenario, setting, tick } from "../../state/store.ts";
import { Answer } from "./Answer.tsx";
import { conditionsOf, meetsConditions } from "./done.ts";
import { LiveProse, Prose } from "./Prose.tsx";
import { type Place, stateAt } from "./place.ts";
import { recordProgress } from "./progress.ts";
import { sameWorld } from "./same-world.ts";
import { goTo } from "./travel.ts";
import { figureSettings, useNumbers } from "./use-numbers.ts";

/** While the task is done, `find` has the numbers for its answer. Those of an answer are true of that state only. */
function useVerdict(place: Place, task: Task): { find?: ValueOf; busy: boolean } {
  const { anyMap, comparisons } = conditionsOf(task);
  const solution = useMemo(() => stateAt({ ...place, solved: true }), [place]);
  const sameMap = useMemo(() => anyMap || sameWorld(scenario.value, solution.scenario), [scenario.value, solution]);
  const inPlace = sameMap && (anyMap || tick.value === solution.tick);
  const { find, fresh, busy } = useNumbers(
    inPlace ? [...comparisons.flatMap(numbersCompared), ...numbersInProse(task.answer)] : [],
  );
  // The last verdict stands while the next is worked out, so that the answer does not blink under a slider.
  const last = useMemo((): { find?: ValueOf } => ({}), [loadCount.value]);
  if (!inPlace || !(fresh || busy)) last.find = undefined;
  else if (fresh) last.find = find && meetsConditions(task, figureSettings.value, find) ? find : undefined;
  return { find: last.find, busy };
}

/** Something to do on the map or in a figure. It confirms itself; Show me does it too, but earns no tick. */
export function TaskBox({ place, task, edited }: { place: Place; task: Task; edited: boolean }) {
  const { find, busy } = useVerdict(place, task);
  const shown = setting("answer").value === "1";
  const earned = find !== undefined && !shown;
  useEffect(() => {
    if (earned) recordProgress(place.lesson, place.lesson.steps[place.step], "task");
  }, [earned]);
  return (
    <>
      <div class="task" aria-busy={busy}>
        <p>
          <strong>Try it.</strong> <LiveProse text={task.text} />
        </p>
        <div class="task-buttons">
          <button type="button" class="button" onClick={() => goTo({ ...place, solved: !find })}>
            {find ? "Start over" : "Show me"}
          </button>
          {!find && edited && (
            <button type="button" class="link-button small" onClick={() => goTo(place)}>
              Reset the map
            </button>
          )}
        </div>
      </div>
      <Answer>
        {find && (
          <>
            {!shown && <span class="badge optimal">✓ Done</span>} <Prose text={task.answer} find={find} />
          </>
        )}
      </Answer>
    </>
  );
}
