// For a page with workers: compile the core once, and hand it to each of them.
export { compileWasm, provideWasm } from "../core.ts";
