// The lessons as their files give them, and a check of the numbers in a text.
import assert from "node:assert/strict";
import { readdirSync, readFileSync } from "node:fs";

const FOLDER = new URL("../../web/teach/lessons/", import.meta.url);

export const LESSONS = readdirSync(FOLDER)
  .filter((name) => name.endsWith(".json"))
  .sort()
  .map((name) => JSON.parse(readFileSync(new URL(name, FOLDER), "utf8")));

/** A step's scenario, tick and settings: as it begins, or once its task is done. */
export function stateOf(lesson, { setup = {}, solution }, solved) {
  const after = solved ? solution : {};
  return {
    scenario: { ...lesson.scenario, ...setup.scenario, ...after.scenario },
    tick: after.tick ?? setup.tick ?? 0,
    settings: { ...setup.settings, ...after.settings },
  };
}

/** The text's numerals, but for those in code and in cells' coordinates, must be these values as it rounds them. */
export function assertClaims(text, values) {
  const claims = text.replace(/`.*?`|\[\d+, \d+\]/g, "").match(/−?\d+(,\d{3})*(\.\d+)?/g) ?? [];
  const written = claims.map((claim) => claim.replace("−", "-").replaceAll(",", ""));
  const rounded = values.map((value, i) => {
    const decimals = written[i]?.split(".")[1]?.length ?? 0;
    // A number written whole must be whole.
    return decimals > 0 ? value.toFixed(decimals) : String(Number(value.toFixed(6)));
  });
  assert.deepEqual(written, rounded, `in “${text}”: ${written.join(" ")} should be ${rounded.join(" ")}`);
}
