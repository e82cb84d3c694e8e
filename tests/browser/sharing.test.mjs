import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { test } from "node:test";
import { eventually, hashFor, readLink, readScenario, solved, useSite } from "./harness.mjs";
import {
  assertColor,
  assertStatus,
  button,
  cellsIn,
  downloadOf,
  drag,
  FIELD,
  goToTick,
  inAddress,
  placement,
  shownTick,
} from "./studio.mjs";

const site = useSite();
const { grid } = FIELD;
const MINE = { ...FIELD, name: "Mine" };
const THEIRS = { ...FIELD, name: "Theirs", goal: [5, 4] };
const permissions = ["clipboard-read", "clipboard-write"];

const titled = (page, name) => page.getByRole("heading", { level: 1, name, exact: true }).waitFor();
const clipboardOf = (page) => page.evaluate(() => navigator.clipboard.readText());

async function openWithWork(t) {
  const page = await site.open(t, { scenario: MINE });
  await drag(page, grid, [6, 1]);
  await inAddress(page, ({ obstacles }) => assert.deepEqual(cellsIn(obstacles), ["6,1"]));
  return page;
}

async function assertWorkShows(page) {
  await titled(page, "Mine");
  await assertColor(page, grid, "ground", [6, 1], "obstacle");
}

async function newTab(page, hash = "") {
  const tab = await page.context().newPage();
  await tab.goto(site.url + hash);
  await solved(tab);
  return tab;
}

async function drop(page, name, text) {
  const dataTransfer = await page.evaluateHandle(
    ([fileName, content]) => {
      const transfer = new DataTransfer();
      transfer.items.add(new File([content], fileName));
      return transfer;
    },
    [name, text],
  );
  await page.locator(".stage").dispatchEvent("drop", { dataTransfer });
}

test("Copy link restores the scenario, the tick, the panel and the zoom", async (t) => {
  const page = await site.open(t, { permissions });
  await goToTick(page, 7);
  await button(page, "Settings").click();
  await button(page, "Solver").click();
  await button(page, "Zoom in").click();
  await button(page, "Copy link").click();
  await page.getByText("Link copied.").waitFor();
  const link = await clipboardOf(page);
  assert.ok(link.startsWith(site.url));

  const other = await site.open(t, { hash: new URL(link).hash });
  assert.equal(await shownTick(other), 7);
  assert.equal(await button(other, "Solver").getAttribute("aria-current"), "true");
  assert.deepEqual(await placement(other), await placement(page));
  assert.equal(await other.locator(".status-line").innerText(), await page.locator(".status-line").innerText());
});

test("without the clipboard, the link is shown for copying by hand", async (t) => {
  const withoutClipboard = () => Object.defineProperty(navigator, "clipboard", { value: undefined });
  const page = await site.open(t, { scenario: MINE, prepare: (context) => context.addInitScript(withoutClipboard) });
  await button(page, "Copy link").click();
  assert.deepEqual(readLink(await page.getByLabel("Text to copy").inputValue()).scenario, MINE);
});

test("a link pasted into the address or onto the page loads, and undo brings the work back", async (t) => {
  const page = await openWithWork(t);
  await page.goto(site.url + hashFor({ scenario: THEIRS, tick: 2 }));
  await assertStatus(page, /Cost to go 3\.00/);
  await button(page, "Undo").click();
  await assertWorkShows(page);

  await page.evaluate(
    (link) => {
      const clipboardData = new DataTransfer();
      clipboardData.setData("text", link);
      document.body.dispatchEvent(new ClipboardEvent("paste", { clipboardData, bubbles: true }));
    },
    site.url + hashFor({ scenario: THEIRS }),
  );
  await titled(page, "Theirs");
});

test("drawing and scrubbing add nothing to the browser's history", async (t) => {
  const page = await site.open(t, { scenario: FIELD });
  const before = await page.evaluate(() => history.length);
  for (let x = 3; x < 7; x++) {
    await drag(page, grid, [x, 0], [x, 2]);
    await button(page, "Step forward").click();
    await inAddress(page, (_, { tick }) => assert.equal(tick, x - 2));
  }
  assert.equal(await page.evaluate(() => history.length), before);
});

