import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { test } from "node:test";
import { gzipSync } from "node:zlib";
import { SITE_FOLDER, useSite } from "./harness.mjs";
import { assertStatus, drag, FIELD } from "./studio.mjs";

const site = useSite();

test("the map can be painted after 350 KB gzipped, with no panel and no Plotly", async (t) => {
  const served = new Set();
  const holdPanels = (route) => {
    const name = route.request().url().split("#")[0].slice(site.url.length) || "index.html";
    // A request that is never answered stands for a slow network.
    if (/FrameSheet|plot/i.test(name)) return;
    served.add(name);
    return route.continue();
  };
  const page = await site.open(t, { scenario: FIELD, prepare: (context) => context.route("**", holdPanels) });
  await drag(page, FIELD.grid, [6, 4]);
  await assertStatus(page, /Cost to go 13\.83/);
  assert.ok([...served].some((name) => name.endsWith(".wasm")));
  const bytes = [...served].reduce((sum, name) => sum + gzipSync(readFileSync(join(SITE_FOLDER, name))).length, 0);
  assert.ok(bytes <= 350_000, `${bytes} bytes in ${[...served]}`);
});

test("a solver that cannot be loaded is reported", async (t) => {
  const damage = (route) => route.fulfill({ contentType: "application/wasm", body: "not a module" });
  const page = await site.open(t, { wait: false, prepare: (context) => context.route(/\.wasm$/, damage) });
  await page.getByRole("alert").filter({ hasText: "could not load its solver" }).waitFor();
});
