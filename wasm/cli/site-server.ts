// Serves the files of one folder and nothing else.
import { readFile, realpath } from "node:fs/promises";
import { createServer, type Server } from "node:http";
import { extname, join, sep } from "node:path";

const TYPES: Record<string, string> = {
  ".css": "text/css; charset=utf-8",
  ".html": "text/html; charset=utf-8",
  ".js": "text/javascript; charset=utf-8",
  ".json": "application/json",
  ".mjs": "text/javascript; charset=utf-8",
  ".png": "image/png",
  ".svg": "image/svg+xml",
  ".wasm": "application/wasm",
  ".woff2": "font/woff2",
};

async function findFile(root: string, url: string): Promise<{ type: string; body: Buffer } | null> {
  try {
    const path = decodeURIComponent(url.split("?")[0]);
    // The real path shows where a symbolic link leads.
    const file = await realpath(join(root, path, path.endsWith("/") ? "index.html" : ""));
    if (path.split(/[/\\]/).includes("..") || !file.startsWith((await realpath(root)) + sep)) return null;
    return { type: TYPES[extname(file)] ?? "text/plain; charset=utf-8", body: await readFile(file) };
  } catch {
    return null;
  }
}

export function createSiteServer(root: string): Server {
  return createServer(async (request, response) => {
    const answer = (status: number, type: string, body: Buffer | string) => {
      response.writeHead(status, {
        "Content-Type": type,
        "Content-Length": Buffer.byteLength(body),
        "Cache-Control": "no-cache",
        "X-Content-Type-Options": "nosniff",
      });
      response.end(body);
    };
    if (request.method !== "GET" && request.method !== "HEAD") {
      response.setHeader("Allow", "GET, HEAD");
      return answer(405, "text/plain", "Method not allowed\n");
    }
    const file = await findFile(root, request.url ?? "/");
    return file ? answer(200, file.type, file.body) : answer(404, "text/plain", "Not found\n");
  });
}
