import { Command } from "commander";
import {
  BuggyError,
  loadEngine,
  MODEL_FORMATS,
  type ModelFormat,
  type ModelOptions,
  SIDES,
} from "../../package/index.ts";
import { type InputOptions, readInput } from "../input.ts";
import { choice, wholeNumber, withInput } from "../options.ts";
import { print } from "../terminal.ts";

interface Options extends InputOptions, ModelOptions {
  tick: number;
  format: ModelFormat;
}

async function model(input: string, options: Options): Promise<void> {
  const engine = await loadEngine();
  const { scenario } = await readInput(engine, input, options);
  const planner = engine.createPlanner(scenario);
  for (let tick = 0; tick <= options.tick; tick++) {
    if (planner.stepPacked()) continue;
    const fault =
      tick === 0
        ? "the run has no ticks, since it starts on the goal"
        : `found ${options.tick}; the run's last tick is ${tick - 1}`;
    throw new BuggyError("input", `tick: ${fault}`);
  }
  await print(planner.modelText(options.format, options));
}

export const modelCommand = withInput(new Command("model"))
  .description("print one tick's full model, for any LP solver")
  .option("--tick <n>", "which tick of the run", wholeNumber(0), 0)
  .addOption(choice("--format <name>", "CPLEX LP, free MPS, or DIMACS min-cost flow", MODEL_FORMATS).default("lp"))
  .addOption(choice("--sides <which>", "which side constraints it holds", SIDES).default("full"))
  .option(
    "--layers <n>",
    "lay it out over this many ticks to come (default: as a flow over time needs)",
    wholeNumber(1),
  )
  .action(model);
