// Stands in for the link codec's own wasm module. The page and its workers use their engines for links.
export default "";
