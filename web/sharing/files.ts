import { signal } from "@preact/signals";
import { formatScenario, parseScenario } from "buggy-planner/link";
import { errorText } from "buggy-planner/look";
import { showNotice } from "../state/notices.ts";
import { loadScenario, scenario } from "../state/store.ts";
import { download } from "./download.ts";

/** Twice the longest scenario, for UTF-16, and a byte-order mark. Anything larger is refused unread. */
const LARGEST_FILE = 2 * 32 * 1024 * 1024 + 2;

/** Files that wait in the import dialog. */
export const filesToImport = signal<File[] | null>(null);

async function isScenario(file: File): Promise<boolean> {
  if (/\.json$/i.test(file.name)) return true;
  // Passes over a byte-order mark, and the zero bytes of UTF-16.
  const head = new Uint8Array(await file.slice(0, 256).arrayBuffer());
  const first = head.find((byte) => byte > 0x20 && byte < 0x7f);
  return !/\.(ya?ml|png|pgm)$/i.test(file.name) && first === "{".charCodeAt(0);
}

export async function openFiles(files: File[]): Promise<void> {
  const [file] = files;
  if (!file) return;
  try {
    if (!(await isScenario(file))) {
      filesToImport.value = files;
      return;
    }
    if (file.size > LARGEST_FILE) throw new Error("it is larger than the limit of 32 MiB for a scenario");
    const { scenario: opened, warnings } = parseScenario(new Uint8Array(await file.arrayBuffer()));
    loadScenario(opened);
    if (files.length > 1) warnings.push("only this first file was opened");
    for (const warning of warnings) showNotice({ kind: "warning", text: `${file.name}: ${warning}` });
  } catch (error) {
    showNotice({ kind: "error", text: `${file.name} could not be opened: ${errorText(error)}` });
  }
}

export function saveScenarioFile(): void {
  const current = scenario.peek();
  download(new Blob([formatScenario(current)], { type: "application/json" }), current.name, ".json");
}
