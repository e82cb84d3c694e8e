// Serves the files of one folder and nothing else.
import { createHash } from "node:crypto";
import { readFile, realpath } from "node:fs/promises";
import { createServer, type Server } from "node:http";
import { extname, join, sep } from "node:path";
import { promisify } from "node:util";
import { brotliCompress, constants, gzip } from "node:zlib";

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

/** The better first. Brotli's highest qualities would take seconds over Plotly. */
const ENCODERS: Record<string, (body: Buffer) => Promise<Buffer>> = {
  br: (body) => promisify(brotliCompress)(body, { params: { [constants.BROTLI_PARAM_QUALITY]: 8 } }),
  gzip: (body) => promisify(gzip)(body, { level: 9 }),
};
const SMALLEST_COMPRESSED = 256;
/** The build puts a hash of their contents in the names of these. */
const HASHED = /^\/assets\/.+-[\w-]{8}\.\w+$/;

interface SiteFile {
  path: string;
  type: string;
  body: Buffer;
}

function encodingFor(accepted = "", { type, body }: SiteFile): string | undefined {
  if (body.length < SMALLEST_COMPRESSED || /png|woff/.test(type)) return undefined;
  const wanted = accepted.split(",").filter((entry) => !/;\s*q=0(\.0*)?\s*$/.test(entry));
  return Object.keys(ENCODERS).find((name) => wanted.some((entry) => entry.split(";")[0].trim() === name));
}

async function findFile(root: string, url: string): Promise<SiteFile | null> {
  try {
    const path = decodeURIComponent(url.split("?")[0]);
    // The real path shows where a symbolic link leads.
    const file = await realpath(join(root, path, path.endsWith("/") ? "index.html" : ""));
    if (path.split(/[/\\]/).includes("..") || !file.startsWith((await realpath(root)) + sep)) return null;
    return { path, type: TYPES[extname(file)] ?? "text/plain; charset=utf-8", body: await readFile(file) };
  } catch {
    return null;
  }
}

export function createSiteServer(root: string): Server {
  // By their contents, so that a site that is built again while it is served is never stale.
  const compressed = new Map<string, Promise<Buffer>>();
  return createServer(async (request, response) => {
    const answer = (status: number, type: string, body: Buffer | string) => {
      response.writeHead(status, { "Content-Type": type, "Content-Length": Buffer.byteLength(body) }).end(body);
    };
    response.setHeader("X-Content-Type-Options", "nosniff").setHeader("Cache-Control", "no-cache");
    if (request.method !== "GET" && request.method !== "HEAD") {
      response.setHeader("Allow", "GET, HEAD");
      return answer(405, "text/plain", "Method not allowed\n");
    }
    const file = await findFile(root, request.url ?? "/");
    if (!file) return answer(404, "text/plain", "Not found\n");

    const encoding = encodingFor(request.headers["accept-encoding"], file);
    const tag = `"${createHash("sha1").update(file.body).digest("base64url")}-${encoding ?? "identity"}"`;
    response.setHeader("ETag", tag).setHeader("Vary", "Accept-Encoding");
    if (HASHED.test(file.path)) response.setHeader("Cache-Control", "public, max-age=31536000, immutable");
    if (request.headers["if-none-match"]?.includes(tag)) return response.writeHead(304).end();
    if (!encoding) return answer(200, file.type, file.body);
    const body = compressed.get(tag) ?? ENCODERS[encoding](file.body);
    compressed.set(tag, body);
    response.setHeader("Content-Encoding", encoding);
    return answer(200, file.type, await body);
  });
}
