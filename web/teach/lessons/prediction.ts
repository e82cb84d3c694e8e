// Judges a number that a reader has typed.

/** Working with 1.41 for √2 is out by 0.3%. */
const CLOSE_SHARE = 0.005;
/** In a small difference of such numbers, the last of two decimals may be out by one. */
const LAST_DECIMAL = 0.011;

export function isWhole(value: number): boolean {
  return Math.abs(value - Math.round(value)) < 1e-9 * Math.max(1, Math.abs(value));
}

/** Reads 6.83, 6,83, 4,324, −1, 3/4 and 75% (as 75). Null if it is no number. */
export function readPrediction(typed: string): number | null {
  const text = typed.replace(/\s|%\s*$/g, "").replace(/[−–]/g, "-");
  const parts = text.split("/").map((part) => {
    const plain = /^[+-]?[1-9]\d{0,2}(,\d{3})+(\.\d+)?$/.test(part) ? part.replaceAll(",", "") : part.replace(",", ".");
    return /^[+-]?(\d+\.?\d*|\.\d+)(e[+-]?\d+)?$/i.test(plain) ? Number(plain) : Number.NaN;
  });
  const value = parts.length === 2 ? parts[0] / parts[1] : parts[0];
  return parts.length <= 2 && Number.isFinite(value) ? value : null;
}

/** A whole number must be met exactly, and any other as closely as working by hand allows. */
export function judge(predicted: number, value: number): "right" | "high" | "low" {
  const size = Math.abs(value);
  const leeway = isWhole(value) ? 1e-6 : Math.max(CLOSE_SHARE * size, Math.min(LAST_DECIMAL, size / 20));
  if (Math.abs(predicted - value) <= leeway) return "right";
  return predicted > value ? "high" : "low";
}
