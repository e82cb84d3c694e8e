import { fileURLToPath } from "node:url";
import { defineConfig } from "vite";
import { licenses } from "./licenses.ts";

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
    target: "es2023",
    // Plotly is large, and is loaded only once the map is on screen.
    chunkSizeWarningLimit: 2500,
    // On a busy machine this would blame the plugins.
    rolldownOptions: { checks: { bundlerTimings: false } },
  },
});
