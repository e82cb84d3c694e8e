// Reads and writes the user's files, with errors that name the file.
import { createReadStream } from "node:fs";
import { writeFile } from "node:fs/promises";
import { getSystemErrorMap } from "node:util";
import { BuggyError } from "../package/errors.ts";
import { checkFileSize, type NamedFile } from "../package/maps/named-file.ts";

/** "no such file or directory", say, for an error from the operating system. */
export function systemReason(error: unknown): string | undefined {
  return getSystemErrorMap().get((error as NodeJS.ErrnoException).errno ?? 0)?.[1];
}

function rethrow(error: unknown, action: string): never {
  const reason = systemReason(error);
  if (!reason) throw error;
  const isFolder = (error as NodeJS.ErrnoException).code === "EISDIR";
  throw new BuggyError("input", `cannot ${action}: ${isFolder ? "it is a folder" : reason}`, { cause: error });
}

/** `-` is standard input. A stream is read in pieces because a pipe or a device has no size to check first. */
export async function readFile(path: string): Promise<NamedFile> {
  const name = path === "-" ? "standard input" : path;
  const chunks: Buffer[] = [];
  let size = 0;
  try {
    for await (const chunk of path === "-" ? process.stdin : createReadStream(path, { highWaterMark: 1 << 20 })) {
      size += chunk.length;
      checkFileSize(name, size);
      chunks.push(chunk);
    }
  } catch (error) {
    rethrow(error, `read ${name.length > 200 ? `${name.slice(0, 200)}…` : name}`);
  }
  return { name, bytes: Buffer.concat(chunks) };
}

export async function saveFile(path: string, text: string): Promise<void> {
  await writeFile(path, text).catch((error) => rethrow(error, `write ${path}`));
}
