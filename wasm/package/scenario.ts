import * as v from "valibot";
import { BuggyError } from "./errors.ts";
import {
  type Scenario,
  type SolverSettings,
  scenarioSchema,
  solverSchema,
  type Update,
  updateSchema,
} from "./scenario-schema.ts";

function check<Schema extends v.GenericSchema>(schema: Schema, input: unknown): v.InferOutput<Schema> {
  const result = v.safeParse(schema, input, { abortEarly: true });
  if (result.success) return result.output;
  throw new BuggyError("input", `${v.getDotPath(result.issues[0]) ?? "scenario"}: ${result.issues[0].message}`);
}

/** Checks a parsed JSON value and fills in the defaults. */
export function checkScenario(input: unknown): { scenario: Scenario; warnings: string[] } {
  return { scenario: check(scenarioSchema, input), warnings: [] };
}

/** Checks one report of a live feed. */
export function checkUpdate(input: unknown): { update: Update; warnings: string[] } {
  return { update: check(updateSchema, input), warnings: [] };
}

/** Checks solver settings, such as a scenario's with a caller's options laid over them. */
export function checkSolver(input: unknown): SolverSettings {
  return check(solverSchema, input);
}
