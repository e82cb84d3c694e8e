// The built-in lessons. They are files like anyone's, and tests/teach checks every number that they claim.
import { checkLesson, type Lesson } from "buggy-planner/lesson";
import chapters from "./chapters.json";

const files = import.meta.glob("./course/*.json", { eager: true, import: "default" });

export const CHAPTERS = chapters.map(({ title, lessons }) => ({
  title,
  lessons: lessons.map((id) => checkLesson(files[`./course/${id}.json`]).lesson),
}));

export const LESSONS: Lesson[] = CHAPTERS.flatMap(({ lessons }) => lessons);
