// What the page and the exported report share, so that both look and speak alike. Nothing here knows of Plotly.
export * from "./fleet.ts";
export { Ground, TONES, toneColors, type WorldSource } from "./ground.ts";
export * from "./legend.ts";
export * from "./palette.ts";
export { type Points, type Scene, Scenes } from "./scene.ts";
export * from "./terrain.ts";
export * from "./wording.ts";
