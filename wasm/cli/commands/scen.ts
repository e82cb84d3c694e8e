import { Command } from "commander";
import { BuggyError, type Cell, type Engine, loadEngine, type RunOptions } from "../../package/index.ts";
import { AN_HOUR_MS } from "../../package/maps/ends.ts";
import { Benchmark, type ImportOptions, matchesPublished } from "../../package/maps/index.ts";
import { readFile } from "../files.ts";
import { withItsImage } from "../input.ts";
import { agentsOption, backendOption, diagonalsOption, planningOptions, wholeNumber } from "../options.ts";
import { print, printable, showProgress, tell, warn } from "../terminal.ts";

interface Options extends RunOptions, Pick<ImportOptions, "diagonals"> {
  json?: boolean;
  every: number;
  agents?: number;
}

interface Result {
  start: Cell;
  goal: Cell;
  expected: number;
  cost: number | null;
}

async function solveEach(benchmark: Benchmark, options: Options): Promise<void> {
  if (options.diagonals && options.diagonals !== "clear") {
    throw new BuggyError("input", "--diagonals is for --agents: the published lengths follow the rule clear");
  }
  warn(benchmark.warnings);
  const queries = benchmark.queries.filter((_, index) => index % options.every === 0);
  const solver = benchmark.solver(planningOptions(options));
  const results: Result[] = [];
  let matches = 0;
  const began = performance.now();
  for (const query of queries) {
    const { start, goal, expected, line } = query;
    showProgress(() => `query ${results.length + 1} of ${queries.length}`);
    const cost = solver.costOf(query);
    results.push({ start, goal, expected, cost });
    if (matchesPublished(query, cost)) matches++;
    else tell(`line ${line}: from ${start} to ${goal}, expected ${expected}, found ${cost?.toFixed(4) ?? "no route"}`);
  }
  const meanMs = Number(((performance.now() - began) / queries.length).toPrecision(3));
  process.exitCode = matches === queries.length ? 0 : 1;

  if (options.json) await print(`{"results":[\n${results.map((result) => JSON.stringify(result)).join(",\n")}\n]}\n`);
  else await print(`${matches} of ${queries.length} queries match their published lengths; ${meanMs} ms a query\n`);
}

async function solveFleet(engine: Engine, benchmark: Benchmark, agents: number, options: Options): Promise<void> {
  const { scenario, warnings } = benchmark.import(0, agents, { diagonals: options.diagonals });
  const planner = engine.createPlanner({ ...scenario, tickMs: AN_HOUR_MS }, planningOptions(options));
  warn([...warnings, ...planner.warnings]);
  // A fleet that starts on its goals has no frame.
  const { status, cost, message } = planner.stepPacked() ?? { status: "optimal", cost: 0, message: undefined };
  process.exitCode = cost === null ? 1 : 0;
  const verdict = cost === null ? `has no plan: ${message ?? status}` : `costs ${Number(cost.toFixed(6))} (${status})`;
  await print(
    printable(options.json ? `${JSON.stringify({ agents, status, cost })}\n` : `the fleet of ${agents} ${verdict}\n`),
  );
}

async function scen(mapPath: string, scenPath: string, options: Options): Promise<void> {
  const engine = await loadEngine();
  const benchmark = new Benchmark(engine, await withItsImage(await readFile(mapPath)), await readFile(scenPath));
  await (options.agents ? solveFleet(engine, benchmark, options.agents, options) : solveEach(benchmark, options));
}

export const scenCommand = new Command("scen")
  .description("solve Moving AI queries, and compare with their published lengths")
  .argument("<map>", "a Moving AI .map or .3dmap file")
  .argument("<scen>", "its .scen or .3dscen file")
  .option("--json", "print each query's result as JSON")
  .option("--every <k>", "solve only the first query and every kth after it", wholeNumber(1), 1)
  .addOption(agentsOption())
  .addOption(diagonalsOption())
  .addOption(backendOption())
  .action(scen);
