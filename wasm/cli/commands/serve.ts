import { once } from "node:events";
import type { Server } from "node:http";
import type { AddressInfo } from "node:net";
import { dirname } from "node:path";
import { Command } from "commander";
import { BuggyError } from "../../package/errors.ts";
import { builtSiteFile } from "../built-site.ts";
import { systemReason } from "../files.ts";
import { wholeNumber } from "../options.ts";
import { createSiteServer } from "../site-server.ts";
import { print } from "../terminal.ts";

const LOOPBACK = "127.0.0.1";
/** The page's saved work belongs to its address, so the port stays the same from day to day where it can. */
const USUAL_PORT = 8080;

async function listen(server: Server, port: number): Promise<void> {
  try {
    await once(server.listen(port, LOOPBACK), "listening");
  } catch (error) {
    throw new BuggyError("input", `cannot use port ${port}: ${systemReason(error)}; choose another with --port`);
  }
}

async function serve({ port }: { port?: number }): Promise<void> {
  const server = createSiteServer(dirname(builtSiteFile("index.html")));
  if (port !== undefined) await listen(server, port);
  else await listen(server, USUAL_PORT).catch(() => listen(server, 0));
  await print(`The page is at http://${LOOPBACK}:${(server.address() as AddressInfo).port}/ (Ctrl+C stops it)\n`);
  await once(server, "close");
}

export const serveCommand = new Command("serve")
  .description("serve the page on this machine's loopback address")
  .option("--port <p>", `0 for any free port (default: ${USUAL_PORT}, or any if that is taken)`, wholeNumber(0, 65535))
  .action(serve);
