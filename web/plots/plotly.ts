// Plotly's bundles are served as they are published, so one file is both the page's library and the text that an
// exported report carries.
import type * as PlotlyModule from "plotly.js";
import cartesianUrl from "plotly.js-cartesian-dist-min/plotly-cartesian.min.js?url";
import gl3dUrl from "plotly.js-gl3d-dist-min/plotly-gl3d.min.js?url";
import { whenIdle } from "./idle.ts";

export type Plotly = typeof PlotlyModule;
export type Bundle = "cartesian" | "gl3d";

const URLS: Record<Bundle, string> = { cartesian: cartesianUrl, gl3d: gl3dUrl };
const NOT_LOADED = "The plotting library could not be fetched. Check the connection.";
const loads = new Map<Bundle, Promise<Plotly>>();
let failures = 0;

/** Fetches a bundle once. After a failure the next call tries again. */
export function loadPlotly(bundle: Bundle = "cartesian"): Promise<Plotly> {
  let load = loads.get(bundle);
  if (!load) {
    // The browser remembers a failed preload by its address.
    const url = URLS[bundle];
    load = fetchThenRun(failures && !url.startsWith("blob:") ? `${url}?retry=${failures}` : url);
    loads.set(bundle, load);
    load.catch(() => {
      failures++;
      loads.delete(bundle);
    });
  }
  return load;
}

let webGl: boolean | undefined;

export function hasWebGl(): boolean {
  if (webGl === undefined) {
    const context = document.createElement("canvas").getContext("webgl");
    // A page may hold only a few contexts.
    context?.getExtension("WEBGL_lose_context")?.loseContext();
    webGl = context !== null;
  }
  return webGl;
}

export async function fetchPlotlySource(): Promise<string> {
  const response = await fetch(cartesianUrl).catch(() => null);
  if (!response?.ok) throw new Error(NOT_LOADED);
  return response.text();
}

/** Running the script is one long task, so it waits for a quiet moment rather than for the end of the download. */
async function fetchThenRun(url: string): Promise<Plotly> {
  await attach(Object.assign(document.createElement("link"), { rel: "preload", as: "script", href: url }), () => null);
  await new Promise<void>(whenIdle);
  // Both bundles claim the same global, so it is read before the other can load.
  return attach(Object.assign(document.createElement("script"), { src: url }), () => Reflect.get(window, "Plotly"));
}

function attach<Result>(element: HTMLElement, onLoad: () => Result): Promise<Result> {
  return new Promise((resolve, reject) => {
    element.onload = () => resolve(onLoad());
    element.onerror = () => {
      element.remove();
      reject(new Error(NOT_LOADED));
    };
    document.head.append(element);
  });
}
