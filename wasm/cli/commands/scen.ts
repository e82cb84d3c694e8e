import { Command } from "commander";
import { BuggyError, type Cell, loadEngine, type RunOptions } from "../../package/index.ts";
import { type Query, readQueries } from "../../package/maps/index.ts";
import { inFile } from "../../package/maps/named-file.ts";
import { readFile } from "../files.ts";
import { readMap } from "../input.ts";
import { backendOption, planningOptions, wholeNumber } from "../options.ts";
import { print, showProgress, tell } from "../terminal.ts";

/** The published lengths are rounded, some to two decimals. */
const TOLERANCE = 0.011;
/** A benchmark query is no tick: it may take as long as it needs. */
const AN_HOUR_MS = 3_600_000;

interface Result {
  start: Cell;
  goal: Cell;
  expected: number;
  cost: number | null;
}

function checkFit(queries: Query[], dimensions: number[]): void {
  const stranger = queries.find((query) => String(query.dimensions) !== String(dimensions));
  if (!stranger) return;
  const sizes = `a ${stranger.dimensions.join("×")} map, but this map is ${dimensions.join("×")}`;
  throw new BuggyError("input", `line ${stranger.line}: the query is for ${sizes}`);
}

async function scen(mapPath: string, scenPath: string, options: RunOptions & { json?: boolean; every: number }) {
  const engine = await loadEngine();
  const scenario = await readMap(engine, await readFile(mapPath), {});
  const file = await readFile(scenPath);
  const all = inFile(file, () => readQueries(engine, file.bytes));
  inFile(file, () => checkFit(all, scenario.grid.dimensions));
  const queries = all.filter((_, index) => index % options.every === 0);

  const planner = engine.createPlanner({ ...scenario, tickMs: AN_HOUR_MS }, planningOptions(options));
  const results: Result[] = [];
  let matches = 0;
  const began = performance.now();
  for (const { start, goal, expected, line } of queries) {
    showProgress(() => `query ${results.length + 1} of ${queries.length}`);
    const { cost } = planner.route(start, goal);
    results.push({ start, goal, expected, cost });
    if (cost !== null && Math.abs(cost - expected) <= TOLERANCE) matches++;
    else tell(`line ${line}: from ${start} to ${goal}, expected ${expected}, found ${cost?.toFixed(4) ?? "no route"}`);
  }
  const meanMs = Number(((performance.now() - began) / queries.length).toPrecision(3));
  process.exitCode = matches === queries.length ? 0 : 1;

  if (options.json) await print(`{"results":[\n${results.map((result) => JSON.stringify(result)).join(",\n")}\n]}\n`);
  else await print(`${matches} of ${queries.length} queries match their published lengths; ${meanMs} ms a query\n`);
}

export const scenCommand = new Command("scen")
  .description("solve Moving AI queries, and compare with their published lengths")
  .argument("<map>", "a Moving AI .map file")
  .argument("<scen>", "its .scen file")
  .option("--json", "print each query's result as JSON")
  .option("--every <k>", "solve only the first query and every kth after it", wholeNumber(1), 1)
  .addOption(backendOption())
  .action(scen);
