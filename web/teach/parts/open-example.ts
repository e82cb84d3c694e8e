import { loadScenario, showNotice, undo } from "../../state/index.ts";

/** In place of the reader's own scenario, which one undo brings back. */
export function openExample(example: object, settings?: Record<string, string>): void {
  loadScenario(example, { settings });
  showNotice({ kind: "info", text: "The example is open.", action: { label: "Undo", run: undo } });
}
