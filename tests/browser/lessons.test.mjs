import assert from "node:assert/strict";
import { test } from "node:test";
import { LESSONS, stateOf } from "../teach/course.mjs";
import { assertAccessible, eventually, readLink, solved, useSite } from "./harness.mjs";
import {
  assertFitsTheWidth,
  assertLegend,
  assertShows,
  figuresDone,
  inspecting,
  PHONE,
  panelText,
  pointAt,
} from "./learner.mjs";
import { button, cellsIn, chooseTool, drag, FIELD, goToTick, inAddress } from "./studio.mjs";

const site = useSite();
const OWN_WORK = {
  ...FIELD,
  name: "<b>My</b> field",
  obstacles: [
    {
      box: [
        [5, 2],
        [5, 6],
      ],
    },
  ],
};

const paint =
  (...cells) =>
  (page, grid) =>
    drag(page, grid, ...cells);
const press =
  (...names) =>
  async (page) => {
    for (const name of names) await button(page, name).click();
  };
const slide =
  (name, key, times = 1) =>
  async (page) => {
    for (let i = 0; i < times; i++) await page.getByRole("slider", { name }).press(key);
  };
const point = (place) => (page, grid) => pointAt(page, grid, place);

/** For each step: what its figures show at first, how a learner does its task, and what they show then. */
const WALKS = {
  graph: [
    ["110 variables · 20 rows", paint([2, 1]), "86 variables · 19 rows"],
    ["Cell [0, 0]", point([1.3, 1.3]), "Arc [1, 1] → [2, 2] x_1_1__2_2 Cost 2.83"],
    ["for 110 arcs", paint([4, 3], [4, 0]), "110 variables"],
  ],
  conservation: [
    ["Cell [1, 4] flow out 0 − flow in 0 = 0", point([3, 3]), "Cell [3, 3] flow out 1 − flow in 1 = 0"],
    ["Cell [0, 1] flow out 1 − flow in 0 = +1", point([6, 1]), /Cell \[6, 1\] flow out 0 − flow in 1 = −1 .* Value 1/],
    ["still a route, at cost 7.66", paint([3, 3], [3, 4]), "The cut S is the 15 cells"],
  ],
  whole: [
    ["Pick as many rows as columns", press("A, AB: 1", "B, BE: 1", "E, EA: 1"), "det = 0"],
    ["Pick as many rows as columns", press("Try 1,000"), /det = −1 \d+ det = 0 \d+ det = 1 \d+ anything else 0/],
    ["x is 0 or 1 6.00 0", paint([3, 2]), "x is 0 or 1 6.83 0"],
  ],
  duals: [
    ["Basis tree", paint([4, 5]), "Basis tree"],
    ["Cell [1, 1] dual 7.41", point([0.7, 1]), "Reduced cost 2.00"],
    ["its distance to the goal", press("Cold"), /in \d+ cells they are not the distance/],
  ],
  warm: [
    ["Pivot 0 of 36.", slide("pivot", "End"), /Pivot 36 of 36\..* The bound is 8\.24\. It is a unit flow/],
    ["Warm 36 pivots", (page) => goToTick(page, 1), /Cold 34 pivots.*Warm 0 pivots/],
    ["Pivot 0 of 6.", press(...Array(6).fill("Next pivot")), /Pivot 6 of 6\..* The bound is 6\.83/],
  ],
  break: [
    ["whole Here the LP’s answer", slide("Deadline", "ArrowLeft", 2), "Route 1 50% 21.00 6 Route 2 50% 10.83 10"],
    ["deadline 1 1", press("A, AB: 1", "deadline, BA: 1"), "det = 2"],
    ["The root is the LP relaxation.", slide("node", "End"), /After 9 nodes .* 18\.14 is proven cheapest/],
  ],
  waypoints: [
    ["whole Here the LP’s answer", paint([3, 0], [3, 4]), "has a detached loop"],
    ["still TU", press("Connected"), /LP relaxation 9\.66 .* whole .* not TU/],
    [
      "whole Here the LP’s answer",
      async (page, grid) => {
        await chooseTool(page, "Waypoint");
        await drag(page, grid, [3, 0]);
      },
      /fractional .* there is no gap/,
    ],
  ],
};

const world = ({ goal, obstacles, constraints = {} }) => ({
  goal,
  blocked: cellsIn(obstacles),
  deadline: constraints.deadline,
  waypoints: constraints.waypoints ?? [],
});

for (const [number, lesson] of LESSONS.entries()) {
  test(`a learner walks “${lesson.title}”`, async (t) => {
    const page = await site.open(t, { params: { v: "lessons" }, colorScheme: number % 2 ? "dark" : "light" });
    await page.getByRole("link", { name: lesson.title }).click();
    for (const [index, step] of lesson.steps.entries()) {
      const [atFirst, act, afterwards] = WALKS[lesson.id][index];
      const [begun, done] = [false, true].map((finished) => stateOf(lesson, step, finished).scenario);
      await page.getByRole("heading", { name: step.title }).waitFor();
      await figuresDone(page);
      await assertShows(page, atFirst);

      await act(page, begun.grid);
      await assertShows(page, afterwards);
      await inAddress(page, (scenario, { params }) => {
        assert.deepEqual(world(scenario), world(done));
        assert.deepEqual([params.lesson, params.step], [lesson.id, `${index + 1}`]);
      });

      await button(page, "Show me").click();
      await assertShows(page, step.answer.replaceAll("*", ""));
      await figuresDone(page);
      await assertAccessible(page);
      await page.getByRole("button", { name: /^(Next:|Next lesson:|Finish)/ }).click();
    }
    const next = LESSONS[number + 1]?.steps[0].title ?? "A route is a linear program";
    await page.getByRole("heading", { name: next }).waitFor();
  });
}

