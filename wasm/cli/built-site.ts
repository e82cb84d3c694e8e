import { existsSync } from "node:fs";
import { fileURLToPath } from "node:url";
import { BuggyError } from "../package/errors.ts";

/** The path of a file of dist/site. */
export function builtSiteFile(name: string): string {
  const path = fileURLToPath(new URL(`../site/${name}`, import.meta.url));
  if (!existsSync(path)) throw new BuggyError("state", 'the site is not built: run "npm run build"');
  return path;
}