test("a long link gets a warning and the offer of a file", async (t) => {
  const cells = Array.from({ length: 1500 }, (_, i) => [(i * i * 31 + i) % 97, 1 + ((i * i * i * 7 + i) % 89)]);
  const scenario = {
    version: 1,
    name: "Big one",
    grid: { dimensions: [97, 90] },
    start: [0, 0],
    goal: [9, 0],
    obstacles: [{ cells }],
  };
  const page = await site.open(t, { scenario, permissions });
  await button(page, "Copy link").click();
  await page.getByRole("dialog", { name: "This link is long" }).waitFor();
  const file = await downloadOf(page, () => button(page, "Save a file").click());
  assert.deepEqual([file.name, JSON.parse(file.text)], ["big-one.json", scenario]);
  await button(page, "Copy link").click();
  await button(page, "Copy it anyway").click();
  await eventually(async () => assert.deepEqual(readLink(await clipboardOf(page)).scenario, scenario));
});

test("a cut-off, damaged or refused link says so and leaves the work alone", async (t) => {
  const page = await openWithWork(t);
  const whole = hashFor({ scenario: readScenario("rockfall") });
  for (const [hash, complaint] of [
    [whole.slice(0, 120), /cut off/],
    ["#s=ab*cd", /damaged/],
    [hashFor({ scenario: { ...FIELD, start: [99, 0] } }), /start/],
    [hashFor({ scenario: { ...FIELD, version: 3 } }), /version/],
  ]) {
    await page.goto(site.url + hash);
    const fresh = await newTab(page, hash);
    for (const tab of [fresh, page]) {
      await tab.getByRole("alert").filter({ hasText: complaint }).waitFor();
      await assertWorkShows(tab);
      await inAddress(tab, ({ name }) => assert.equal(name, "Mine"));
    }
    await fresh.close();
  }
});

test("work survives a reload, even one that comes before the address is written", async (t) => {
  const page = await site.open(t, { scenario: MINE, prepare: (context) => context.clock.install() });
  await page.clock.pauseAt(Date.now() + 3_600_000);
  await drag(page, grid, [6, 1]);
  assert.equal(readLink(page.url()).scenario.obstacles, undefined);
  await page.reload();
  await page.clock.resume();
  await assertWorkShows(page);
});

test("work survives someone else's link, also once that is edited", async (t) => {
  const page = await openWithWork(t);
  const theirs = await newTab(page, hashFor({ scenario: THEIRS }));
  await page.close();
  await assertWorkShows(await newTab(theirs));

  await drag(theirs, grid, [9, 8]);
  await inAddress(theirs, ({ obstacles }) => assert.deepEqual(cellsIn(obstacles), ["9,8"]));
  await button(theirs, "Open").click();
  assert.equal(await theirs.getByRole("button", { name: /^(Mine|Theirs)/ }).count(), 2);
  await theirs.getByRole("button", { name: /^Mine/ }).click();
  await assertWorkShows(theirs);
});

test("two tabs that carry on the same work keep a draft each", async (t) => {
  const page = await openWithWork(t);
  const twin = await newTab(page);
  for (const [tab, y] of [
    [twin, 7],
    [page, 8],
  ]) {
    await drag(tab, grid, [9, y]);
    await inAddress(tab, ({ obstacles }) => assert.deepEqual(cellsIn(obstacles), ["6,1", `9,${y}`]));
  }
  await button(page, "Open").click();
  await page.getByRole("button", { name: /^Mine/ }).nth(1).click();
  await inAddress(page, ({ obstacles }) => assert.deepEqual(cellsIn(obstacles), ["6,1", "9,7"]));
});

test("a version-1 autosave opens whole, and a later version's is left alone", async (t) => {
  const { storage, scenario } = JSON.parse(readFileSync(new URL("fixtures/autosave-v1.json", import.meta.url), "utf8"));
  const later = { name: "buggy-planner.draft.later", value: '{"version":2,"savedAt":9e12}' };
  const origins = [{ origin: new URL(site.url).origin, localStorage: [...storage, later] }];
  const page = await site.open(t, { storageState: { cookies: [], origins } });
  await inAddress(page, (opened, { tick, params }) => {
    assert.deepEqual(opened, scenario);
    assert.deepEqual([tick, params], [4, { v: "events", smooth: "1", zoom: "1.5_8_5" }]);
  });
  await button(page, "Mover from tick 1 to 6").waitFor();
  assert.equal(await page.evaluate((key) => localStorage.getItem(key), later.name), later.value);
});

