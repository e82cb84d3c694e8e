// Standard output, and the warnings and progress on standard error.

/** Text that a terminal shows rather than obeys: control characters but the line feed are spelled out. */
export function printable(text: string): string {
  const spell = (control: string) => `\\u${control.charCodeAt(0).toString(16).padStart(4, "0")}`;
  return text.replace(/(?!\n)[\p{Cc}\u202a-\u202e\u2066-\u2069]/gu, spell);
}

let progressShown = false;
let progressDue = performance.now() + 400;

function clearProgress(): void {
  if (progressShown) process.stderr.write("\r\x1b[K");
  progressShown = false;
}

/** Keeps one line up to date on a terminal, once the command has run long enough to need it. */
export function showProgress(describe: () => string): void {
  if (!process.stderr.isTTY || performance.now() < progressDue) return;
  // A line drawn between the pieces of a long result would be erased along with part of that result.
  if (process.stdout.isTTY && midLine) return;
  progressDue = performance.now() + 100;
  process.stderr.write(`\r${describe().slice(0, (process.stderr.columns || 80) - 1)}\x1b[K`);
  progressShown = true;
}

export function tell(message: string): void {
  clearProgress();
  process.stderr.write(`${printable(message)}\n`);
}

export function warn(warnings: readonly string[]): void {
  for (const warning of warnings) tell(`warning: ${warning}`);
}

/** The reader has gone, as in `buggy run --json | head`. It ends the command quietly. */
export class ClosedPipe extends Error {}

let midLine = false;

/** Resolves once the text is written, so that a slow reader holds the command back rather than fill its memory. */
export function print(text: string): Promise<void> {
  if (process.stdout.isTTY) clearProgress();
  midLine = !text.endsWith("\n");
  return new Promise((resolve, reject) => {
    process.stdout.write(text, (error?: NodeJS.ErrnoException | null) => {
      if (!error) resolve();
      else reject(error.code === "EPIPE" || error.code === "ECONNRESET" ? new ClosedPipe() : error);
    });
  });
}

/** Prints many small pieces in few writes. */
export async function printPieces(pieces: Iterable<string>): Promise<void> {
  let batch = "";
  for (const piece of pieces) {
    batch += piece;
    if (batch.length < 65536) continue;
    await print(batch);
    batch = "";
  }
  if (batch) await print(batch);
}

// A failed write is also reported as an event, which would otherwise crash the process.
process.stdout.on("error", () => {});
process.stderr.on("error", () => {});
process.on("exit", clearProgress);
