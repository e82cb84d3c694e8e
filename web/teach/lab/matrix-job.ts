// A typed matrix needs no map, so it has a job of its own.
import type { Unimodularity } from "buggy-planner";
import { defineJob } from "../../workers/job.ts";

export default defineJob<number[][], Unimodularity>((matrix, { engine }) => engine.checkUnimodular(matrix));
