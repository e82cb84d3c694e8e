export * from "../look/index.ts";
export { renderCsv } from "./csv.ts";
export * from "./figure.ts";
export { aspectOf, frameFigure } from "./frame-figure.ts";
export { handoutMarkup, paperTicks } from "./handout.ts";
export { handoutStyle, paperSizes } from "./handout-style.ts";
export { posterFigure, storyboardFigure } from "./poster.ts";
export { renderReport } from "./report.ts";
export { costFigure, overviewChart, timeFigure, trafficFigure } from "./run-figures.ts";
