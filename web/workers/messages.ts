// What passes between `WorkerClient` and `serve`. A worker holds one job at a time, so messages need no ids.

export type ToWorker<Request> = { kind: "request"; request: Request } | { kind: "cancel" };

export type FromWorker<Answer, Progress> =
  | { kind: "progress"; progress: Progress }
  | { kind: "answer"; answer: Answer }
  | { kind: "cancelled" }
  | { kind: "error"; message: string; crashed: boolean };
