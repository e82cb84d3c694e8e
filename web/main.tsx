import { errorText } from "buggy-planner/look";
import "./styles/index.css";
import { compileWasm } from "buggy-planner/wasm";
import { render } from "preact";
import { startAddress } from "./sharing/address.ts";
import { listenForArrivals } from "./sharing/arrivals.ts";
import { App } from "./shell/App.tsx";
import { listenToPage } from "./shell/page-input.ts";
import { startEngine } from "./state/engine.ts";
import { startPlayback } from "./state/playback.ts";
import { revealLoadedMaps } from "./state/reveal.ts";
import { startPlanning } from "./state/run.ts";
import { startSurveying } from "./state/survey.ts";
import { applyTheme } from "./state/theme.ts";
import { offerInspectTool } from "./state/tools.ts";
import { startPool } from "./workers/pool.ts";

const root = document.getElementById("app") as HTMLElement;

function start(code: WebAssembly.Module): void {
  startPool(() => new Worker(new URL("./worker.ts", import.meta.url), { type: "module" }), code);
  startAddress();
  startPlanning();
  startSurveying();
  startPlayback();
  offerInspectTool();
  listenToPage();
  listenForArrivals();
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
startEngine().then(compileWasm).then(start, explainFailure);
