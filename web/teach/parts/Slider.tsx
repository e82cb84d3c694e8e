import type { ComponentChildren } from "preact";

interface Props {
  label: string;
  value: number;
  min?: number;
  max: number;
  /** The value in words. */
  text: string;
  onSlide(value: number): void;
  /** Shown in place of the words. */
  children?: ComponentChildren;
}

export function Slider({ label, value, min = 0, max, text, onSlide, children }: Props) {
  return (
    <div class="stepper slider number">
      <span aria-hidden="true">{label}</span>
      <input
        type="range"
        aria-label={label}
        aria-valuetext={text}
        min={min}
        max={max}
        value={value}
        onInput={({ currentTarget }) => onSlide(currentTarget.valueAsNumber)}
      />
      {children ?? (
        <strong class="slider-value" aria-hidden="true">
          {text}
        </strong>
      )}
    </div>
  );
}
