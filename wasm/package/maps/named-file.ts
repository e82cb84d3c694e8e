import { BuggyError } from "../errors.ts";
import { previewText } from "../text.ts";

export interface NamedFile {
  name: string;
  bytes: Uint8Array;
}

export type MapFormat = "movingai" | "ros" | "pgm" | "png" | "grid";
export type FileFormat = MapFormat | "queries" | "scenario" | "link";

/** Room for a 16-bit PGM of the largest size. */
const MAX_FILE_BYTES = 140_000_000;

export function checkFileSize(name: string, size: number): void {
  if (size > MAX_FILE_BYTES) throw new BuggyError("limit", `${name}: the file is larger than the limit of 140 MB`);
}

/** Puts the file's name before the message of whatever `read` refuses. */
export function inFile<Result>(file: NamedFile, read: () => Result): Result {
  checkFileSize(file.name, file.bytes.length);
  try {
    return read();
  } catch (error) {
    if (!(error instanceof BuggyError)) throw error;
    throw new BuggyError(error.code, `${file.name}: ${error.message}`, { cause: error });
  }
}

export function baseName(path: string): string {
  return path.slice(Math.max(path.lastIndexOf("/"), path.lastIndexOf("\\")) + 1);
}

/** What people bring by mistake, by its first bytes, and what to do about it. */
const FOREIGN: [signature: RegExp, advice: string][] = [
  [/^\xff\xd8\xff/, "a JPEG image; save it as PNG"],
  [/^(GIF8[79]a|BM....\0\0\0\0|II\*\0|MM\0\*|RIFF....WEBP)/s, "a GIF, BMP, TIFF or WebP image; save it as PNG"],
  [/^%PDF-/, "a PDF; export the page as PNG"],
  [/^(PK\p{Cc}\p{Cc}|\xd0\xcf.\xe0)/su, "a workbook or a ZIP archive; save the sheet as CSV, or unpack it"],
  [/^\p{Cc}\x8b/u, "compressed with gzip; unpack it"],
];

const BY_EXTENSION = new Map<string, FileFormat>([
  ["json", "scenario"],
  ["map", "movingai"],
  ["scen", "queries"],
  ["yaml", "ros"],
  ["yml", "ros"],
  ["pgm", "pgm"],
  ["png", "png"],
  ["csv", "grid"],
  ["tsv", "grid"],
]);

const BY_TEXT: [opening: RegExp, format: FileFormat][] = [
  [/^\s*[{[]/, "scenario"],
  [/^\s*\S*[#&]s=/, "link"],
  [/^\s*(type\s+octile|(height|width)\s+\d+\s+(height|width)\s)/i, "movingai"],
  [/^\s*version\s+\d/i, "queries"],
  [/^\s*P[1-6]\s+[\d#]/, "pgm"],
  [/^\s*["']?(image|resolution)["']?\s*:/im, "ros"],
];

/** An image's signature decides; then a known extension; then how the text begins. */
export function formatOf(file: NamedFile): FileFormat {
  const opening = String.fromCharCode(...file.bytes.subarray(0, 16));
  if (opening.startsWith("\x89PNG")) return "png";
  if (/^P5\s+[\d#]/.test(opening)) return "pgm";
  const foreign = FOREIGN.find(([signature]) => signature.test(opening));
  if (foreign) throw new BuggyError("input", `${file.name}: this is ${foreign[1]}`);

  const extension = /\.(\w+)$/.exec(file.name)?.[1].toLowerCase() ?? "";
  const text = previewText(file.bytes);
  if (text.trim() === "" && file.bytes.length < 1000) throw new BuggyError("input", `${file.name}: the file is empty`);
  return BY_EXTENSION.get(extension) ?? BY_TEXT.find(([pattern]) => pattern.test(text))?.[1] ?? "grid";
}
