// People's own maps as scenarios.
export { Benchmark, mapNamedBy, matchesPublished, type QuerySolver } from "./benchmark.ts";
export { type MapCounts, type Query, readQueries } from "./core-map.ts";
export { type GridSymbol, isWeight, type Meaning } from "./grid/meanings.ts";
export { type ImportedMap, imageNamedBy, importMap, symbolsOf } from "./import-map.ts";
export type { ImportOptions } from "./import-options.ts";
export { inflateScenario } from "./inflate.ts";
export {
  baseName,
  checkFileSize,
  type FileFormat,
  formatOf,
  isImage,
  type MapFormat,
  type NamedFile,
} from "./named-file.ts";
