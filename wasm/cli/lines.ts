// Splits a byte stream into lines as they arrive. node:readline would keep a line of any length, and only UTF-8.
import { MAX_JSON_LENGTH } from "../package/link/json.ts";
import { encodingOf } from "../package/text.ts";

/** A line past the limit for JSON is cut just beyond it, which is enough for the parser to refuse it. */
export async function* linesOf(stream: AsyncIterable<Uint8Array>): AsyncGenerator<string, void> {
  let decoder: TextDecoder | undefined;
  let line = "";
  let afterReturn = false;
  for await (const chunk of stream) {
    decoder ??= new TextDecoder(encodingOf(chunk).replace(/32../, "8"));
    const text = decoder.decode(chunk, { stream: true });
    const pieces = (afterReturn ? text.replace(/^\n/, "") : text).split(/\r\n?|\n/);
    afterReturn = text.endsWith("\r");
    for (const [index, piece] of pieces.entries()) {
      if (line.length <= MAX_JSON_LENGTH) line += piece;
      if (index === pieces.length - 1) break;
      yield line;
      line = "";
    }
  }
  if (line) yield line;
}
