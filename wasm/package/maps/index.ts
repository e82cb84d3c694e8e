// People's own maps as scenarios.
export { type MapCounts, type Query, readQueries } from "./core-map.ts";
export { type ImportedMap, type ImportOptions, imageNamedBy, importMap } from "./import-map.ts";
export { type FileFormat, formatOf, type MapFormat, type NamedFile } from "./named-file.ts";
