import { computed } from "@preact/signals";
import type { PackedFrame } from "buggy-planner";
import { formatCost, isReplan, type Scenes } from "buggy-planner/look";
import { aspectOf, type Figure, frameFigure } from "buggy-planner/report";
import { useLayoutEffect, useMemo, useRef, useState } from "preact/hooks";
import { frame, palette, type StudioRun, selectTick, setSettings, setting, settledRun } from "../state/index.ts";
import { useBoxSize } from "./box-size.ts";
import { FilterBar } from "./FilterBar.tsx";
import { applyFilter, readFilter, writeFilter } from "./frame-filter.ts";
import "./frame-sheet.css";
import { NoFrames } from "./NoFrames.tsx";
import { Plot } from "./Plot.tsx";
import { scenesOf } from "./scenes.ts";
import { cardAfterKey, cardsInView, sheetLayout } from "./sheet-layout.ts";

// The frame itself is new at every move of a stroke; its tick is not.
const selectedTick = computed(() => frame.value?.tick ?? 0);

/** A Plotly subplot for each tick. Only the cards in view exist. */
export default function FrameSheet() {
  const run = settledRun.value;
  const filterText = setting("frames").value;
  const filter = useMemo(() => readFilter(filterText), [filterText]);
  const shown = useMemo(() => applyFilter(filter, run?.frames ?? []), [filter, run]);
  if (!run?.frames.length) return <NoFrames run={run} />;
  const { length } = run.scenario.grid.dimensions;
  return (
    <div class="sheet">
      <FilterBar
        filter={filter}
        onChange={(chosen) => setSettings({ frames: writeFilter(chosen) })}
        shown={shown.length}
        total={run.frames.length}
      />
      {length > 2 && (
        <p class="muted small">
          All {length} dimensions, projected onto x and y: the more is blocked, the deeper the shade.
        </p>
      )}
      {shown.length ? (
        <Cards key={filterText} run={run} frames={shown} />
      ) : (
        <p class="muted">No tick lies in this range. The run has ticks 0 to {run.frames.length - 1}.</p>
      )}
    </div>
  );
}

function Cards({ run, frames }: { run: StudioRun; frames: readonly PackedFrame[] }) {
  const scroller = useRef<HTMLDivElement>(null);
  const { width, height } = useBoxSize(scroller);
  const [top, setTop] = useState(0);
  const aspect = aspectOf(run.scenario.grid);
  const layout = useMemo(
    () => sheetLayout(width, aspect, Number.parseFloat(getComputedStyle(document.documentElement).fontSize)),
    [width, aspect],
  );

  const colors = palette.value;
  const figureAt = useMemo(() => {
    let scenes: Scenes | undefined;
    return (tick: number) => {
      scenes ??= scenesOf(run);
      return frameFigure(scenes.at(tick), colors);
    };
  }, [run, colors]);

  // Under a filter the selected tick may have no card: the last card before it stands in.
  const selected = selectedTick.value;
  const nearest = Math.max(
    0,
    frames.findLastIndex(({ tick }) => tick <= selected),
  );
  useLayoutEffect(() => {
    const element = scroller.current;
    if (!element || !width) return;
    const cardTop = Math.floor(nearest / layout.columns) * layout.stepY;
    element.scrollTop = Math.min(cardTop, Math.max(element.scrollTop, cardTop + layout.stepY - height));
    setTop(element.scrollTop);
  }, [nearest, layout, height]);

  const onKeyDown = (event: KeyboardEvent) => {
    if (event.altKey || event.ctrlKey || event.metaKey) return;
    const target = cardAfterKey(layout, height, event.key, nearest);
    if (target === undefined) return;
    event.preventDefault();
    event.stopPropagation();
    const shownTick = frames[nearest].tick;
    const stopsHere =
      (event.key === "ArrowLeft" && shownTick < selected) || (event.key === "ArrowRight" && shownTick > selected);
    selectTick(stopsHere ? shownTick : frames[Math.max(0, Math.min(frames.length - 1, target))].tick);
  };

  const { first, end } = cardsInView(layout, top, height);
  const alive = width ? frames.slice(first, end) : [];
  return (
    <div
      ref={scroller}
      class="sheet-cards"
      role="listbox"
      aria-label="Frames, one for each tick"
      aria-activedescendant={alive.some(({ tick }) => tick === selected) ? `frame-${selected}` : undefined}
      tabIndex={0}
      onScroll={({ currentTarget }) => setTop(currentTarget.scrollTop)}
      onKeyDown={onKeyDown}
    >
      <div style={{ height: `${Math.ceil(frames.length / layout.columns) * layout.stepY}px` }}>
        {alive.map((shown, i) => (
          // biome-ignore lint/a11y/useKeyWithClickEvents: the list takes the keys
          // biome-ignore lint/a11y/useFocusableInteractive: the list keeps the focus, and names its active card
          <div
            key={shown.tick}
            id={`frame-${shown.tick}`}
            class="frame-card"
            role="option"
            aria-selected={shown.tick === selected}
            aria-posinset={first + i + 1}
            aria-setsize={frames.length}
            title={shown.message}
            style={{
              left: `${(i % layout.columns) * layout.stepX}px`,
              top: `${Math.floor((first + i) / layout.columns) * layout.stepY}px`,
              width: `${layout.cardWidth}px`,
              height: `${layout.cardHeight}px`,
            }}
            onClick={() => selectTick(shown.tick)}
          >
            <Subplot frame={shown} figureAt={figureAt} />
          </div>
        ))}
      </div>
    </div>
  );
}

function Subplot({ frame, figureAt }: { frame: PackedFrame; figureAt: (tick: number) => Figure }) {
  const { tick, status, cost } = frame;
  const figure = useMemo(() => () => figureAt(tick), [figureAt, tick]);
  return (
    <>
      <div class="frame-caption number">
        <b>
          {isReplan(frame) && <span class="replan-dot" />}{" "}
          <span class={tick < 100 ? undefined : "visually-hidden"}>Tick</span> {tick}
        </b>{" "}
        <span style={{ color: `var(--${status})` }}>{status}</span>{" "}
        {cost !== null && (
          <span>
            <span class="visually-hidden">cost</span> {formatCost(cost)}
          </span>
        )}
        {isReplan(frame) && <span class="visually-hidden"> plan changed</span>}
      </div>
      <Plot figure={figure} still />
    </>
  );
}
