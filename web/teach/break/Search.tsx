import type { Sides } from "buggy-planner";
import { counted, formatCount, formatMs } from "buggy-planner/look";
import { useMemo } from "preact/hooks";
import { useMapOverlay } from "../../map/overlay.ts";
import { palette, setSettings } from "../../state/index.ts";
import { countIn } from "../lab/choices.ts";
import type { ResultOf } from "../lab/lab-job.ts";
import { cellCount } from "../lab/subject.ts";
import { useExperiment } from "../lab/use-experiment.ts";
import { drawArrows, drawPlate, lineWidths, midpoint } from "../parts/arrows.ts";
import { arcText, costText } from "../parts/notation.tsx";
import { Pending, useTimeLimit } from "../parts/Pending.tsx";
import { StepChart } from "../parts/StepChart.tsx";
import { Stepper } from "../parts/Stepper.tsx";
import { SearchTree } from "./SearchTree.tsx";
import { gapText } from "./wording.ts";

type Solution = ResultOf<"search">;
type Node = Solution["nodes"][number];

/** Past this a plain search seldom finishes, so it should be asked for. */
const MOST_CELLS_UNASKED = 100;

const marksOf = ({ binary }: Solution): [string, string] => (binary ? ["0", "1"] : ["down", "up"]);

function useBranchesOnMap(solution: Solution, current: number | null): void {
  const colors = palette.value;
  const decisions: Node[] = [];
  for (let at = current ?? 0; at > 0; at = solution.nodes[at].parent) decisions.push(solution.nodes[at]);
  useMapOverlay(
    {
      draw(context, map) {
        for (const { arc, up } of decisions) {
          if (!arc || !map.inSlice(arc.tail)) continue;
          const color = up ? colors.status.optimal : colors.status.infeasible;
          drawArrows(context, map, [arc], { color: colors.text, width: lineWidths(map).bold });
          if (map.scale >= 40) drawPlate(context, colors, marksOf(solution)[Number(up)], midpoint(map, arc), color);
        }
      },
    },
    [solution, current, colors],
  );
}

function nodeStory({ nodes, binary }: Solution, index: number): string {
  const { arc, up, bound, fate } = nodes[index];
  const rounding = binary ? `is fixed at ${Number(up)}` : `is rounded ${up ? "up" : "down"}`;
  const choice = arc ? `Arc ${arcText(arc)} ${rounding}.` : "The root is the LP relaxation.";
  const next = nodes.find(({ parent }) => parent === index)?.arc;
  const outcomes = {
    branched: `The LP costs ${costText(bound)} and is fractional${next ? `, so GLPK branches on ${arcText(next)}` : ""}.`,
    integer: `The LP costs ${costText(bound)} and is whole: the best answer so far.`,
    pruned: "Nothing below can be whole and better than the best answer so far, so it is pruned.",
    open: "Time ran out here.",
  };
  return `${choice} ${outcomes[fate]}`;
}

function summary({ status, cost, bound, nodeCount, solveMs, loops, frame }: Solution): string {
  const effort = `${counted(nodeCount, "node")} and ${formatMs(solveMs)}`;
  if (status === "infeasible") return `After ${effort}, it is proven that no whole answer exists.`;
  const trap = loops.length > 0 ? " That answer has a detached loop, so no buggy can drive it." : "";
  if (status === "optimal" && cost !== null) return `After ${effort}, ${costText(cost)} is proven cheapest.${trap}`;
  const floor = bound === null ? "" : ` The bound stands at ${costText(bound)}.`;
  const gap = cost !== null && bound !== null ? gapText(bound, cost) : null;
  const best = cost === null ? "there is no whole answer yet" : `the best whole answer costs ${costText(cost)}`;
  const proven = frame.status === "optimal" && frame.cost !== null;
  const labels = proven ? ` The planner proves ${costText(frame.cost ?? 0)} by label setting instead.` : "";
  return `After ${effort}, ${best}.${trap}${floor}${gap ? ` The gap is ${gap}.` : ""}${labels}`;
}

function Replay({ solution }: { solution: Solution }) {
  const { nodes, progress, nodeCount, status } = solution;
  const visits = useMemo(
    () => [...nodes.keys()].filter((i) => nodes[i].order >= 0).sort((a, b) => nodes[a].order - nodes[b].order),
    [nodes],
  );
  // The step after the last visit shows the whole search.
  const step = Math.min(countIn("node") ?? visits.length, visits.length);
  const current = visits[step] ?? null;
  const goTo = (wanted: number) => setSettings({ node: wanted < visits.length ? `${wanted}` : undefined });
  useBranchesOnMap(solution, current);

  const lastOrder = Math.max(nodes[visits[visits.length - 1]].order, progress.at(-1)?.order ?? 0);
  const series = useMemo(() => {
    const points = [...progress, ...progress.slice(-1).map((point) => ({ ...point, order: lastOrder }))];
    const x = points.map(({ order }) => order);
    return [
      { name: "Bound", color: 1, x, y: points.map(({ bound }) => bound) },
      { name: "Incumbent", color: 2, x, y: points.map(({ incumbent }) => incumbent) },
    ];
  }, [progress, lastOrder]);

  const story = (
    <p class={nodeCount > 1 ? "narration" : ""} aria-live="polite">
      {current === null ? (
        <span class={`badge ${status}`}>{status}</span>
      ) : (
        <strong>Node {nodes[current].order}.</strong>
      )}{" "}
      {current === null ? summary(solution) : nodeStory(solution, current)}
    </p>
  );
  if (nodeCount === 1) return story;
  return (
    <>
      <div class="search">
        <SearchTree
          nodes={nodes}
          current={current}
          marks={marksOf(solution)}
          onPick={(node) => goTo(visits.indexOf(node))}
        />
        <StepChart
          label="The bound and the incumbent after each node"
          axis="node"
          series={series}
          cursor={current === null ? lastOrder : nodes[current].order}
        />
      </div>
      {nodes.length < nodeCount && <p class="muted small">The first {formatCount(nodes.length)} nodes are drawn.</p>}
      <Stepper noun="node" step={step} last={visits.length} onStep={goTo} />
      {story}
    </>
  );
}

/** GLPK's own search, replayed a node at a time. */
export function Search({ sides }: { sides: Sides }) {
  const { timeLimitMs, extended, outOfTime } = useTimeLimit();
  const onDemand = cellCount.value > MOST_CELLS_UNASKED && !extended;
  return (
    <Pending trial={useExperiment("search", { sides, timeLimitMs }, { onDemand })} action="Run branch and bound">
      {(solution) => (
        <>
          <Replay solution={solution} />
          {(solution.status === "feasible" || solution.status === "timeout") &&
            outOfTime("before anything was proven. Plain branch and bound closes only small cases.")}
        </>
      )}
    </Pending>
  );
}
