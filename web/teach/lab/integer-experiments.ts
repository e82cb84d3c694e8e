// Questions that set an LP beside its integer program.
import type { Sides } from "buggy-planner";
import { type Bench, rehearsed } from "./bench.ts";

interface Options {
  sides: Sides;
  timeLimitMs: number;
}

export function relaxation(bench: Bench, options: Options) {
  const { values: _, ...relaxed } = bench.lab.relax(options);
  const { status, cost } = bench.flow("tree");
  return { ...relaxed, sides: options.sides, plain: { status, cost }, frame: bench.realRoute };
}

export function search(bench: Bench, options: Options) {
  const { tail, head, upper } = bench.model(options.sides);
  const solution = bench.latest("search", options, () => bench.lab.branchAndBound(options));
  const nodes = solution.nodes.map((node) => ({
    ...node,
    arc: node.column < 0 ? null : { tail: tail[node.column], head: head[node.column] },
  }));
  const visits = [...nodes.keys()].filter((i) => nodes[i].order >= 0).sort((a, b) => nodes[a].order - nodes[b].order);
  return { ...solution, nodes, visits, binary: (upper[0] ?? 1) === 1, frame: bench.realRoute };
}

/** Both start cold, so that their work can be compared. */
export function race(bench: Bench, { timeLimitMs }: Pick<Options, "timeLimitMs">) {
  const options = { sides: "none", timeLimitMs } as const;
  return {
    linear: rehearsed(() => bench.lab.relax(options)),
    binary: rehearsed(() => bench.lab.branchAndBound(options)),
  };
}
