export * from "../look/index.ts";
export { renderCsv } from "./csv.ts";
export * from "./figure.ts";
export { aspectOf, frameFigure, posterFigure } from "./frame-figure.ts";
export { renderReport } from "./report.ts";
export { costFigure, timeFigure } from "./run-figures.ts";
