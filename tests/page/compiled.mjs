// The parts of the page that need no browser, compiled here since Node reads no TypeScript.
import { fileURLToPath } from "node:url";
import { build } from "vite";

/** The exports of a file, named from web/. Imports that match `external` are left as they are. */
export async function compiled(path, external = /^buggy-planner/) {
  const [{ output }] = await build({
    configFile: false,
    logLevel: "silent",
    build: {
      write: false,
      minify: false,
      lib: { entry: fileURLToPath(new URL(`../../web/${path}`, import.meta.url)), formats: ["es"] },
      rolldownOptions: {
        external,
        treeshake: { moduleSideEffects: false },
        output: { paths: (name) => import.meta.resolve(name) },
      },
    },
  });
  return import(`data:text/javascript,${encodeURIComponent(output[0].code)}`);
}
