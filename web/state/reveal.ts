// On a phone the map and the panels are a screen apart, so what one of them opens in the other is scrolled to.
import { loadCount, openPanel, type PanelId, view } from "./store.ts";

export function revealPanel(panel: PanelId): void {
  openPanel(panel);
  document.querySelector(".panels")?.scrollIntoView({ block: "nearest" });
}

export function revealMap(): void {
  window.scrollTo({ top: 0 });
}

/** A lesson is left where it is, since its guide is to be read first. */
export function revealLoadedMaps(): void {
  loadCount.subscribe((count) => {
    if (count > 0 && view.peek().panel !== "lessons") revealMap();
  });
}
