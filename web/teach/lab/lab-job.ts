import type { Scenario } from "buggy-planner";
import { defineJob } from "../../workers/job.ts";
import { facts } from "../lessons/facts.ts";
import { Bench } from "./bench.ts";
import * as fleet from "./fleet-experiments.ts";
import * as flow from "./flow-experiments.ts";
import * as geometry from "./geometry-experiments.ts";
import * as integer from "./integer-experiments.ts";
import { matrix, randomPicks, tally, witness } from "./matrix-experiments.ts";
import * as rows from "./row-experiments.ts";

const EXPERIMENTS = { ...flow, ...integer, ...geometry, ...fleet, ...rows, facts, matrix, randomPicks, tally, witness };

export type Experiment = keyof typeof EXPERIMENTS;
export type OptionsOf<Name extends Experiment> =
  Parameters<(typeof EXPERIMENTS)[Name]> extends [Bench, infer Options] ? Options : Record<string, never>;
export type ResultOf<Name extends Experiment> = ReturnType<(typeof EXPERIMENTS)[Name]>;

/** A tick of a scenario. `key` is the same exactly when both are. */
export interface Subject {
  key: string;
  scenario: Scenario;
  tick: number;
}

export interface LabRequest {
  subject: Subject;
  name: Experiment;
  options: unknown;
}

let open: { key: string; bench: Bench } | undefined;

// The result is wrapped, since a bare null means "cancelled" to the client.
export default defineJob<LabRequest, { result: unknown }>(({ subject, name, options }, { engine }) => {
  if (open?.key !== subject.key) {
    open?.bench.lab.dispose();
    open = undefined;
    open = { key: subject.key, bench: new Bench(engine, subject.scenario, subject.tick) };
  }
  return { result: EXPERIMENTS[name](open.bench, options as never) };
});
