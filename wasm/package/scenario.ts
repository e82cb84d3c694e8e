import * as v from "valibot";
import { BuggyError } from "./errors.ts";
import {
  MAX_AXES,
  type Scenario,
  type SolverSettings,
  schemasFor,
  solverSchema,
  type Update,
  VERSION,
  VERSION_2_KEYS,
} from "./scenario-schema.ts";
import { forEachObject } from "./scenario-walk.ts";
import { describeValue, fieldName, nearest, type Path, quote } from "./scenario-wording.ts";

const MOST_WARNINGS = 20;

/** Names a place in the value, for a message. */
type Namer = (path: Path) => string;

function explain(issue: v.BaseIssue<unknown>, name: Namer): string {
  const path = (issue.path ?? []).map((step) => step.key as string | number);
  const last = issue.path?.at(-1);
  if (last?.origin !== "key") return `${name(path)}: expected ${issue.message}, found ${describeValue(issue.input)}`;
  const parent = describeValue(last.input);
  if (Array.isArray(last.input)) return `${name(path.slice(0, -1))}: expected an object, found ${parent}`;
  const misspelt = Object.keys(last.input as object).find((key) => isSpelledLike(key, String(last.key)));
  return `${name(path)}: required, but missing${misspelt ? ` (found ${quote(misspelt)})` : ` from ${parent}`}`;
}

function isSpelledLike(typed: string, key: string): boolean {
  const letters = (word: string) => [...word.trim().toLowerCase()].sort().join("");
  return typed.length < 40 && (letters(typed) === letters(key) || typed.toLowerCase().startsWith(key.slice(0, 3)));
}

function check<Schema extends v.GenericSchema>(schema: Schema, input: unknown, name: Namer) {
  const result = v.safeParse(schema, input, { abortEarly: true });
  if (!result.success) throw new BuggyError("input", explain(result.issues[0], name));

  const warnings: string[] = [];
  let unknownKeys = 0;
  forEachObject(schema, input, (object, entries, path) => {
    // To the schema, a list is an object whose optional keys are all absent.
    if (Array.isArray(object)) {
      throw new BuggyError("input", `${name(path)}: expected an object, found ${describeValue(object)}`);
    }
    for (const key in object) {
      if (Object.hasOwn(entries, key) || ++unknownKeys > MOST_WARNINGS) continue;
      const isNewer = "version" in entries && (VERSION_2_KEYS as readonly string[]).includes(key);
      const advice = isNewer
        ? 'raise "version" to 2 to use it'
        : `the nearest known key is "${nearest(key, Object.keys(entries))}"`;
      warnings.push(`${name(path)}: the unknown key ${quote(key)} is ignored; ${advice}`);
    }
  });
  if (unknownKeys > MOST_WARNINGS) warnings.push(`${unknownKeys - MOST_WARNINGS} more unknown keys are ignored`);
  return { output: result.output, warnings };
}

/** Checks a parsed JSON value and fills in the defaults. The result shares the input's cells rather than copy them. */
export function checkScenario(input: unknown): { scenario: Scenario; warnings: string[] } {
  const { version, grid } = (input ?? {}) as { version?: unknown; grid?: { dimensions?: unknown } };
  if (Number.isInteger(version) && (version as number) > VERSION) {
    const refusal = `this scenario is version ${version}, and this release reads up to version ${VERSION}`;
    throw new BuggyError("input", `version: ${refusal}; open it with a newer release`);
  }
  const sizes = grid?.dimensions;
  const axes = Array.isArray(sizes) && sizes.length <= MAX_AXES ? sizes.length : undefined;
  const schema = schemasFor(axes)[version === 1 ? "scenarioVersion1" : "scenario"];
  const { output, warnings } = check(schema, input, (path) => fieldName(path) || "scenario");
  return { scenario: output, warnings };
}

/**
 * A copy in the lowest version that can say it, so that older releases open all that they can run. Call it after
 * setting or clearing `sight`, `fleet` or `whenCutOff`. An empty fleet and `whenCutOff: "wait"` are left out.
 */
export function inLowestVersion(scenario: Scenario): Scenario {
  const copy = { ...scenario };
  if (!copy.fleet?.starts.length && !copy.fleet?.goals.length) delete copy.fleet;
  if (copy.whenCutOff !== "approach") delete copy.whenCutOff;
  if (!copy.sight) delete copy.sight;
  copy.version = VERSION_2_KEYS.some((key) => key in copy) ? 2 : 1;
  return copy;
}

/** Checks one report of a live feed. With `axes`, each of its cells must have that many coordinates. */
export function checkUpdate(input: unknown, axes?: number): { update: Update; warnings: string[] } {
  const { output, warnings } = check(schemasFor(axes).update, input, (path) => fieldName(path) || "update");
  return { update: output, warnings };
}

/** Checks solver settings, such as a scenario's with a caller's options laid over them. Other keys are dropped. */
export function checkSolver(input: unknown): SolverSettings {
  const result = v.safeParse(solverSchema, input, { abortEarly: true });
  if (result.success) return result.output;
  throw new BuggyError(
    "input",
    explain(result.issues[0], (path) => fieldName(["solver", ...path])),
  );
}
