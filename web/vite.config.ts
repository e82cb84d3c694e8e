import { fileURLToPath } from "node:url";
import { defineConfig } from "vite";
import { licenses } from "./bundling/licenses.ts";
import OLDEST_BROWSERS from "./bundling/oldest-browsers.json" with { type: "json" };

const fromHere = (path: string) => fileURLToPath(new URL(path, import.meta.url));

export default defineConfig({
  root: fromHere("."),
  // Relative addresses let the site work from any sub-path.
  base: "./",
  resolve: {
    alias: [
      { find: /^buggy-planner$/, replacement: fromHere("../wasm/package/index.ts") },
      { find: /^buggy-planner\/([\w-]+)$/, replacement: fromHere("../wasm/package/$1/index.ts") },
    ],
  },
  plugins: [licenses(fromHere(".."))],
  worker: { format: "es" },
  build: {
    outDir: fromHere("../dist/site"),
    emptyOutDir: true,
    // Scripts and styles are both lowered to these.
    target: Object.entries(OLDEST_BROWSERS).map(([name, version]) => `${name}${version}`),
    // Plotly is large, and is loaded only once the map is on screen.
    chunkSizeWarningLimit: 2500,
    // On a busy machine this would blame the plugins.
    rolldownOptions: { checks: { bundlerTimings: false } },
  },
});
