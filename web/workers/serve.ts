import type { FromWorker, ToWorker } from "./messages.ts";

export interface Job<Progress> {
  report(progress: Progress): void;
  /** Lets a cancellation in, and throws if there was one. A job that never pauses is cancelled by termination. */
  pause(): Promise<void>;
}

class Cancelled extends Error {}

/** A message is the one way to yield to the event loop that browsers do not delay. */
function nextTask(): Promise<void> {
  return new Promise((resolve) => {
    const { port1, port2 } = new MessageChannel();
    port1.onmessage = () => {
      port1.close();
      resolve();
    };
    port2.postMessage(null);
  });
}

/** The worker's half of a `WorkerClient`. Call it once, before any top-level `await`. */
export function serve<Request, Answer, Progress = never>(
  handle: (request: Request, job: Job<Progress>) => Answer | Promise<Answer>,
): void {
  const send = (message: FromWorker<Answer, Progress>) => self.postMessage(message);
  let cancelled = false;
  const job: Job<Progress> = {
    report: (progress) => send({ kind: "progress", progress }),
    async pause() {
      await nextTask();
      if (cancelled) throw new Cancelled();
    },
  };

  self.onmessage = async ({ data }: MessageEvent<ToWorker<Request>>) => {
    cancelled = data.kind === "cancel";
    if (data.kind === "cancel") return;
    try {
      send({ kind: "answer", answer: await handle(data.request, job) });
    } catch (error) {
      if (error instanceof Cancelled) return send({ kind: "cancelled" });
      const message = error instanceof Error ? error.message : String(error);
      // After a trap the module's memory cannot be trusted.
      send({ kind: "error", message, crashed: error instanceof WebAssembly.RuntimeError });
    }
  };
}
