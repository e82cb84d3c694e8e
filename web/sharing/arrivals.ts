// What is pasted or dropped anywhere on the page.
import { signal } from "@preact/signals";
import { looksLikeLink } from "buggy-planner/link";
import { openLink } from "./address.ts";
import { openFiles } from "./files.ts";

export const fileHovers = signal(false);

const TAKES_PASTES = 'textarea, input:not([type="range"], [type="checkbox"], [type="radio"]), dialog *';

export function listenForArrivals(): void {
  addEventListener("paste", (event) => {
    if ((event.target instanceof Element && event.target.matches(TAKES_PASTES)) || !event.clipboardData) return;
    const text = event.clipboardData.getData("text");
    if (looksLikeLink(text)) openLink(text);
    else if (event.clipboardData.files.length > 0) void openFiles([...event.clipboardData.files]);
    else if (/[\n[{]/.test(text.trim())) void openFiles([new File([text], "Pasted grid.txt")]);
  });

  addEventListener("dragover", (event) => {
    // A dialog may take drops itself.
    if (event.defaultPrevented || !event.dataTransfer?.types.includes("Files")) return;
    event.preventDefault();
    fileHovers.value = true;
  });
  addEventListener("dragleave", ({ relatedTarget }) => {
    if (!relatedTarget) fileHovers.value = false;
  });
  addEventListener("drop", (event) => {
    fileHovers.value = false;
    if (event.defaultPrevented || !event.dataTransfer?.files.length) return;
    event.preventDefault();
    void openFiles([...event.dataTransfer.files]);
  });
}
