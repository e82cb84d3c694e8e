import type { Scenario } from "buggy-planner";
import { defineJob } from "../workers/job.ts";
import { pack } from "./pack.ts";

export default defineJob<Scenario, string>((scenario) => pack(scenario));
