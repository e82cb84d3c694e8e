// The interactive page as one file. The build leaves it blank, and a link's fragment tells it what to open on.
import { BuggyError } from "../errors.ts";
import { escapeHtml } from "../look/wording.ts";

const OPENING = /<meta name="buggy-opening" content="([^"]*)"/;

/** `page` is the text of the site's one-file.html, or of a file that was made from it. */
export function fillPage(page: string, { hash, title }: { hash: string; title: string }): string {
  if (!OPENING.test(page)) throw new BuggyError("state", "the site has no one-file.html: it comes with a full build");
  return page
    .replace(OPENING, () => `<meta name="buggy-opening" content="${escapeHtml(hash)}"`)
    .replace(/<title>[^<]*/, () => `<title>${escapeHtml(title)} · Buggy Planner`);
}

/** The fragment that `fillPage` put there, or "". */
export function openingOf(page: string): string {
  return OPENING.exec(page)?.[1].replaceAll("&amp;", "&") ?? "";
}
