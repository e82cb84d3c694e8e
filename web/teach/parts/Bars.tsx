export interface Bar {
  label: string;
  value: number;
  text: string;
  color: string;
  /** Continues the bar, hatched, up to this value. */
  gapTo?: number;
  /** Makes the bar a button. */
  onPick?(): void;
  picked?: boolean;
}

export function Bars({ label, bars }: { label: string; bars: Bar[] }) {
  const longest = Math.max(...bars.map(({ value }) => value)) || 1;
  const width = (value: number) => `${(100 * value) / longest}%`;
  // Each bar is a grid of its own, since it may be a button, so all are given the widths of the longest texts.
  const widthOf = (texts: string[]) => Math.max(...texts.map(({ length }) => length));
  const columns = {
    "--label-width": `calc(${0.86 * widthOf(bars.map((bar) => bar.label))}ch + ${bars.some(({ picked }) => picked !== undefined) ? 1.5 : 0.4}rem)`,
    "--text-width": `${widthOf(bars.map(({ text }) => text))}ch`,
  };
  return (
    <ul class="bars" aria-label={label} style={columns}>
      {bars.map(({ label, value, text, color, gapTo, onPick, picked }) => {
        const content = (
          <>
            <span>{label}</span>{" "}
            <span class="bar-track">
              <span style={{ width: width(value), background: color }} />
              {gapTo !== undefined && <span class="bar-gap" style={{ width: width(gapTo - value) }} />}
            </span>
            <span class="number">{text}</span>
          </>
        );
        return (
          <li key={label}>
            {onPick ? (
              <button type="button" class="bar" aria-pressed={picked} onClick={onPick}>
                {content}
              </button>
            ) : (
              <div class="bar">{content}</div>
            )}
          </li>
        );
      })}
    </ul>
  );
}
