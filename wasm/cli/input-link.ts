// A command's INPUT as a link. Here it may also be a lesson.
import { existsSync } from "node:fs";
import { loadEngine } from "../package/index.ts";
import { lessonLink, parseLesson } from "../package/lesson/index.ts";
import { encodeLink, isLessonFile, type LinkOptions } from "../package/link/index.ts";
import { titleOf } from "../package/look/wording.ts";
import { inFile } from "../package/maps/named-file.ts";
import { readFile } from "./files.ts";
import { type InputOptions, inputFromFile, readInput } from "./input.ts";
import { warn } from "./terminal.ts";

export type LinkingOptions = InputOptions & Pick<LinkOptions, "base" | "tick" | "compact">;

export async function linkOfInput(input: string, options: LinkingOptions): Promise<{ link: string; title: string }> {
  const { base, compact } = options;
  const engine = await loadEngine();
  const file = input === "-" || existsSync(input) ? await readFile(input) : undefined;
  if (file && isLessonFile(file.bytes)) {
    const { lesson, warnings } = inFile(file, () => parseLesson(file.bytes, engine.check));
    warn(warnings);
    return { link: lessonLink(lesson, { base }), title: lesson.title };
  }
  const { scenario, tick, params } = await (file
    ? inputFromFile(engine, file, options)
    : readInput(engine, input, options));
  warn(engine.check(scenario));
  return {
    link: encodeLink(scenario, { base, compact, params, tick: options.tick ?? tick }),
    title: titleOf(scenario),
  };
}
