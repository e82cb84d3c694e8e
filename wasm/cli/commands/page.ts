import { readFile } from "node:fs/promises";
import { Command } from "commander";
import { fillPage } from "../../package/link/index.ts";
import { builtSiteFile } from "../built-site.ts";
import { type LinkingOptions, linkOfInput } from "../input-link.ts";
import { wholeNumber, withInput } from "../options.ts";
import { print } from "../terminal.ts";

async function page(input: string, options: LinkingOptions): Promise<void> {
  const blank = await readFile(builtSiteFile("one-file.html"), "utf8");
  const { link, title } = await linkOfInput(input, { ...options, base: "" });
  await print(fillPage(blank, { hash: link, title }));
}

export const pageCommand = withInput(new Command("page"))
  .description("print the whole interactive page as one HTML file that needs no network")
  .option("--tick <n>", "the tick that the page opens on", wholeNumber(0))
  .action(page);
