import { computed } from "@preact/signals";
import { errorText } from "buggy-planner/look";
import { useState } from "preact/hooks";
import { download } from "../sharing/download.ts";
import {
  dismissNotice,
  frame,
  type Notice,
  palette,
  progress,
  run,
  type StudioRun,
  showNotice,
} from "../state/index.ts";
import { frameFile, type ImageFormat, type RunFormat, runFile } from "./exports.ts";

const RUN_FORMATS: [RunFormat, string][] = [
  ["html", "Run as a web page"],
  ["json", "Run as data"],
  ["csv", "Run as a table"],
];
const IMAGE_FORMATS: [ImageFormat, string][] = [
  ["png", "as a picture"],
  ["svg", "as a drawing"],
];

const SLOW_MS = 500;

const runIsWhole = computed(() => run.value !== null && progress.value === null);
const frameTick = computed(() => frame.value?.tick);

/** The entries of the Share menu that save the run or the selected frame. */
export default function ExportMenu() {
  const [busy, setBusy] = useState(false);
  const tick = frameTick.value;

  async function save(ending: string, make: (current: StudioRun) => Promise<Blob | null>) {
    const current = run.peek();
    if (!current || busy) return;
    setBusy(true);
    // The menu has closed by now, so a slow export needs a word of its own.
    const working: Notice = { kind: "info", text: "Preparing the file…" };
    const slow = setTimeout(() => showNotice(working), SLOW_MS);
    try {
      const file = await make(current);
      if (file) download(file, current.scenario.name, ending);
    } catch (error) {
      showNotice({ kind: "error", text: `The export failed: ${errorText(error)}` });
    } finally {
      clearTimeout(slow);
      dismissNotice(working);
      setBusy(false);
    }
  }

  return (
    <>
      {RUN_FORMATS.map(([format, label]) => (
        <button
          key={format}
          type="button"
          class="menu-item"
          disabled={!runIsWhole.value || busy}
          onClick={() => save(`-run.${format}`, (current) => runFile(current, format))}
        >
          {label} <small>{format.toUpperCase()}</small>
        </button>
      ))}
      {IMAGE_FORMATS.map(([format, label]) => (
        <button
          key={format}
          type="button"
          class="menu-item"
          disabled={tick === undefined || busy}
          onClick={() =>
            save(`-tick-${tick}.${format}`, (current) => frameFile(current, tick ?? 0, format, palette.peek()))
          }
        >
          Tick {tick ?? 0} {label} <small>{format.toUpperCase()}</small>
        </button>
      ))}
    </>
  );
}