test("full storage is reported, and the page goes on", async (t) => {
  const fillStorage = () => {
    Storage.prototype.setItem = () => {
      throw new DOMException("The quota has been exceeded", "QuotaExceededError");
    };
  };
  const page = await site.open(t, { scenario: MINE, prepare: (context) => context.addInitScript(fillStorage) });
  await drag(page, grid, [6, 1]);
  await page.getByText(/could not be saved in this browser.*quota/).waitFor();
  await inAddress(page, ({ obstacles }) => assert.deepEqual(cellsIn(obstacles), ["6,1"]));
});

test("a scenario is saved, picked again and dropped; a bad file names its fault", async (t) => {
  const page = await openWithWork(t);
  await button(page, "Save").click();
  const saved = await downloadOf(page, () => page.getByRole("button", { name: "Scenario file" }).click());
  assert.deepEqual(JSON.parse(saved.text), { ...MINE, obstacles: [{ cells: [[6, 1]] }] });

  await drop(page, "theirs.txt", JSON.stringify({ ...THEIRS, obstacle: [] }));
  await titled(page, "Theirs");
  await page.getByText(/theirs\.txt: .*"obstacles"/).waitFor();

  await button(page, "Open").click();
  const [chooser] = await Promise.all([
    page.waitForEvent("filechooser"),
    page.getByText("A scenario or a map…").click(),
  ]);
  await chooser.setFiles({
    name: saved.name,
    mimeType: "application/json",
    buffer: Buffer.from(`\ufeff${saved.text}`, "utf16le"),
  });
  await assertWorkShows(page);

  await drop(page, "broken.json", '{\n"version": 1,\n}');
  await page
    .getByRole("alert")
    .filter({ hasText: /broken\.json could not be opened: line 3/ })
    .waitFor();
  await assertWorkShows(page);
});

test("the embed code gives a live map in an iframe, which keeps out of the autosave", async (t) => {
  const page = await site.open(t, { scenario: { ...MINE, name: 'Mine "<b>' }, tick: 2 });
  await button(page, "Save").click();
  await button(page, "Embed in a page…").click();
  const code = await page.getByLabel("Text to copy").inputValue();
  await page.route(`${site.url}notes.html`, (route) =>
    route.fulfill({ contentType: "text/html", body: `<link rel="icon" href="data:,">${code}` }),
  );
  await page.goto(`${site.url}notes.html`);
  assert.equal(await page.locator("iframe").getAttribute("title"), 'Mine "<b>');
  const frame = page.frameLocator("iframe");
  await assertStatus(frame, /Cost to go 11\.00/);
  assert.equal(await frame.getByRole("navigation").count(), 0);

  await page.mouse.click(
    ...(await placement(frame).then(({ left, top, scale }) => [left + 6.5 * scale, top + 4.5 * scale])),
  );
  await assertStatus(frame, /Cost to go 11\.83/);
  await inAddress(page.frames()[1], ({ events }) => assert.equal(events.length, 1));
  assert.equal(await page.evaluate(() => localStorage.length), 0);
  const [whole] = await Promise.all([
    page.context().waitForEvent("page"),
    frame.getByText("Open in Buggy Planner").click(),
  ]);
  await button(whole, "Copy link").waitFor();
  await assertStatus(whole, /Cost to go 11\.83/);
});

test("markup in a name or a description stays text", async (t) => {
  const markup = '<img src="x" onerror="console.error(1)"><b>bold</b> &amp;';
  const page = await site.open(t, {
    scenario: { ...FIELD, name: markup, description: markup },
    params: { v: "world" },
  });
  await drag(page, grid, [6, 1]);
  await inAddress(page, ({ obstacles }) => assert.ok(obstacles));
  await button(page, "Open").click();
  assert.equal(await page.locator("header").getByText(markup, { exact: true }).count(), 3);
  assert.equal(await page.getByLabel("Name").inputValue(), markup);
  assert.equal(await page.title(), `${markup} · Buggy Planner`);
  assert.equal(await page.locator('img[src="x"]').count(), 0);
});

test("nonsense in a link's view is passed over", async (t) => {
  const params = { v: "nowhere", zoom: "NaN_1", slice: "-4_x", smooth: "maybe" };
  const page = await site.open(t, { scenario: FIELD, tick: 999_999_999, params });
  await page.getByText(/names a view, "nowhere"/).waitFor();
  await assertStatus(page, /reached The goal, in 13 ticks/);
  assert.equal(await shownTick(page), 10_000);
});
