import type { Scenario } from "buggy-planner";
import { inflateScenario } from "buggy-planner/maps";
import { defineJob } from "../workers/job.ts";

export interface InflateRequest {
  scenario: Scenario;
  radius: number;
}

export default defineJob<InflateRequest, Scenario>(({ scenario, radius }, { engine }) =>
  inflateScenario(engine, scenario, radius),
);
