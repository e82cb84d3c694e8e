// Runs a scenario with HiGHS as its solver:  node docs/examples/external-solver/main.mjs scenarios/rockfall.json
import { readFileSync } from "node:fs";
import { loadEngine } from "buggy-planner";
import { parseScenario } from "buggy-planner/link";
import { solverAt } from "./client.mjs";
import { startServer } from "./server.mjs";

const path = process.argv[2] ?? new URL("../../../scenarios/rockfall.json", import.meta.url);
const { scenario } = parseScenario(readFileSync(path));
const engine = await loadEngine();
const server = await startServer();
try {
  const { frames, summary } = await engine.runWith({ ...scenario, tickMs: 60000 }, solverAt(server.url));
  for (const frame of frames.filter(({ solver }) => solver === "external")) {
    console.log(`tick ${frame.tick}: ${frame.status}, ${frame.cost?.toFixed(4) ?? frame.message}`);
  }
  console.log(`${summary.outcome} in ${summary.ticks} ticks`);
} finally {
  server.close();
}
