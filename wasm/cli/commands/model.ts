import { Command, Option } from "commander";
import { loadEngine, SIDES, type Sides } from "../../package/index.ts";
import { type InputOptions, readInput } from "../input.ts";
import { wholeNumber, withInput } from "../options.ts";
import { print } from "../terminal.ts";

interface Options extends InputOptions {
  tick: number;
  format: "lp" | "mps";
  sides: Sides;
}

async function model(input: string, options: Options): Promise<void> {
  const engine = await loadEngine();
  const { scenario } = await readInput(engine, input, options);
  await print(engine.openLab(scenario, options.tick).modelText(options.format, options.sides));
}

export const modelCommand = withInput(new Command("model"))
  .description("print one tick's full model, for any LP solver")
  .option("--tick <n>", "which tick of the run", wholeNumber(0), 0)
  .addOption(new Option("--format <name>", "CPLEX LP or free MPS").choices(["lp", "mps"]).default("lp"))
  .addOption(new Option("--sides <which>", "which side constraints it holds").choices(SIDES).default("full"))
  .action(model);
