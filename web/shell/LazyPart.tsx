import type { FunctionComponent } from "preact";
import { useEffect, useErrorBoundary, useState } from "preact/hooks";
import { errorText } from "../state/index.ts";

// biome-ignore lint/suspicious/noExplicitAny: each part has props of its own
type Part = FunctionComponent<any>;

// Each of these is a chunk of its own, so that the map never waits for Plotly or the lessons.
const loaders = import.meta.glob<{ default: Part }>([
  "../plots/{FrameSheet,RunCharts,Compare,View3d,ExportMenu}.tsx",
  "../teach/{LpPanel,TuPanel,BreakPanel,Lessons}.tsx",
  "../settings/*Panel.tsx",
  "../gallery/Gallery.tsx",
  "../import/ImportDialog.tsx",
]);
const loaded = new Map<string, Part>();

/** Loads the default export of a file, named from web/, and keeps its faults from the rest of the page. Key it by file. */
export function LazyPart({ file, props }: { file: string; props?: object }) {
  const [, setReady] = useState(false);
  const [loadError, setLoadError] = useState<unknown>();
  const [renderError, retry] = useErrorBoundary((error) => console.error(error));
  useEffect(() => {
    const load = loaders[`../${file}`] ?? (() => Promise.reject(new Error(`${file} is not in this build`)));
    load().then((module) => {
      loaded.set(file, module.default);
      setReady(true);
    }, setLoadError);
  }, [file]);

  if (loadError || renderError) {
    return (
      <div class="callout error stack" role="alert">
        <p>This part of the page failed: {errorText(loadError ?? renderError)}. Your scenario is safe.</p>
        <div>
          <button type="button" class="button" onClick={loadError ? () => location.reload() : retry}>
            {loadError ? "Reload the page" : "Try again"}
          </button>
        </div>
      </div>
    );
  }
  const Loaded = loaded.get(file);
  return Loaded ? <Loaded {...props} /> : <p class="muted loading">Loading…</p>;
}
