// Scenarios as links and as files. Nothing here needs the engine.
export { type DecodedLink, decodeLink, encodeLink, type LinkOptions } from "./link.ts";
export { formatScenario, parseScenario } from "./scenario-file.ts";
