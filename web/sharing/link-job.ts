import type { Scenario } from "buggy-planner";
import { encodeLink } from "buggy-planner/link";
import { defineJob } from "../workers/job.ts";

export default defineJob<Scenario, string>((scenario) => encodeLink(scenario, { base: "" }));
