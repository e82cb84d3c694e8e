// The script of every worker. Each job is a chunk of its own, so the first view loads none that it does not run.
import type { Handler } from "./workers/job.ts";
import { serve } from "./workers/serve.ts";

const JOBS = import.meta.glob<Handler<unknown, unknown, unknown>>("./**/*-job.ts", { import: "default" });

serve(async (name) => {
  const found = Object.keys(JOBS).filter((path) => path.endsWith(`/${name}-job.ts`));
  if (found.length !== 1) throw new Error(`${found.length} jobs are named ${name}`);
  return JOBS[found[0]]();
});
