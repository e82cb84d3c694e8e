// The page as one HTML file, which fetches nothing. bundling/one-file.ts builds it.
import { openingOf } from "buggy-planner/link";
import { embeddedBytes, embeddedUrl } from "./bundling/embedded.ts";
import { startPage } from "./start.tsx";
import InlineWorker from "./worker.ts?worker&inline";

// Taken before anything is rendered, so that the file can save a copy of itself.
const source = `<!doctype html>\n${document.documentElement.outerHTML}`;

void startPage({
  compileWasm: async () => WebAssembly.compile(embeddedBytes("buggy.wasm")),
  spawnWorker: () => new InlineWorker(),
  licencesUrl: () => embeddedUrl("licenses.txt", "text/plain;charset=utf-8"),
  blankPage: async () => source,
  opening: openingOf(source),
});
