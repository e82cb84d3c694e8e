// Every number in a lesson, and each claim made in words, against the engine.
import assert from "node:assert/strict";
import { test } from "node:test";
import { assertClaims, LESSONS, stateOf } from "./course.mjs";
import { engine, openTick, sampledDeterminants } from "./tick.mjs";

const close = (a, b) => Math.abs(a - b) < 1e-7;
const flowAt = ({ arcsAt, flow }, end, cell) => arcsAt(end, cell).reduce((sum, j) => sum + flow.values[j], 0);
const picked = ({ determinant, settings }) => determinant(settings.rows.split("."), settings.columns.split("."));

/** For each step: from the tick before and after its task, the numbers of its text, task and answer, in order. */
const CLAIMS = {
  graph: [
    (before, after) => {
      const gone = before.model.arcCount - after.model.arcCount;
      const touching = before.arcsAt("tail", [2, 1]).length + before.arcsAt("head", [2, 1]).length;
      return [gone, after.model.arcCount, before.model.arcCount, touching, gone - touching];
    },
    (_, { model, arc, arcsAt }) => {
      const cost = (tail, head) => model.cost[arc(tail, head)];
      const dearest = cost([1, 1], [2, 2]);
      assert.equal(dearest, Math.max(...arcsAt("tail", [1, 1]).map((j) => model.cost[j])));
      return [cost([0, 0], [1, 0]), cost([2, 0], [3, 0]), cost([0, 0], [1, 1]), cost([1, 1], [2, 1]), dearest];
    },
    (before, after) => {
      const withoutB = ({ model }) => ({ ...model, rowLower: null, rowUpper: null });
      assert.deepEqual(withoutB(after), withoutB(before));
      assert.notDeepEqual(after.model.rowLower, before.model.rowLower);
      return [after.model.arcCount];
    },
  ],

  conservation: [
    (_, after) => {
      assert.equal(flowAt(after, "head", [1, 4]), 0);
      return [flowAt(after, "head", [3, 3]), flowAt(after, "tail", [3, 3]), flowAt(after, "tail", [1, 4])];
    },
    (_, { model, row, scenario }) => [model.rowLower[row(scenario.start)], model.rowLower[row(scenario.goal)]],
    (before, after) => {
      assert.ok(before.flow.certificate.holds);
      return [after.flow.cut.length];
    },
  ],

  whole: [
    (_, after) => [...new Set(after.model.entryValue), picked(after)],
    (_, { lab }) => sampledDeterminants(lab),
    (_, { lab, flow, arc, model }) => {
      const [above, below] = [3, 1].map((y) => [[0, 2], ...[1, 2, 3, 4, 5].map((x) => [x, y]), [6, 2]]);
      const cost = (cells) => cells.slice(1).reduce((sum, cell, i) => sum + model.cost[arc(cells[i], cell)], 0);
      assert.ok(close(cost(above), flow.cost) && lab.relax().integral);
      return [(cost(above) + cost(below)) / 2, lab.branchAndBound().nodeCount - 1];
    },
  ],

  duals: [
    (before, after) => {
      const dual = ({ flow, row }, cell) => flow.duals[row(cell)];
      assert.ok(close(dual(before, [1, 1]), dual(after, [1, 1])));
      return [dual(before, [3, 5]), dual(after, [3, 5]), dual(after, [1, 1])];
    },
    (_, { flow, model, arc, row }) => {
      assert.ok(flow.reducedCosts.every((reduced, j) => reduced > -1e-9 && close(reduced * flow.values[j], 0)));
      const left = arc([1, 1], [0, 1]);
      return [flow.reducedCosts[left], model.cost[left], flow.duals[row([0, 1])] - flow.duals[row([1, 1])]];
    },
    (_, { lab, flow }) => {
      const cold = lab.solveFlow({ start: "cold" });
      assert.ok(cold.duals.some((dual, i) => !close(dual, flow.duals[i])));
      assert.ok(cold.certificate.holds && close(cold.certificate.boundTerm, 0));
      return [cold.certificate.startDual - cold.certificate.goalDual];
    },
  ],

  warm: [
    (_, { lab }) => {
      const { steps } = lab.tracePivots("cold");
      assert.deepEqual(steps[0].arcs, []);
      assert.ok(steps.every(({ objective }, i) => i === 0 || objective > steps[i - 1].objective - 1e-9));
      // Each cell joins a tree as its slack leaves, so the trees have not met while every pivot brings a new cell.
      const cellsInTrees = ({ arcs }) => new Set(arcs.flatMap(({ tail, head }) => [tail, head])).size;
      const meeting = steps.findIndex((step, i) => i > 2 && cellsInTrees(step) === step.arcs.length + 1);
      return [meeting, steps[meeting].objective];
    },
    (_, after) => [after.tick, after.pivots("warm"), after.pivots("cold")],
    (_, { lab, pivots, settings }) => {
      const { steps } = lab.tracePivots("warm");
      assert.equal(pivots("tree"), 0);
      assert.equal(Number(settings.pivot), steps.length - 1);
      return [pivots("warm"), pivots("cold"), steps[0].objective, lab.frame.cost];
    },
  ],

  break: [
    (before, { lab, scenario }) => {
      assert.ok(before.lab.relax().integral);
      const { routes, cost } = lab.relax();
      const [round, through] = routes.toSorted((a, b) => a.cost - b.cost);
      assert.equal(routes.length, 2);
      return [round.moves, through.moves, scenario.constraints.deadline, 100 * round.share, cost, lab.frame.cost];
    },
    (_, after) => [...sampledDeterminants(after.lab, "none"), picked(after)],
    (_, { lab, settings }) => {
      const { status, cost, progress, nodes } = lab.branchAndBound();
      assert.ok(status === "optimal" && close(cost, lab.frame.cost));
      assert.equal(Number(settings.node), nodes.filter(({ order }) => order >= 0).length);
      const first = progress.find(({ incumbent }) => incumbent !== null);
      return [first.incumbent, first.bound, cost];
    },
  ],

  waypoints: [
    (before, { lab }) => {
      assert.deepEqual(before.lab.relax({ sides: "lone" }).loops, []);
      assert.deepEqual(sampledDeterminants(lab, "lone"), [-1, 0, 1]);
      const { routes, loops, integral } = lab.relax({ sides: "lone" });
      assert.ok(integral);
      return [...routes, ...loops].map(({ cost }) => cost);
    },
    (_, { lab }) => {
      const { integral, loops, cost } = lab.relax();
      assert.ok(integral && loops.length === 0);
      assert.equal(Math.abs(lab.findViolation().determinant), 2);
      return [cost];
    },
    (before, { lab }) => {
      const { integral, routes, loops, cost } = lab.relax();
      assert.ok(before.lab.relax().integral && !integral && close(cost, lab.frame.cost));
      assert.ok([...routes, ...loops].every(({ share }) => close(share, 0.5)));
      return [cost];
    },
  ],
};

test("every lesson and step has its claims checked", () => {
  assert.deepEqual(
    LESSONS.map(({ id, steps }) => [id, steps.length]),
    Object.entries(CLAIMS).map(([id, steps]) => [id, steps.length]),
  );
});

for (const lesson of LESSONS) {
  for (const [index, step] of lesson.steps.entries()) {
    test(`${lesson.title}: ${step.title}`, (t) => {
      const [before, after] = [false, true].map((solved) => {
        const state = stateOf(lesson, step, solved);
        assert.deepEqual(engine.check(state.scenario), []);
        return { ...state, ...openTick(t, state.scenario, state.tick) };
      });
      assertClaims([step.text, step.task, step.answer].join(" "), CLAIMS[lesson.id][index](before, after));
    });
  }
}
