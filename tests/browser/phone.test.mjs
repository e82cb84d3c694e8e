import assert from "node:assert/strict";
import { test } from "node:test";
import { eventually, readLink, solved, useSite } from "./harness.mjs";
import { box, button, cellsIn, chooseTool, FIELD, inAddress, pixelsOf, placement, touchScreenOf } from "./studio.mjs";

const site = useSite();
const { grid } = FIELD;
const phone = (width, height) => ({ viewport: { width, height }, hasTouch: true, isMobile: true });

async function assertInSight(page, locator) {
  await eventually(async () => {
    const { y, height } = await locator.boundingBox();
    assert.ok(y >= 0 && height > 0 && y + height <= page.viewportSize().height, `${locator} ends at ${y + height}`);
  });
}

test("the play bar is in view, the map holds still, and no field makes iOS zoom", async (t) => {
  const tall = { version: 1, grid: { dimensions: [9, 30, 2] }, start: [0, 0, 0], goal: [8, 29, 1] };
  const scenario = { ...tall, name: "A long name ".repeat(9), description: "Many words. ".repeat(40) };
  const page = await site.open(t, { scenario, params: { v: "world" }, ...phone(390, 664) });
  for (const [width, height] of [
    [390, 664],
    [664, 360],
    [360, 600],
  ]) {
    await page.setViewportSize({ width, height });
    await assertInSight(page, button(page, "Play"));
    await assertInSight(page, page.getByRole("slider", { name: "Timeline" }));
  }
  await assertInSight(page, page.getByRole("application"));

  const first = await placement(page);
  for (const name of ["Eraser", "Cluster", "Mover", "Terrain"]) {
    await chooseTool(page, name);
    assert.deepEqual(await placement(page), first, name);
  }

  await button(page, "Rough ×4").click();
  await page.getByLabel("Description").waitFor();
  const sizes = await page
    .locator('input:not([type="range"], [type="checkbox"]), select, textarea')
    .evaluateAll((fields) => fields.map((field) => Number.parseFloat(getComputedStyle(field).fontSize)));
  assert.ok(sizes.length > 10 && sizes.every((size) => size >= 16), String(sizes));
});

test("a swipe scrolls until a tool is picked, a tap drops a rock, and two fingers zoom", async (t) => {
  const page = await site.open(t, { scenario: FIELD, params: { v: "world" }, ...phone(390, 664) });
  const touch = await touchScreenOf(page);
  const pixel = await pixelsOf(page, grid);
  const swipe = async (...cells) => {
    await touch("touchStart", pixel(cells[0]));
    for (const cell of cells.slice(1)) await touch("touchMove", pixel(cell));
    await touch("touchEnd");
  };
  const pressed = page.getByRole("group", { name: "Tools" }).getByRole("button", { pressed: true });
  assert.equal(await pressed.count(), 0);

  await swipe([13, 4], [13, 5], [13, 7]);
  await swipe([8, 6]);
  const rock = { ball: { center: [8, 6], radius: 1.5 } };
  await inAddress(page, ({ goal, obstacles }) => assert.deepEqual([goal, obstacles], [[13, 7], [rock]]));

  await chooseTool(page, "Brush");
  await swipe([3, 1], [3, 3], [3, 5]);
  assert.equal(await page.evaluate(() => scrollY), 0);
  await touch("touchStart", pixel([6, 2]));
  await touch("touchStart", pixel([6, 2]), pixel([8, 2]));
  await touch("touchMove", pixel([4, 2]), pixel([10, 2]));
  await touch("touchEnd");
  const { scenario } = await inAddress(page, ({ obstacles }, { params }) => {
    assert.equal(Math.round(Number.parseFloat(params.zoom)), 3);
    assert.deepEqual(cellsIn(obstacles.slice(1)), cellsIn([box([3, 1], [3, 5])]));
  });

  await chooseTool(page, "Brush");
  await eventually(async () => assert.equal(await pressed.count(), 0));
  await swipe([5, 0], [5, 2], [5, 4], [5, 6], [5, 8]);
  await eventually(async () => assert.ok((await page.evaluate(() => scrollY)) > 50));
  await solved(page);
  await button(page, "Step forward").click();
  await inAddress(page, (_, { tick }) => assert.equal(tick, 1));
  assert.deepEqual(readLink(page.url()).scenario, scenario);
});

test("in a lesson, the task, the map and the play bar are in sight together", async (t) => {
  const page = await site.open(t, { params: { v: "lessons", lesson: "duals" }, ...phone(360, 600) });
  for (const part of [page.locator(".task"), page.getByRole("application"), button(page, "Play")]) {
    await assertInSight(page, part);
  }
  assert.ok((await page.getByRole("application").boundingBox()).height > 150);
  assert.equal(await page.evaluate(() => document.documentElement.scrollHeight), 600);
});
