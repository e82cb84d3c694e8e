import type { Figure } from "buggy-planner/report";

/** Text grows less than lines do, since a chart's margins are fixed. */
const TEXT_SHARE = 0.35;

/** A figure for a projector: its lines and marks are `weight` times as heavy, and its text is larger. */
export function emphasized(figure: Figure, weight: number): Figure {
  if (weight === 1) return figure;
  const scaled = (holder: Record<string, unknown>, part: string, key: string, factor: number) => {
    const style = holder[part] as Record<string, unknown> | undefined;
    return typeof style?.[key] === "number" && { [part]: { ...style, [key]: style[key] * factor } };
  };
  return {
    data: figure.data.map((trace) => ({
      ...trace,
      ...scaled(trace, "line", "width", weight),
      ...scaled(trace, "marker", "size", weight),
    })),
    layout: { ...figure.layout, ...scaled(figure.layout, "font", "size", 1 + (weight - 1) * TEXT_SHARE) },
  };
}
