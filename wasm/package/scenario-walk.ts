import type * as v from "valibot";

type Part =
  | v.ObjectSchema<v.ObjectEntries, undefined>
  | v.ArraySchema<v.GenericSchema, undefined>
  | v.OptionalSchema<v.GenericSchema, unknown>
  | v.LazySchema<v.GenericSchema>;

/** Calls `visit` on each object of a value that has passed `schema`, inner ones first. `path` is reused. */
export function forEachObject(
  schema: v.GenericSchema,
  value: unknown,
  visit: (object: Record<string, unknown>, entries: v.ObjectEntries, path: (string | number)[]) => void,
  path: (string | number)[] = [],
): void {
  if (typeof value !== "object" || value === null) return;
  const part = schema as Part;
  const descend = (inner: v.GenericSchema, key: string | number) => {
    path.push(key);
    forEachObject(inner, (value as Record<string, unknown>)[key], visit, path);
    path.pop();
  };
  if (part.type === "optional") forEachObject(part.wrapped, value, visit, path);
  else if (part.type === "lazy") forEachObject(part.getter(value), value, visit, path);
  else if (part.type === "array") for (let i = 0; i < (value as unknown[]).length; i++) descend(part.item, i);
  else if (part.type === "object") {
    for (const key in part.entries) descend(part.entries[key], key);
    visit(value as Record<string, unknown>, part.entries, path);
  }
}
