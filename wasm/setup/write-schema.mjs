// Writes the scenario's JSON Schema to a path, from the built package's own definition.
import { writeFileSync } from "node:fs";
import { toJsonSchema } from "@valibot/to-json-schema";

const { scenarioSchema } = await import(new URL("../../dist/package/scenario-schema.js", import.meta.url).href);
const schema = toJsonSchema(scenarioSchema, { typeMode: "input", errorMode: "ignore" });
writeFileSync(process.argv[2], `${JSON.stringify(schema, null, 2)}\n`);
