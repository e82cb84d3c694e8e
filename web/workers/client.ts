import type { FromWorker } from "./messages.ts";
import { borrow, giveBack, type PooledWorker } from "./pool.ts";

export interface ClientOptions {
  /** How long an overtaken job may go on after the newest request, before its worker is terminated. */
  patienceMs?: number;
  /** Still deliver what an overtaken job reports or answers, so that a stream of requests shows something. */
  lateAnswers?: boolean;
}

interface Ticket<Request, Answer, Progress> {
  request: Request;
  onProgress?: (progress: Progress) => void;
  resolve(answer: Answer | null): void;
  reject(error: Error): void;
  overtaken: boolean;
  retried: boolean;
}

/**
 * Runs the job of `web/…/<name>-job.ts` on a worker of the pool. The newest request wins, and a worker that dies is
 * replaced. Two clients never wait for each other.
 *
 *     const client = new WorkerClient<Question, Answer>("name");
 *     const answer = await client.request(question); // null if a newer request overtook it
 */
export class WorkerClient<Request, Answer, Progress = never> {
  readonly #job: string;
  readonly #options: Required<ClientOptions>;
  #worker: PooledWorker | null = null;
  #running: Ticket<Request, Answer, Progress> | null = null;
  #waiting: Ticket<Request, Answer, Progress> | null = null;
  #patience: ReturnType<typeof setTimeout> | undefined;

  constructor(job: string, { patienceMs = 400, lateAnswers = false }: ClientOptions = {}) {
    this.#job = job;
    this.#options = { patienceMs, lateAnswers };
  }

  /** Rejects with what the job threw, or if the worker died twice on this request. */
  request(request: Request, onProgress?: (progress: Progress) => void): Promise<Answer | null> {
    this.cancel();
    return new Promise((resolve, reject) => {
      this.#waiting = { request, onProgress, resolve, reject, overtaken: false, retried: false };
      if (!this.#running) this.#startNext();
    });
  }

  cancel(): void {
    this.#waiting?.resolve(null);
    this.#waiting = null;
    const running = this.#running;
    if (!running) return;
    if (!running.overtaken) this.#worker?.send({ kind: "cancel" });
    running.overtaken = true;
    // Counted from the newest request: under a steady stream of them, each new worker would die before it answered.
    clearTimeout(this.#patience);
    this.#patience = setTimeout(() => this.#replaceWorker("it was cancelled"), this.#options.patienceMs);
  }

  #startNext(): void {
    clearTimeout(this.#patience);
    this.#running = this.#waiting;
    this.#waiting = null;
    if (this.#running) {
      this.#worker ??= borrow(this, {
        receive: (message) => this.#receive(message as FromWorker<Answer, Progress>),
        fail: (reason) => this.#replaceWorker(reason),
      });
      this.#worker.send({ kind: "request", job: this.#job, request: this.#running.request });
    } else if (this.#worker) {
      giveBack(this.#worker);
      this.#worker = null;
    }
  }

  #receive(message: FromWorker<Answer, Progress>): void {
    const ticket = this.#running;
    if (!ticket) return;
    const wanted = !ticket.overtaken || this.#options.lateAnswers;
    if (message.kind === "progress") {
      if (wanted) ticket.onProgress?.(message.progress);
    } else if (message.kind === "error" && message.crashed) {
      this.#replaceWorker(message.message);
    } else {
      if (message.kind === "error" && !ticket.overtaken) ticket.reject(new Error(message.message));
      else ticket.resolve(message.kind === "answer" && wanted ? message.answer : null);
      this.#startNext();
    }
  }

  #replaceWorker(reason: string): void {
    this.#worker?.terminate();
    this.#worker = null;
    const ticket = this.#running;
    if (ticket?.overtaken) ticket.resolve(null);
    else if (ticket?.retried) ticket.reject(new Error(`The background worker stopped twice: ${reason}`));
    else if (ticket) this.#waiting = { ...ticket, retried: true };
    this.#startNext();
  }
}
