import type { Engine } from "buggy-planner";

export interface Job<Progress> {
  /** The worker's one engine. Other jobs use it before and after, so dispose of what you make. */
  engine: Engine;
  report(progress: Progress): void;
  /** Lets a cancellation in, and throws if there was one. A job that never pauses is cancelled by termination. */
  pause(): Promise<void>;
}

export type Handler<Request, Answer, Progress> = (request: Request, job: Job<Progress>) => Answer | Promise<Answer>;

/** The default export of a file `<name>-job.ts`, anywhere in web/. The page imports only types from such a file. */
export function defineJob<Request, Answer, Progress = never>(handle: Handler<Request, Answer, Progress>) {
  return handle;
}
