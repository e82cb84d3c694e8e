import type { ComponentChildren } from "preact";

export type Reading = [label: string, value: ComponentChildren, color?: string];

/** The few numbers that a figure turns on. A colour ties one to its mark in the figure. */
export function Readout({ readings }: { readings: Reading[] }) {
  return (
    <dl class="readout number">
      {readings.map(([label, value, color]) => (
        <div key={label}>
          <dt>
            {color && <span class="swatch" style={{ background: color }} />} {label}
          </dt>{" "}
          <dd>{value}</dd>
        </div>
      ))}
    </dl>
  );
}
