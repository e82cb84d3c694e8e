import type { FlowPart, Sides } from "buggy-planner";
import { counted, type Palette } from "buggy-planner/look";
import { clamp } from "../../map/camera.ts";
import { useMapOverlay } from "../../map/overlay.ts";
import { drawRoute, outlineOf, strokePath } from "../../map/pen.ts";
import { palette } from "../../state/index.ts";
import { useExperiment } from "../lab/use-experiment.ts";
import { arcsAlong, drawArrows, drawPlate, lineWidths } from "../parts/arrows.ts";
import { type Bar, Bars } from "../parts/Bars.tsx";
import { costText, resultText, type Solved, shareText } from "../parts/notation.tsx";
import { Pending, useTimeLimit } from "../parts/Pending.tsx";
import { isTrapped, type Relaxed, verdictOn } from "./wording.ts";

/** Of the palette's series. The first is the plan's own colour, and the third the goal's. */
const ROUTE_SERIES = [1, 3, 4, 5, 6, 7];

const routeColor = (colors: Palette, index: number) => colors.series[ROUTE_SERIES[index % ROUTE_SERIES.length]];

/** The middle of the stretch that a route shares with no other, where its tag cannot be mistaken. */
function ownCell(route: FlowPart, routes: FlowPart[]): number {
  const shared = new Set(routes.flatMap((other) => (other === route ? [] : [...other.cells])));
  const own = route.cells.filter((cell) => !shared.has(cell));
  const cells = own.length > 0 ? own : route.cells;
  return cells[cells.length >> 1];
}

function useFlowOnMap(relaxed: Relaxed): void {
  const { routes, loops, frame } = relaxed;
  const colors = palette.value;
  const loopColor = colors.status.infeasible;
  // Where the LP's answer is itself a best route, a second one that ties with it would only confuse.
  const realRoute = relaxed.integral && !isTrapped(relaxed) ? (routes[0]?.cells ?? []) : frame.path;
  useMapOverlay(
    {
      hideRoute: true,
      legend: [
        ...(frame.cost === null ? [] : [{ label: "Real route", mark: "line", color: colors.plan } as const]),
        ...(routes.length > 0
          ? [{ label: "LP flow", mark: "square", color: `${routeColor(colors, 0)}90` } as const]
          : []),
        ...(loops.length > 0 ? [{ label: "LP loop", mark: "line", color: loopColor } as const] : []),
      ],
      draw(context, map) {
        const { bold } = lineWidths(map);
        const fullWidth = clamp(map.scale * 0.8, 10, 30);
        for (const [i, { cells, share }] of routes.entries()) {
          const width = Math.max(2.5, fullWidth * share);
          drawRoute(context, map, cells, { color: routeColor(colors, i), width, alpha: 0.5 });
        }
        drawRoute(context, map, realRoute, { color: colors.plan, width: bold });
        for (const { cells, share } of loops) {
          // A detached loop is often two arcs, which a fine grid would hide under the waypoint's marker.
          if (isTrapped(relaxed))
            strokePath(context, outlineOf(map, cells), { color: loopColor, width: 1.5, dashes: [4, 4] });
          const stroke = { color: loopColor, width: Math.max(1, bold * share), keepRight: true };
          drawArrows(context, map, arcsAlong(cells), stroke);
        }
        if (relaxed.integral) return;
        for (const [i, route] of routes.entries()) {
          drawPlate(context, colors, shareText(route.share), map.center(ownCell(route, routes)), routeColor(colors, i));
        }
      },
    },
    [relaxed, colors],
  );
}

function costBars(relaxed: Relaxed): Bar[] {
  const { plain, frame } = relaxed;
  const bar = (label: string, solved: Solved, color: string) => ({
    label,
    value: solved.cost ?? 0,
    text: resultText(solved),
    color,
  });
  return [
    bar("No constraints", plain, "var(--trail)"),
    {
      ...bar("LP relaxation", relaxed, "var(--series-1)"),
      gapTo: relaxed.cost === null ? undefined : (frame.cost ?? undefined),
    },
    bar(frame.status === "feasible" ? "Best route found" : "Best real route", frame, "var(--plan)"),
  ];
}

function Shares({ routes, loops, frame }: Relaxed) {
  const withEnergy = frame.left?.energy !== undefined;
  const parts = [
    ...routes.map((part, i) => ({ part, label: `Route ${i + 1}`, color: routeColor(palette.value, i) })),
    ...loops.map((part, i) => ({ part, label: `Loop ${i + 1}`, color: palette.value.status.infeasible })),
  ];
  const table = (
    <table class="table" aria-label="The parts of the LP’s flow">
      <thead>
        <tr>
          <th scope="col">The LP’s flow</th>
          {["Share", "Cost", "Moves", ...(withEnergy ? ["Energy"] : [])].map((heading) => (
            <th key={heading} scope="col" class="number">
              {heading}
            </th>
          ))}
        </tr>
      </thead>
      <tbody>
        {parts.map(({ part, label, color }) => (
          <tr key={label}>
            <th scope="row">
              <span class="swatch" style={{ background: color }} /> {label}
            </th>
            <td class="number">{shareText(part.share)}</td>
            <td class="number">{costText(part.cost)}</td>
            <td class="number">{part.moves}</td>
            {withEnergy && <td class="number">{costText(part.energy)}</td>}
          </tr>
        ))}
      </tbody>
    </table>
  );
  if (parts.length <= 5) return table;
  return (
    <details>
      <summary>
        The flow is {counted(routes.length, "route")} and {counted(loops.length, "loop")}
      </summary>
      {table}
    </details>
  );
}

function Verdict({ relaxed }: { relaxed: Relaxed }) {
  const { word, tone, text } = verdictOn(relaxed);
  return (
    <p aria-live="polite">
      <span class={`badge ${tone}`}>{word}</span> {text}
    </p>
  );
}

function Figures({ relaxed, brief }: { relaxed: Relaxed; brief: boolean }) {
  useFlowOnMap(relaxed);
  if (brief) return null;
  return (
    <>
      <Verdict relaxed={relaxed} />
      {(isTrapped(relaxed) || (relaxed.cost !== null && !relaxed.integral)) && <Shares {...relaxed} />}
    </>
  );
}

function useRelaxation(sides: Sides) {
  const { timeLimitMs, outOfTime } = useTimeLimit();
  const trial = useExperiment("relaxation", { sides, timeLimitMs });
  const heavy = sides === "full" && Boolean(trial.result?.frame.left?.waypoints.length);
  return {
    trial,
    late: outOfTime(
      `before the LP relaxation was solved.${heavy ? " Each waypoint adds a flow of its own to it." : ""}`,
    ),
  };
}

/** The LP relaxation's flow beside the best real route. With `brief`, on the map alone. */
export function Relaxation({ sides, brief = false }: { sides: Sides; brief?: boolean }) {
  const { trial, late } = useRelaxation(sides);
  return (
    <Pending trial={trial}>
      {(relaxed) => (
        <>
          {!brief && <Bars label="Costs" bars={costBars(relaxed)} />}
          {relaxed.status === "timeout" ? late : <Figures relaxed={relaxed} brief={brief} />}
        </>
      )}
    </Pending>
  );
}

/** Whether the relaxation's answer is whole, in a sentence. */
export function Wholeness({ sides }: { sides: Sides }) {
  const { trial, late } = useRelaxation(sides);
  return (
    <Pending trial={trial}>
      {(relaxed) => (relaxed.status === "timeout" ? late : <Verdict relaxed={relaxed} />)}
    </Pending>
  );
}
