export type ErrorCode = "input" | "limit" | "memory" | "solver" | "state";

/** Every refusal of this package. The message names the field and the fault; the engine stays usable. */
export class BuggyError extends Error {
  override readonly name = "BuggyError";
  readonly code: ErrorCode;

  constructor(code: ErrorCode, message: string, options?: ErrorOptions) {
    super(message, options);
    this.code = code;
  }
}
