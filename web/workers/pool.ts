// Any worker can run any job, so there are only as many as there are jobs running at once. Each job needs a worker to
// itself while it runs, since terminating that worker is the only way to stop a long solve.
import type { ToWorker } from "./messages.ts";

interface Listener {
  receive(message: unknown): void;
  fail(reason: string): void;
}

/** An edit can need two at once: one plans, and one serves the open panel. */
const ALWAYS_KEPT = 2;
const SPARE_MS = 30_000;

let source: { spawn(): Worker; code: WebAssembly.Module };
const idle = new Set<PooledWorker>();

export class PooledWorker {
  readonly #worker = source.spawn();
  borrower: object | undefined;
  listener: Listener | undefined;
  retirement: ReturnType<typeof setTimeout> | undefined;

  constructor() {
    this.#worker.onmessage = ({ data }) => this.listener?.receive(data);
    this.#worker.onerror = (event) => {
      event.preventDefault();
      if (this.listener) this.listener.fail(event.message || "it could not be loaded");
      else this.terminate();
    };
    this.send({ kind: "start", code: source.code });
  }

  send(message: ToWorker): void {
    this.#worker.postMessage(message);
  }

  terminate(): void {
    this.listener = undefined;
    idle.delete(this);
    this.#worker.terminate();
  }
}

/** Comes before any request. Every worker is handed `code`, and so fetches and compiles no wasm. */
export function startPool(spawn: () => Worker, code: WebAssembly.Module): void {
  source = { spawn, code };
}

/** A borrower gets its last worker again if that is free, since its job is loaded there and may have kept something. */
export function borrow(borrower: object, listener: Listener): PooledWorker {
  const free = [...idle];
  const worker = free.find((one) => one.borrower === borrower) ?? free[0] ?? new PooledWorker();
  idle.delete(worker);
  clearTimeout(worker.retirement);
  return Object.assign(worker, { borrower, listener });
}

export function giveBack(worker: PooledWorker): void {
  worker.listener = undefined;
  idle.add(worker);
  worker.retirement = setTimeout(() => idle.size > ALWAYS_KEPT && worker.terminate(), SPARE_MS);
}
