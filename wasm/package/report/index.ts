export { renderCsv } from "./csv.ts";
export * from "./figure.ts";
export { aspectOf, frameFigure, posterFigure } from "./frame-figure.ts";
export { Ground, TONES, toneColors, type WorldSource } from "./ground.ts";
export * from "./palette.ts";
export { renderReport } from "./report.ts";
export { costFigure, timeFigure } from "./run-figures.ts";
export { type Points, type Scene, Scenes } from "./scene.ts";
export * from "./wording.ts";
