import { batch } from "@preact/signals";
import { inLowestVersion, type Scenario } from "buggy-planner";
import { counted, formatCount, isFleet } from "buggy-planner/look";
import { Choice, NumberField, Section } from "../controls/fields.tsx";
import { Icon } from "../controls/Icon.tsx";
import { checkedEdit, editOrExplain } from "../editing/checked-edit.ts";
import { span } from "../state/ground/index.ts";
import { placesOf } from "../state/places.ts";
import { revealMap } from "../state/reveal.ts";
import { scenario } from "../state/store.ts";
import { chooseTool, fleetPart, tool } from "../state/tools.ts";
import "./settings.css";

const FIRST_TICKS_AHEAD = 50;

const withKeys = (keys: Pick<Scenario, "sight" | "fleet" | "whenCutOff">) => (current: Scenario) =>
  inLowestVersion({ ...current, ...keys });

function Sight() {
  const { range, ahead } = scenario.value.sight ?? {};
  const firstSights = {
    near: { range: Math.max(3, Math.round(span.value / 8)) },
    present: undefined,
    future: { ahead: FIRST_TICKS_AHEAD },
  };
  return (
    <Section title="Sight">
      <Choice
        label={isFleet(scenario.value) ? "The buggies know" : "The buggy knows"}
        value={range ? "near" : ahead ? "future" : "present"}
        options={{
          near: ["What is near", "Obstacles are remembered once seen, and ground under fog is taken to be free."],
          present: ["The present", "The whole map as it is now, and nothing of what is coming."],
          future: ["The future", "Events and movers are known before they come, so a plan can wait or dodge."],
        }}
        onCommit={(kind) => editOrExplain(withKeys({ sight: firstSights[kind] }))}
      />
      {range !== undefined && (
        <NumberField
          inline
          real
          label="Range, in cells"
          value={range}
          onCommit={(wanted) => checkedEdit(withKeys({ sight: { range: wanted } }))}
        />
      )}
      {ahead !== undefined && (
        <NumberField
          inline
          label="Ticks ahead"
          value={ahead}
          min={1}
          onCommit={(wanted) => checkedEdit(withKeys({ sight: { ahead: wanted } }))}
        />
      )}
    </Section>
  );
}

function PlaceButton({ part, label }: { part: typeof fleetPart.value; label: string }) {
  const placing = tool.value === "fleet" && fleetPart.value === part;
  const toggle = () => {
    batch(() => {
      fleetPart.value = part;
      chooseTool(placing ? null : "fleet");
    });
    if (!placing) revealMap();
  };
  return (
    <button type="button" class="button" aria-pressed={placing} onClick={toggle}>
      <Icon name="plus" /> {label}
    </button>
  );
}

function Fleet() {
  const [buggies, goals] = [placesOf(scenario.value, "start").length, placesOf(scenario.value, "goal").length];
  return (
    <Section title="Fleet">
      <div class="row">
        <PlaceButton part="start" label="Place buggies" />
        <PlaceButton part="goal" label="Place goals" />
        {goals > 1 && (
          <button
            type="button"
            class="button quiet pushed"
            onClick={() => editOrExplain(withKeys({ fleet: undefined }))}
          >
            Keep only the first
          </button>
        )}
      </div>
      <p class="muted small">
        {formatCount(buggies)} {buggies === 1 ? "buggy" : "buggies"} and {counted(goals, "goal")}. Any buggy may take
        any goal, each goal takes one, and no two buggies share a cell. A lone buggy drives to the nearest goal.
      </p>
    </Section>
  );
}

export default function BuggiesPanel() {
  return (
    <div class="settings">
      <Sight />
      <Fleet />
      <Section title="When cut off">
        <Choice
          label="With no route to the goal"
          value={scenario.value.whenCutOff ?? "wait"}
          options={{
            wait: ["Wait", "It stays where it is, in case a way opens."],
            approach: ["Approach", "It drives as near to the goal as it can get."],
          }}
          onCommit={(whenCutOff) => editOrExplain(withKeys({ whenCutOff }))}
        />
      </Section>
    </div>
  );
}
