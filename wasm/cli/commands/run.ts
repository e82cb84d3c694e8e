import { readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { Command } from "commander";
import {
  cellToMetres,
  loadEngine,
  type PackedFrame,
  type Proof,
  type RunOptions,
  type Scenario,
  type Summary,
} from "../../package/index.ts";
import { saveFile } from "../files.ts";
import { frameJson } from "../frame-json.ts";
import { type InputOptions, readInput } from "../input.ts";
import { withMetres } from "../metres.ts";
import { planningOptions, withInput, withPlanning } from "../options.ts";
import { print, printable, printPieces, showProgress, tell, warn } from "../terminal.ts";

interface Options extends InputOptions, RunOptions {
  json?: boolean;
  html?: string;
  csv?: string;
}

/** What is worth telling of a run's frames, gathered as they pass so that none need be kept. */
interface Tally {
  first?: PackedFrame;
  last?: PackedFrame;
  /** With `verify`: how many frames had each kind of proof. */
  proofs: Map<Proof, number>;
}

const rounded = (value: number) => String(Number(value.toPrecision(value < 100 ? 6 : 9)));
const milliseconds = (value: number) => `${Number(value.toPrecision(3))} ms`;

/** Says how much was proven, and no more. */
function describeProofs(proofs: Map<Proof, number>, frames: number): string {
  const [failed, none, route] = (["failed", "none", "route"] as const).map((proof) => proofs.get(proof) ?? 0);
  const remarks = [
    route > 0 && `in ${route}, only that the route can be driven`,
    none > 0 && `${none} with no certificate to check`,
    failed > 0 && `${failed} failed`,
  ];
  return [`${frames - failed - none} of ${frames} frames`, ...remarks.filter(Boolean)].join("; ");
}

const outOfTicks = (lastTick: number) => `stopped at tick ${lastTick}; raise that with --max-ticks`;

/** With `inMetres`, it also says where in the world that scenario's ends are. */
function summaryText(summary: Summary, { first, last, proofs }: Tally, inMetres?: Scenario): string {
  const { median, q1, q3 } = summary.solveMs;
  const reason =
    summary.outcome === "out-of-ticks" ? outOfTicks(summary.ticks - 1) : last?.cost === null && last.message;
  const why = reason ? `: ${reason}` : "";
  const rows = [
    ["ticks", String(summary.ticks)],
    ["reached goal", summary.reachedGoal ? "yes" : `no (${summary.outcome}${why})`],
    ["cost driven", rounded(summary.cost) + (inMetres ? " m" : "")],
    ["solve time", `median ${milliseconds(median)}, Q1 ${milliseconds(q1)}, Q3 ${milliseconds(q3)}`],
  ];
  if (inMetres) {
    const [from, to] = [inMetres.start, inMetres.goal].map((cell) => cellToMetres(inMetres.grid, cell).join(", "));
    rows.push(["route", `from (${from}) to (${to}) m`]);
  }
  if (summary.collisions > 0)
    rows.push(["collisions", `${summary.collisions} (ticks that a buggy spent on a blocked cell)`]);
  if (summary.waits > 0) rows.push(["waits", String(summary.waits)]);
  if (first?.left?.energy !== undefined) rows.push(["energy used", rounded(summary.energy)]);
  if (first?.smoothed) {
    const { path, cost } = first.smoothed;
    rows.push(["smoothed", `the first plan costs ${rounded(cost)} as a line through ${path.length} points`]);
  }
  if (proofs.size > 0) rows.push(["verified", describeProofs(proofs, summary.ticks)]);
  return rows.map(([label, value]) => `${`${label}:`.padEnd(14)}${value}\n`).join("");
}

async function run(input: string, options: Options): Promise<void> {
  const engine = await loadEngine();
  const { scenario } = await readInput(engine, input, options);
  const planner = engine.createPlanner(scenario, planningOptions(options));
  const { warnings } = planner;
  warn(warnings);

  const tally: Tally = { proofs: new Map() };
  const kept: PackedFrame[] = [];
  if (options.json) await print('{"frames":[\n');
  for (let frame = planner.stepPacked(); frame; frame = planner.stepPacked()) {
    const { tick, path } = frame;
    showProgress(() => `tick ${tick}: ${path.length > 0 ? `${path.length - 1} moves to go` : "no route"}`);
    if (frame.verified === false) tell(`tick ${tick} failed its check: ${frame.fault}`);
    if (frame.proof) tally.proofs.set(frame.proof, (tally.proofs.get(frame.proof) ?? 0) + 1);
    if (options.json) {
      const shown = options.metres ? withMetres(scenario.grid, frame) : frame;
      await printPieces(listItem(frameJson(scenario.grid.dimensions, shown), tally.first));
    }
    if (options.html || options.csv) kept.push(frame);
    tally.first ??= frame;
    tally.last = frame;
  }
  const summary = planner.summary();
  if (options.json && summary.outcome === "out-of-ticks") warn([`out-of-ticks: ${outOfTicks(scenario.maxTicks)}`]);
  process.exitCode = summary.reachedGoal && !tally.proofs.has("failed") ? 0 : 1;

  if (options.html) {
    const { renderReport } = await import("../../package/report/index.ts");
    const plotly = readFileSync(createRequire(import.meta.url).resolve("plotly.js-cartesian-dist-min"), "utf8");
    await saveFile(options.html, renderReport(engine, scenario, { frames: kept, summary, warnings }, plotly));
  }
  if (options.csv) {
    const { renderCsv } = await import("../../package/report/csv.ts");
    await saveFile(options.csv, renderCsv(scenario.grid.dimensions, kept));
  }
  const ending = `],\n"summary":${JSON.stringify(summary)},\n"warnings":${JSON.stringify(warnings)}}\n`;
  await print(printable(options.json ? ending : summaryText(summary, tally, options.metres ? scenario : undefined)));
}

/** The comma leads, since a frame is printed before it is known whether another follows. */
function* listItem(json: Iterable<string>, follows: unknown): Generator<string> {
  yield follows ? "," : " ";
  yield* json;
  yield "\n";
}

export const runCommand = withPlanning(withInput(new Command("run")))
  .description("drive a scenario to its end, replanning at every tick")
  .option("--json", "print every frame and the summary as JSON")
  .option("--html <file>", "write a self-contained page with a plot of each tick")
  .option("--csv <file>", "write a table with a row for each tick")
  .action(run);
