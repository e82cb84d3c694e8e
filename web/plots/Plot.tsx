import type { Figure } from "buggy-planner/report";
import type { Config, Data, Layout, PlotDatum, PlotlyHTMLElement } from "plotly.js";
import { useEffect, useRef, useState } from "preact/hooks";
import { emphasis } from "../state/presenter.ts";
import { useBoxSize } from "./box-size.ts";
import { emphasized } from "./emphasis.ts";
import { whenIdle } from "./idle.ts";
import "./plot.css";
import { type Bundle, hasWebGl, loadPlotly, type Plotly } from "./plotly.ts";

interface Props {
  /**
   * Redrawn whenever it is a new object, so memoise it. A function is called only when the plot's turn comes.
   * Null keeps the last picture, marked as stale. Pass any user's text through `plotlyText`.
   */
  figure: Figure | (() => Figure) | null;
  /** What the picture shows, for those who cannot see it. Leave it out only where the text beside it says so. */
  label?: string;
  /** The plot fills its box: give this class a height. */
  class?: string;
  bundle?: Bundle;
  /** No hover and no clicks, which is quicker. */
  still?: boolean;
  /** Draw at once, even during a drag: for a plot that follows a slider of its own. */
  eager?: boolean;
  onPick?: (point: PlotDatum) => void;
}

/** One Plotly plot. It loads the library, waits for a quiet moment, follows its box's size and cleans up. */
export function Plot(props: Props) {
  if (props.bundle !== "gl3d" || hasWebGl()) return <Drawing {...props} />;
  return (
    <p class="callout warning">
      This view needs WebGL, which this browser lacks or has turned off. The other views work without it.
    </p>
  );
}

function Drawing({ figure, label, class: className = "", bundle, still = false, eager = false, onPick }: Props) {
  const box = useRef<HTMLDivElement>(null);
  const pick = useRef(onPick);
  pick.current = onPick;
  const [plotly, setPlotly] = useState<Plotly | null>(null);
  const [failure, setFailure] = useState<string | null>(null);
  const size = useBoxSize(box);
  const weight = emphasis.value;
  const [drawn, setDrawn] = useState<{ figure: Props["figure"] } | null>(null);
  const fail = (error: unknown) => setFailure(error instanceof Error ? error.message : String(error));

  useEffect(() => setFailure(null), [figure]);

  useEffect(() => {
    if (!failure) loadPlotly(bundle).then((loaded) => setPlotly(() => loaded), fail);
  }, [bundle, failure]);

  useEffect(() => {
    const element = box.current;
    return () => element && plotly?.purge(element);
  }, [plotly]);

  useEffect(() => {
    const element = box.current;
    if (!plotly || !element || !figure || failure || size.width < 10 || size.height < 10) return;
    const draw = async () => {
      const { data, layout } = emphasized(typeof figure === "function" ? figure() : figure, weight);
      const config: Partial<Config> = { displayModeBar: false, staticPlot: still, showTips: false };
      // Plotly writes into the layout that it is given.
      const sized = { ...structuredClone(layout), ...size } as Partial<Layout>;
      const plot: PlotlyHTMLElement = await plotly.react(element, data as Data[], sized, config);
      if (!element.isConnected) return;
      plot.removeAllListeners("plotly_click");
      plot.on("plotly_click", ({ points }) => pick.current?.(points[0]));
      setDrawn({ figure });
    };
    const start = () => void draw().catch(fail);
    if (!eager) return whenIdle(start);
    const request = requestAnimationFrame(start);
    return () => cancelAnimationFrame(request);
  }, [plotly, figure, size.width, size.height, still, eager, failure, weight]);

  const state = failure ? "failed" : !drawn ? "empty" : drawn.figure === figure ? "drawn" : "stale";
  const described = label ? ({ role: "img", "aria-label": label } as const) : { "aria-hidden": true };
  return (
    <div class={`plot ${className}`} data-state={state} aria-busy={state === "empty" || state === "stale"}>
      <div ref={box} {...described} />
      {state === "empty" && (
        <div class="plot-working" aria-hidden="true">
          Drawing…
        </div>
      )}
      {failure && (
        <p class="plot-failure">
          {failure}{" "}
          {still ? (
            "Reload the page to try again."
          ) : (
            <button type="button" class="button" onClick={() => setFailure(null)}>
              Try again
            </button>
          )}
        </p>
      )}
    </div>
  );
}
