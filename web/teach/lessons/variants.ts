// A question's seeded variants. The same seed gives everyone the same map, so a link can set one.
import type { Change, Lesson, Step } from "buggy-planner/lesson";
import { viewOf } from "buggy-planner/lesson";
import { seededDice } from "../../editing/generators.ts";

/** What lies on top of the step's setup in this variant. Variant 0 is the step as it is written. */
export function variantChanges(lesson: Lesson, { setup, question }: Step, seed: number): Change[] {
  if (!question?.vary || seed === 0) return [];
  const { oneOf, rocks, among } = question.vary;
  // In turn, so that the next variant always differs.
  const choice = oneOf.length > 0 ? oneOf[(seed - 1) % oneOf.length] : {};
  const { obstacles } = viewOf(lesson, setup, choice).scenario;
  const [dice, left] = [seededDice(seed), [...among]];
  const cells = Array.from({ length: rocks }, () => left.splice(dice(left.length), 1)[0]);
  return rocks > 0 ? [choice, { scenario: { obstacles: [...obstacles, { cells }] } }] : [choice];
}
