import assert from "node:assert/strict";
import { test } from "node:test";
import { loadEngine } from "buggy-planner";
import { decodeLink } from "buggy-planner/link";

test("text is read from wasm memory through a copy, since TextDecoder refuses a resizable buffer", async (t) => {
  const engine = await loadEngine();
  const decode = t.mock.method(TextDecoder.prototype, "decode");
  const scenario = { version: 1, grid: { dimensions: [3] }, start: [0], goal: [2], obstacles: [{ cells: [[1]] }] };
  assert.match(engine.run(scenario).frames[0].message, /cut off/);
  assert.throws(() => engine.run({ ...scenario, goal: [9] }), { message: /goal/ });
  assert.throws(() => decodeLink("#z=AQ"), { message: /cut off/ });
  const sizes = decode.mock.calls.map(({ arguments: [bytes] }) => (bytes.buffer ?? bytes).byteLength);
  assert.ok(sizes.length >= 3 && sizes.every((size) => size < 1000), String(sizes));
});
