import { Command } from "commander";
import { loadEngine } from "../../package/index.ts";
import { encodeLink, type LinkOptions } from "../../package/link/index.ts";
import { type InputOptions, readInput } from "../input.ts";
import { wholeNumber, withInput } from "../options.ts";
import { print, printable, warn } from "../terminal.ts";

/** Where chat and mail programs begin to cut links off. */
const SAFE_LENGTH = 2000;

type Options = InputOptions & Pick<LinkOptions, "base" | "tick" | "compact">;

async function link(input: string, options: Options): Promise<void> {
  const engine = await loadEngine();
  const { scenario, tick, params } = await readInput(engine, input, options);
  warn(engine.check(scenario));
  const url = encodeLink(scenario, {
    base: options.base,
    tick: options.tick ?? tick,
    params,
    compact: options.compact,
  });
  if (url.length > SAFE_LENGTH) {
    const advice = `${options.compact ? "" : "--compact makes it shorter, and "}"buggy convert" gives a file`;
    warn([`the link has ${url.length} characters, which chat and mail may cut off; ${advice}`]);
  }
  await print(`${printable(url)}\n`);
}

export const linkCommand = withInput(new Command("link"))
  .description("print a link that holds the whole scenario")
  .option("--base <url>", "the page's address (default: index.html)")
  .option("--tick <n>", "the tick that the page opens on", wholeNumber(0))
  .option("--compact", "write the short #z= form")
  .action(link);
