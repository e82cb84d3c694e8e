// The page as a site, whose parts are fetched when they are needed. one-file.ts is its twin.
import { compileWasm } from "buggy-planner/wasm";
import { startPage } from "./start.tsx";

void startPage({
  compileWasm,
  spawnWorker: () => new Worker(new URL("./worker.ts", import.meta.url), { type: "module" }),
  licencesUrl: () => "./licenses.txt",
  async blankPage() {
    const response = await fetch("./one-file.html").catch(() => null);
    if (!response?.ok) throw new Error("one-file.html could not be fetched from this site");
    return response.text();
  },
});
