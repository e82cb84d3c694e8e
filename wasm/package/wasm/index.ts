// For a page with workers: compile the core once, hand it to each of them, and let it serve links too.
export { compileWasm, provideWasm } from "../core.ts";
export { packLinksWith } from "../link/codec.ts";
