import { signal } from "@preact/signals";
import { errorText, escapeHtml, formatCount, titleOf } from "buggy-planner/look";
import { useState } from "preact/hooks";
import { Dialog } from "../controls/Dialog.tsx";
import { showNotice } from "../state/notices.ts";
import { currentState } from "../state/store.ts";
import { saveScenarioFile } from "./files.ts";
import { linkTo } from "./link-state.ts";

/** Discord stops at 2,000 characters, and some mail programs not long after. */
const LONGEST_SAFE_LINK = 2000;

const shown = signal<{ dialog: "long" | "by-hand"; text: string } | { dialog: "embed" } | null>(null);

function close(): void {
  shown.value = null;
}

async function copy(text: string, what: string): Promise<void> {
  try {
    await navigator.clipboard.writeText(text);
    close();
    showNotice({ kind: "info", text: `${what} copied.` });
  } catch {
    shown.value = { dialog: "by-hand", text };
  }
}

export function copyLink(): void {
  try {
    const text = linkTo(currentState.peek());
    if (text.length > LONGEST_SAFE_LINK) shown.value = { dialog: "long", text };
    else void copy(text, "Link");
  } catch (error) {
    const action = { label: "Save a file", run: saveScenarioFile };
    showNotice({ kind: "error", text: `No link could be made: ${errorText(error)}`, action });
  }
}

export function showEmbedCode(): void {
  shown.value = { dialog: "embed" };
}

function TextToCopy({ text }: { text: string }) {
  return (
    <textarea
      class="copy-box"
      aria-label="Text to copy"
      readOnly
      rows={4}
      value={text}
      onFocus={(e) => e.currentTarget.select()}
    />
  );
}

function EmbedDialog() {
  const [withPanel, setWithPanel] = useState(false);
  const state = currentState.value;
  const settings = { ...state.view.settings, embed: withPanel ? "panel" : "map" };
  const source = escapeHtml(linkTo({ ...state, view: { ...state.view, settings } }));
  const title = escapeHtml(titleOf(state.scenario));
  const code = `<iframe src="${source}" title="${title}" width="100%" height="680" style="border: 0"></iframe>`;
  return (
    <Dialog title="Embed in a page" onClose={close}>
      <p>Paste this into your course notes. Readers get the live map at this tick, and can draw on it.</p>
      <label class="check">
        <input type="checkbox" checked={withPanel} onChange={() => setWithPanel(!withPanel)} />
        Show the open panel beside the map
      </label>
      <TextToCopy text={code} />
      <div class="dialog-actions">
        <button type="button" class="button" onClick={close}>
          Close
        </button>
        <button type="button" class="button primary" onClick={() => copy(code, "Code")}>
          Copy the code
        </button>
      </div>
    </Dialog>
  );
}

export function ShareDialogs() {
  const open = shown.value;
  if (!open) return null;
  if (open.dialog === "embed") return <EmbedDialog />;
  if (open.dialog === "by-hand") {
    return (
      <Dialog key="by-hand" title="Copy it from here" onClose={close}>
        <p>This browser does not let the page use the clipboard.</p>
        <TextToCopy text={open.text} />
        <div class="dialog-actions">
          <button type="button" class="button" onClick={close}>
            Close
          </button>
        </div>
      </Dialog>
    );
  }
  const saveInstead = () => {
    saveScenarioFile();
    close();
  };
  return (
    <Dialog key="long" title="This link is long" onClose={close}>
      <p>
        It has {formatCount(open.text.length)} characters, and chat and mail programs often cut links off after about{" "}
        {formatCount(LONGEST_SAFE_LINK)}. A file is safer: whoever gets it can drop it on this page.
      </p>
      <div class="dialog-actions">
        <button type="button" class="button quiet" onClick={close}>
          Cancel
        </button>
        <button type="button" class="button" onClick={() => copy(open.text, "Link")}>
          Copy it anyway
        </button>
        <button type="button" class="button primary" onClick={saveInstead}>
          Save a file
        </button>
      </div>
    </Dialog>
  );
}
