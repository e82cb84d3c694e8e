// What passes between `WorkerClient` and `serve`. A worker holds one job at a time, so messages need no ids.

export type ToWorker =
  { kind: "start"; code: WebAssembly.Module } | { kind: "request"; job: string; request: unknown } | { kind: "cancel" };

export type FromWorker<Answer, Progress> =
  | { kind: "progress"; progress: Progress }
  | { kind: "answer"; answer: Answer }
  | { kind: "cancelled" }
  | { kind: "error"; message: string; crashed: boolean };
