// What the page and the exported report share, so that both look and speak alike. Nothing here knows of Plotly.
export * from "./fleet.ts";
export { FOG_TONES, fogColors } from "./fog.ts";
export { Ground, TONES, toneColors, type WorldSource } from "./ground.ts";
export * from "./legend.ts";
export * from "./palette.ts";
export type { Rows } from "./picture.ts";
export type { Points } from "./polyline.ts";
export { type Journey, type Scene, Scenes } from "./scene.ts";
export * from "./storyboard.ts";
export * from "./terrain.ts";
export * from "./tracks.ts";
export * from "./wording.ts";
