// Installs the package outside the checkout, as its users do.
import assert from "node:assert/strict";
import { execFileSync } from "node:child_process";
import { existsSync, mkdirSync, symlinkSync } from "node:fs";
import { delimiter, join } from "node:path";
import { test } from "node:test";
import { pathToFileURL } from "node:url";
import { build, createServer, preview } from "vite";
import { launchChromium } from "../browser/harness.mjs";
import { converse, field, folderWith, gallery, ROOT } from "../cli/command.mjs";

/** A shell's environment: `npm test` adds its own settings and the checkout's tools, which a user would not have. */
const USER = Object.fromEntries(
  Object.entries(process.env).filter(([name]) => !/^(npm_|INIT_CWD|NODE_TEST)/.test(name)),
);
USER.PATH = USER.PATH.split(delimiter)
  .filter((folder) => !folder.includes("node_modules"))
  .join(delimiter);

const run = (cwd, [program, ...args], env = USER) =>
  execFileSync(program, args, { cwd, env, encoding: "utf8", stdio: "pipe" });

const COUNT_TICKS = `
import { loadEngine } from "buggy-planner";
import { decodeLink, encodeLink } from "buggy-planner/link";
import { importMap } from "buggy-planner/maps";
const engine = await loadEngine();
const { scenario } = importMap(engine, [{ name: "a.txt", bytes: new TextEncoder().encode("...\\n##.\\n...") }]);
export const ticks = engine.run(decodeLink(encodeLink(scenario, { compact: true })).scenario).summary.ticks;
`;

function createApp(t) {
  return folderWith(t, {
    "package.json": '{ "private": true, "type": "module" }',
    "ticks.js": COUNT_TICKS,
    "print.js": 'import { ticks } from "./ticks.js"; console.log(ticks);',
    "page.js": 'import { ticks } from "./ticks.js"; document.body.textContent = ticks + " ticks";',
    "index.html": '<!doctype html><link rel="icon" href="data:,"><script type="module" src="/page.js"></script>',
    "typed.ts": `import { loadEngine } from "buggy-planner";
      const engine = await loadEngine();
      export const ticks: number = engine.run(${field(2, 2)}).summary.ticks;
      // @ts-expect-error: there is no such backend
      engine.run(${field(2, 2)}, { backend: "cplex" });`,
  });
}

async function assertWorks(t, app, env) {
  const command = join(app, "node_modules/.bin/buggy");
  assert.match(run(app, [command, "run", gallery("rockfall"), "--html", "run.html"], env), /^ticks: +29\n/);
  assert.ok(existsSync(join(app, "run.html")));
  assert.equal(run(app, ["node", "print.js"], env), "6\n");
  const [url] = /http:\S+/.exec(await converse(t, [command, "serve", "--port", "0"], { env }).nextLine());
  const [, script] = /<script[^>]* src="([^"]+)"/.exec(await (await fetch(url)).text());
  assert.equal((await fetch(new URL(script, url))).status, 200);
}

async function assertPageRuns(browser, server) {
  try {
    const page = await browser.newPage();
    const failure = page.waitForEvent("pageerror", { timeout: 0 }).then((error) => Promise.reject(error));
    await page.goto(server.resolvedUrls.local[0]);
    await Promise.race([page.getByText("6 ticks").waitFor({ timeout: 120_000 }), failure]);
  } finally {
    await server.close();
  }
}

test("from the tarball", async (t) => {
  const app = createApp(t);
  const tarball = run(ROOT, ["npm", "pack", "--silent", "--pack-destination", app]).trim();

  const onlyNode = join(folderWith(t), "bin");
  mkdirSync(onlyNode);
  symlinkSync(process.execPath, join(onlyNode, "node"));
  const env = { ...USER, PATH: onlyNode };
  const npm = run(app, ["sh", "-c", "command -v npm"]).trim();
  run(app, [npm, "install", "--prefer-offline", join(app, tarball)], env);

  await t.test("the command and the import work with nothing but Node on the PATH", (t) => assertWorks(t, app, env));

  await t.test("the types resolve", () => {
    const flags = ["--noEmit", "--strict", "--module", "nodenext", "--target", "es2023"];
    assert.equal(run(app, [join(ROOT, "node_modules/.bin/tsc"), ...flags, "typed.ts"]), "");
  });

  await t.test("the import works in a Vite app with no settings, served and built", async (t) => {
    const browser = await launchChromium();
    t.after(() => browser.close());
    const local = { host: "127.0.0.1", port: 0 };
    const settings = { root: app, configFile: false, logLevel: "error", server: local, preview: local };
    await assertPageRuns(browser, await (await createServer(settings)).listen());
    await build(settings);
    await assertPageRuns(browser, await preview(settings));
  });
});

test("from a git URL, the command and the import work", async (t) => {
  // A repository of the working tree, so that the test sees changes that are not yet committed.
  const repository = folderWith(t);
  const settings = ["-c", "user.name=test", "-c", "user.email=test@localhost", "-c", "commit.gpgsign=false"];
  const git = ["git", ...settings, `--git-dir=${join(repository, ".git")}`, `--work-tree=${ROOT}`];
  run(repository, ["git", "init"]);
  run(ROOT, [...git, "add", "--all"]);
  run(ROOT, [...git, "commit", "--message", "Snapshot"]);

  const app = createApp(t);
  run(app, ["npm", "install", "--prefer-offline", `git+${pathToFileURL(repository)}`]);
  await assertWorks(t, app, USER);
});
