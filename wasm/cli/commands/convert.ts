import { Command } from "commander";
import { loadEngine } from "../../package/index.ts";
import { formatScenario } from "../../package/link/index.ts";
import { type InputOptions, readInput } from "../input.ts";
import { withInput } from "../options.ts";
import { print, warn } from "../terminal.ts";

async function convert(input: string, options: InputOptions): Promise<void> {
  const engine = await loadEngine();
  const { scenario } = await readInput(engine, input, options);
  warn(engine.check(scenario));
  await print(formatScenario(scenario));
}

export const convertCommand = withInput(new Command("convert"))
  .description("print a map or a link as a scenario file")
  .action(convert);
