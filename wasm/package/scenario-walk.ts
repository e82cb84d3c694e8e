import type * as v from "valibot";

type Part =
  | v.ObjectSchema<v.ObjectEntries, undefined>
  | v.ArraySchema<v.GenericSchema, undefined>
  | v.OptionalSchema<v.GenericSchema, unknown>
  | v.PicklistSchema<v.PicklistOptions, undefined>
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

/** A copy as the schema spells it: with no optional key that is null, and each choice in its own letter case. */
export function respelled(schema: v.GenericSchema, value: unknown): unknown {
  const part = schema as Part;
  if (part.type === "optional") return respelled(part.wrapped, value);
  if (part.type === "lazy") return respelled(part.getter(value), value);
  if (part.type === "picklist" && typeof value === "string") {
    return part.options.find((option) => option === value.toLowerCase()) ?? value;
  }
  if (Array.isArray(value)) return part.type === "array" ? value.map((item) => respelled(part.item, item)) : value;
  if (part.type !== "object" || typeof value !== "object" || value === null || ArrayBuffer.isView(value)) return value;
  const copy: Record<string, unknown> = { ...value };
  for (const [key, inner] of Object.entries(part.entries)) {
    if (copy[key] === null && inner.type === "optional") delete copy[key];
    else if (key in copy) copy[key] = respelled(inner, copy[key]);
  }
  return copy;
}
