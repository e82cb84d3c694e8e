import type { Scenario } from "buggy-planner";
import { encodeLink } from "buggy-planner/link";
import { serve } from "./serve.ts";

serve<Scenario, string>((scenario) => encodeLink(scenario, { base: "" }));
