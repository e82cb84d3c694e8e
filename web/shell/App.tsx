import { progress, scenario } from "../state/index.ts";
import { LazyPart } from "./LazyPart.tsx";
import { Notices } from "./Notices.tsx";
import { Panels } from "./Panels.tsx";

export function App() {
  return (
    <div class="app" data-run={progress.value ? "solving" : "solved"}>
      <header class="masthead">
        <h1>{scenario.value.name}</h1>
        <details class="menu">
          <summary class="button">Share</summary>
          <div class="menu-list">
            <LazyPart file="plots/ExportMenu.tsx" />
          </div>
        </details>
      </header>
      <main class="studio">
        <section class="stage" aria-label="Map and timeline" />
        <Panels />
      </main>
      <Notices />
    </div>
  );
}
