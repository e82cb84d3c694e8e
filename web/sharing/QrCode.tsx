import { useMemo } from "preact/hooks";
import { encode } from "uqr";

/** Version 40 at the lowest error correction. A screen does not smudge, and fewer squares scan from further off. */
export const LONGEST_QR_TEXT = 2953;
/** Version 20, which is 97 squares across. */
export const LONGEST_IN_A_HALL = 858;
/** The margin that the standard asks for. */
const QUIET_ZONE = 4;

/** Black on white in either theme, since not every camera reads the reverse. */
export function QrCode({ text }: { text: string }) {
  const { size, data } = useMemo(() => encode(text, { ecc: "L", border: QUIET_ZONE }), [text]);
  const squares = data.flatMap((row, y) => row.map((isDark, x) => (isDark ? `M${x} ${y}h1v1h-1z` : ""))).join("");
  return (
    <svg class="qr-code" role="img" aria-label="QR code of the link" viewBox={`0 0 ${size} ${size}`}>
      <rect width={size} height={size} fill="#fff" />
      <path d={squares} fill="#000" shape-rendering="crispEdges" />
    </svg>
  );
}
