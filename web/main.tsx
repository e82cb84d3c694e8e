import "./styles/tokens.css";
import "./styles/base.css";
import "./styles/controls.css";
import "./styles/shell.css";
import "./styles/stage.css";
import "./styles/timeline.css";
import { render } from "preact";
import { startAddress } from "./sharing/address.ts";
import { App } from "./shell/App.tsx";
import { listenToPage } from "./shell/page-input.ts";
import { revealLoadedMaps } from "./shell/reveal.ts";
import { startEngine } from "./state/engine.ts";
import { errorText } from "./state/notices.ts";
import { startPlayback } from "./state/playback.ts";
import { startPlanning } from "./state/run.ts";
import { startSurveying } from "./state/survey.ts";
import { applyTheme } from "./state/theme.ts";
import { offerInspectTool } from "./state/tools.ts";

const root = document.getElementById("app") as HTMLElement;

function start(): void {
  startAddress();
  startPlanning();
  startSurveying();
  startPlayback();
  offerInspectTool();
  listenToPage();
  revealLoadedMaps();
  root.replaceChildren();
  render(<App />, root);
}

function explainFailure(error: unknown): void {
  const text = `Buggy Planner could not load its solver: ${errorText(error)}. Try reloading the page.`;
  root.replaceChildren(
    Object.assign(document.createElement("p"), { className: "splash", role: "alert", textContent: text }),
  );
}

applyTheme();
// The workers start only after this, so they find the wasm module in the browser's cache.
startEngine().then(start, explainFailure);
