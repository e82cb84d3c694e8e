// A lesson as a file's text, and packed into a link.
import { BuggyError } from "../errors.ts";
import { formatJson, packJson, unpackJson } from "../link/index.ts";
import { parseJson } from "../link/json.ts";
import { decodeText } from "../text.ts";
import { checkLesson } from "./lesson.ts";
import { LESSON_LIMITS, type Lesson } from "./schema.ts";

type CheckFurther = Parameters<typeof checkLesson>[1];

function checkLength(length: number, most = LESSON_LIMITS.length): void {
  if (length > most) throw new BuggyError("limit", "the lesson is longer than the limit of 1 MiB");
}

/** Reads a lesson file, in whatever Unicode encoding it was saved. */
export function parseLesson(textOrBytes: string | Uint8Array, checkFurther?: CheckFurther) {
  // UTF-32 takes four bytes for a character, and four for its mark.
  checkLength(textOrBytes.length, 4 * LESSON_LIMITS.length + 4);
  const decoded = decodeText(textOrBytes);
  checkLength(decoded.text.length);
  const { lesson, warnings } = checkLesson(parseJson(decoded.text), checkFurther);
  return { lesson, warnings: [...decoded.warnings, ...warnings] };
}

export function formatLesson(lesson: Lesson): string {
  const compact = JSON.stringify(lesson);
  const readable = `${formatJson(JSON.parse(compact)).trimEnd()}\n`;
  return readable.length > LESSON_LIMITS.length ? compact : readable;
}

/** The value of a link's `source` field. */
export function packLesson(lesson: Lesson): string {
  checkLength(JSON.stringify(lesson).length);
  return packJson(lesson);
}

export function unpackLesson(source: string, checkFurther?: CheckFurther) {
  checkLength(source.length, 2 * LESSON_LIMITS.length);
  const json = unpackJson(source);
  checkLength(JSON.stringify(json).length);
  return checkLesson(json, checkFurther);
}

/** A link that holds the whole lesson, and opens on its first step. With a `base` of `""` it is only its hash. */
export function lessonLink(lesson: Lesson, { base = "index.html" } = {}): string {
  return `${base.split("#")[0]}#v=lessons&lesson=${lesson.id}&source=${packLesson(lesson)}`;
}
