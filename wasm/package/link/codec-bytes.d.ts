// The link codec's wasm module in base64url, as wasm/setup/build.mjs writes it.
declare const bytes: string;
export default bytes;
