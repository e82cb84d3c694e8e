import { Command } from "commander";
import { type LinkingOptions, linkOfInput } from "../input-link.ts";
import { wholeNumber, withInput } from "../options.ts";
import { print, printable, warn } from "../terminal.ts";

/** Where chat and mail programs begin to cut links off. */
const SAFE_LENGTH = 2000;

async function link(input: string, options: LinkingOptions): Promise<void> {
  const { link: url } = await linkOfInput(input, options);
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
