// Puts what a user wrote, and where, into words for a message.

export type Path = readonly (string | number)[];

/** Text in quotes, cut short if it is long. */
export function quote(text: string): string {
  return JSON.stringify(text.length > 40 ? `${text.slice(0, 40)}…` : text);
}

/** As in `events[0].add[2].ball.radius`. */
export function fieldName(path: Path): string {
  return path.map((key, depth) => (typeof key === "number" ? `[${key}]` : depth > 0 ? `.${key}` : key)).join("");
}

/** Never looks inside what a value holds, so neither deep nesting nor a cycle can hurt. */
export function describeValue(value: unknown): string {
  if (typeof value === "string") return `the text ${quote(value)}`;
  if (typeof value === "bigint") return `the BigInt ${value}`;
  if (typeof value === "function") return "a function";
  if (value === undefined) return "nothing";
  if (typeof value !== "object" || value === null) return String(value);
  if (ArrayBuffer.isView(value)) return `a typed array (${value.constructor.name})`;
  if (Array.isArray(value)) {
    const isShort = value.length <= 8 && value.every((item) => typeof item === "number");
    return isShort ? `[${value.join(", ")}]` : `a list of ${value.length} ${value.length === 1 ? "item" : "items"}`;
  }
  const keys = Object.keys(value);
  if (keys.length === 0) return "an empty object";
  const listed = keys.slice(0, 4).map(quote).join(", ");
  return `an object with the ${keys.length === 1 ? "key" : "keys"} ${listed}${keys.length > 4 ? ", …" : ""}`;
}

/** Levenshtein's, by rows. */
function editDistance(a: string, b: string): number {
  let above = Array.from({ length: b.length + 1 }, (_, j) => j);
  for (let i = 0; i < a.length; i++) {
    const row = [i + 1];
    for (let j = 0; j < b.length; j++) row.push(Math.min(row[j] + 1, above[j + 1] + 1, above[j] + +(a[i] !== b[j])));
    above = row;
  }
  return above[b.length];
}

/** The known word that is spelled most like `word`, letter case aside. */
export function nearest(word: string, known: readonly string[]): string {
  const typed = word.slice(0, 40).toLowerCase();
  const distances = known.map((name) => editDistance(typed, name.toLowerCase()) / Math.max(typed.length, name.length));
  return known[distances.indexOf(Math.min(...distances))];
}
