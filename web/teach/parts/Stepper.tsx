import { IconButton } from "../../controls/Icon.tsx";

interface Props {
  /** What one step is, such as "pivot". */
  noun: string;
  step: number;
  last: number;
  onStep(step: number): void;
}

export function Stepper({ noun, step, last, onStep }: Props) {
  // The buttons stay enabled at the ends, since disabling one would drop the keyboard's focus.
  return (
    <div class="stepper">
      <IconButton icon="back" label={`Previous ${noun}`} onClick={() => onStep(Math.max(0, step - 1))} />
      <IconButton icon="forward" label={`Next ${noun}`} onClick={() => onStep(Math.min(last, step + 1))} />
      <input
        type="range"
        aria-label={`Step through each ${noun}`}
        min={0}
        max={last}
        value={step}
        onInput={({ currentTarget }) => onStep(currentTarget.valueAsNumber)}
      />
    </div>
  );
}