test("each lesson's own link opens it on a phone, where it fits", async (t) => {
  const page = await site.open(t, { params: { v: "lessons" }, ...PHONE });
  await assertShows(page, LESSONS[0].summary);
  await assertAccessible(page);
  const links = await page.locator(".contents a").evaluateAll((anchors) => anchors.map(({ href }) => href));
  for (const [index, lesson] of LESSONS.entries()) {
    assert.deepEqual(readLink(links[index]).scenario.grid.dimensions, lesson.scenario.grid.dimensions);
    await page.goto(links[index]);
    for (const [at, step] of lesson.steps.entries()) {
      await button(page, `Step ${at + 1}: ${step.title}`).tap();
      await button(page, "Show me").tap();
      await button(page, "Start over").waitFor();
      await figuresDone(page);
      await assertFitsTheWidth(page);
    }
  }
  await assertAccessible(page);
});

test("a short link opens a lesson's step, and one undo leads back", async (t) => {
  const page = await site.open(t, { scenario: OWN_WORK });
  await page.goto(`${site.url}#lesson=duals&v=lessons&step=2`);
  await inspecting(page);
  await assertShows(page, "Reduced costs", "Cell [1, 1] dual 7.41");
  await assertLegend(page, "Dual y");
  await button(page, "Undo").click();
  await inAddress(page, ({ name }) => assert.equal(name, OWN_WORK.name));
});

test("a link to a lesson that does not exist says so, as text", async (t) => {
  const page = await site.open(t, { params: { v: "lessons", lesson: "<i>lost</i>", step: "x" } });
  await assertShows(page, "The link names a lesson, “<i>lost</i>”, that this page does not have.", LESSONS[0].title);
});

test("the learner's own scenario outlasts lessons, edits in them and a reload", async (t) => {
  const page = await site.open(t, { scenario: OWN_WORK, tick: 3, params: { v: "lessons" } });
  await page.getByRole("link", { name: LESSONS[0].title }).click();
  await figuresDone(page);
  await drag(page, LESSONS[0].scenario.grid, [2, 2]);
  await button(page, "All lessons").click();
  await page.getByRole("link", { name: LESSONS[1].title }).click();
  await inAddress(page, (_, { params }) => assert.equal(params.lesson, LESSONS[1].id));
  await page.reload();
  await button(page, `Back to “${OWN_WORK.name}”`).click();
  await inAddress(page, (scenario, { tick, params }) => {
    assert.deepEqual(
      [scenario.name, world(scenario), tick, params.lesson],
      [OWN_WORK.name, world(OWN_WORK), 3, undefined],
    );
  });
});

test("drawing in many steps does not crowd the learner's own work out of the autosave", async (t) => {
  const page = await site.open(t, { scenario: OWN_WORK, params: { v: "lessons" } });
  const assertSaved = (name) =>
    eventually(async () =>
      assert.ok((await page.evaluate(() => Object.values(localStorage))).some((saved) => saved.includes(name))),
    );
  await drag(page, OWN_WORK.grid, [2, 2]);
  await assertSaved(OWN_WORK.name);
  await page.getByRole("link", { name: LESSONS[0].title }).click();
  for (let round = 0; round < 22; round++) {
    await button(page, `Step 1: ${LESSONS[0].steps[0].title}`).click();
    await assertShows(page, "110 variables");
    await drag(page, LESSONS[0].scenario.grid, [2, 1]);
    await assertShows(page, "86 variables");
  }
  await inAddress(page, ({ obstacles }) => assert.deepEqual(cellsIn(obstacles), ["2,1"]));
  await assertSaved(LESSONS[0].title);
  await assertSaved(OWN_WORK.name);
});

test("an answer is put away once the map is no longer the one that it speaks of", async (t) => {
  const page = await site.open(t, { params: { v: "lessons", lesson: "graph" } });
  await button(page, "Show me").click();
  await assertShows(page, "24 go");
  await solved(page);
  await drag(page, LESSONS[0].scenario.grid, [1, 3]);
  await assertShows(page, "18 rows");
  assert.doesNotMatch(await panelText(page), /24 go/);
});

test("the keyboard's focus follows from the list into a lesson, on through it and back", async (t) => {
  const page = await site.open(t, { params: { v: "lessons" } });
  const assertFocus = (text) =>
    eventually(async () => assert.equal(await page.evaluate(() => document.activeElement.textContent), text));
  const [{ title, steps }] = LESSONS;
  await page.getByRole("link", { name: title }).press("Enter");
  await assertFocus(steps[0].title);
  await page.keyboard.press("Tab");
  await page.keyboard.press("Enter");
  await assertFocus("Start over");
  await button(page, `Next: ${steps[1].title}`).press("Enter");
  await assertFocus(steps[1].title);
  await button(page, "All lessons").press("Enter");
  await assertFocus("A route is a linear program");
});
