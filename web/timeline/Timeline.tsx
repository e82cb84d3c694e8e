import { computed } from "@preact/signals";
import type { Status } from "buggy-planner";
import { NumberField } from "../controls/fields.tsx";
import { Icon, IconButton } from "../controls/Icon.tsx";
import { invitation } from "../state/invitation.ts";
import { endTick } from "../state/journey.ts";
import { chooseSpeed, goToTick, playing, SPEEDS, speed, togglePlay } from "../state/playback.ts";
import { outlook } from "../state/run.ts";
import { scenario, tick } from "../state/store.ts";
import { along, extent, holdExtent } from "./extent.ts";
import { ScheduleLanes } from "./ScheduleLanes.tsx";

const MOST_LABELS = 7;

/** The stretches of ticks that have no plan. */
const troubles = computed(() => {
  const stretches: { status: Status; from: number; to: number }[] = [];
  for (const { status, tick: at } of outlook.value?.frames ?? []) {
    if (status !== "infeasible" && status !== "timeout") continue;
    const last = stretches.at(-1);
    if (last?.status === status && last.to === at - 1) last.to = at;
    else stretches.push({ status, from: at, to: at });
  }
  return stretches;
});

function Rail() {
  const least = extent.value / MOST_LABELS;
  const decade = 10 ** Math.max(0, Math.floor(Math.log10(least)));
  const every = decade * ([1, 2, 5].find((multiple) => decade * multiple >= least) ?? 10);
  const labels = Array.from({ length: Math.floor(extent.value / every) + 1 }, (_, i) => i * every);
  return (
    <div class="rail">
      <div class="rail-run" style={{ width: along(endTick.value) }} />
      {troubles.value.map(({ status, from, to }) => (
        <div
          key={from}
          class={`rail-stretch ${status}`}
          role="img"
          aria-label={`${status} from tick ${from} to ${to}`}
          style={{ left: along(from - 0.5), right: `calc(100% - ${along(to + 0.5)})` }}
        />
      ))}
      {labels.map((at) => (
        <span key={at} class="rail-label number" style={{ left: along(at) }} aria-hidden="true">
          {at}
        </span>
      ))}
    </div>
  );
}

function Scrubber() {
  return (
    <input
      type="range"
      class="scrubber"
      aria-label="Timeline"
      min={0}
      max={extent.value}
      value={tick.value}
      onPointerDown={holdExtent}
      onInput={({ currentTarget }) => goToTick(currentTarget.valueAsNumber)}
    />
  );
}

const maxTicks = computed(() => scenario.value.maxTicks);

function TickField() {
  return <NumberField inline label="Tick" value={tick.value} min={0} max={maxTicks.value} onCommit={goToTick} />;
}

export function Timeline() {
  return (
    <div class="timeline">
      <div class="transport">
        <button
          type="button"
          class="button primary play"
          data-invites={invitation.value === "play"}
          aria-label={playing.value ? "Pause" : "Play"}
          onClick={togglePlay}
        >
          <Icon name={playing.value ? "pause" : "play"} />
        </button>
        <IconButton icon="back" label="Step back" onClick={() => goToTick(tick.peek() - 1)} />
        <IconButton icon="forward" label="Step forward" onClick={() => goToTick(tick.peek() + 1)} />
      </div>
      <div class="track">
        <ScheduleLanes />
        <div class="track-line">
          <Rail />
          <Scrubber />
        </div>
      </div>
      <div class="clock">
        <TickField />
        <select
          aria-label="Speed"
          title="Ticks a second"
          value={speed.value}
          onChange={({ currentTarget }) => chooseSpeed(Number(currentTarget.value))}
        >
          {SPEEDS.map((option) => (
            <option key={option} value={option}>
              {option}/s
            </option>
          ))}
        </select>
      </div>
    </div>
  );
}
