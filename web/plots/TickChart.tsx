import { CHART_MARGIN, type Figure, tickAxis } from "buggy-planner/report";
import { selectTick, tick } from "../state/index.ts";
import "./charts.css";
import { Plot } from "./Plot.tsx";

interface Props {
  title: string;
  remark?: string;
  /** Laid out with `chartLayout` and `tickAxis(last)`. */
  figure: () => Figure;
  last: number;
}

/** A chart by tick. Its cursor is a plain element, so it follows the timeline with no redrawing. */
export function TickChart({ title, remark, figure, last }: Props) {
  const [low, high] = tickAxis(last).range;
  const { l, r, t, b } = CHART_MARGIN;
  const onClick = (event: MouseEvent & { currentTarget: HTMLElement }) => {
    const { left, width } = event.currentTarget.getBoundingClientRect();
    selectTick(Math.min(last, low + ((high - low) * (event.clientX - left - l)) / (width - l - r)));
  };
  return (
    <section class="tick-chart">
      <h3>
        {title} {remark && <span class="muted small">{remark}</span>}
      </h3>
      {/* Plotly covers its plot during a press, so no click arrives. The timeline does the same for the keyboard. */}
      <div class="tick-chart-box" onPointerDown={onClick}>
        <Plot figure={figure} label={`${title} by tick`} />
        <div class="tick-chart-area" style={{ inset: `${t}px ${r}px ${b}px ${l}px` }}>
          <Cursor low={low} high={high} />
        </div>
      </div>
    </section>
  );
}

function Cursor({ low, high }: { low: number; high: number }) {
  const share = (tick.value - low) / (high - low);
  return share <= 1 ? <div class="tick-cursor" style={{ left: `${100 * share}%` }} /> : null;
}
