// The few constraints that are worth changing while watching the LP.
import { counted } from "buggy-planner/look";
import { Choice, NumberField } from "../../controls/fields.tsx";
import { Icon } from "../../controls/Icon.tsx";
import { checkedEdit } from "../../editing/checked-edit.ts";
import { changeConstraints } from "../../editing/edits.ts";
import { editScenario, scenario } from "../../state/index.ts";
import { chooseTool, tool } from "../../state/tools.ts";
import { brokenSides, chooseSides } from "../lab/choices.ts";

/** For the lesson's marsh: from a tick too few to a tick more than the way round needs. */
const SLIDER_RANGE = { min: 5, max: 11 };

export function DeadlineSlider() {
  const { deadline } = scenario.value.constraints;
  const set = (wanted: number) =>
    editScenario((current) => changeConstraints(current, { deadline: wanted }), SLIDER_RANGE);
  return (
    <label class="stepper number">
      Deadline
      <input
        type="range"
        {...SLIDER_RANGE}
        value={deadline ?? SLIDER_RANGE.max}
        onInput={({ currentTarget }) => set(currentTarget.valueAsNumber)}
      />
      <strong class="slider-value" aria-hidden="true">
        {deadline === undefined ? "none" : counted(deadline, "tick")}
      </strong>
    </label>
  );
}

function DeadlineField() {
  return (
    <NumberField
      inline
      label="Deadline"
      placeholder="None"
      value={scenario.value.constraints.deadline}
      min={0}
      onCommit={(deadline) => checkedEdit((current) => changeConstraints(current, { deadline }))}
    />
  );
}

export function ConstraintFields() {
  const placing = tool.value === "waypoint";
  return (
    <div class="row constraint-fields">
      <DeadlineField />
      <NumberField
        inline
        real
        label="Energy"
        placeholder="None"
        value={scenario.value.constraints.energy}
        min={0}
        onCommit={(energy) => checkedEdit((current) => changeConstraints(current, { energy }))}
      />
      <button
        type="button"
        class="button"
        aria-pressed={placing}
        onClick={() => chooseTool(placing ? "brush" : "waypoint")}
      >
        <Icon name="waypoint" /> Place waypoints
      </button>
    </div>
  );
}

export function WaypointModelChoice() {
  return (
    <Choice
      label="Waypoint rows"
      value={brokenSides.value === "lone" ? "lone" : "full"}
      options={{
        lone: ["Lone rows", "Each says only “enter this cell”."],
        full: ["Connected", "Each waypoint must be reached from the buggy along driven arcs."],
      }}
      onCommit={chooseSides}
    />
  );
}
