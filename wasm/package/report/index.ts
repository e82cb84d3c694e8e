export * from "./palette.ts";
