// Writes the scenario's JSON Schema to a path, from the built package's own definition.
import { writeFileSync } from "node:fs";
import { toJsonSchema } from "@valibot/to-json-schema";

const { schemasFor } = await import(new URL("../../dist/package/scenario-schema.js", import.meta.url).href);
const schema = toJsonSchema(schemasFor().scenario, {
  typeMode: "input",
  // JSON has no way to write a number that is not finite. The only check is that `sight` has just one key.
  ignoreActions: ["finite", "safe_integer", "check"],
  // The only union is the shape, which may be of just one kind.
  overrideSchema: ({ jsonSchema }) => (jsonSchema.anyOf ? { oneOf: jsonSchema.anyOf } : undefined),
});
writeFileSync(process.argv[2], `${JSON.stringify({ title: "buggy-planner scenario", ...schema }, null, 2)}\n`);
