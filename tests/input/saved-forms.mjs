// The ways in which editors, Windows and spreadsheets save one and the same text.

const utf8 = (text) => Buffer.from(text);
const utf16 = (text) => Buffer.from(text, "utf16le");
const utf32 = (text) => Buffer.from(Uint32Array.from(text, (character) => character.codePointAt(0)).buffer);

export const SAVED_FORMS = {
  "UTF-8": utf8,
  "UTF-8 with a byte-order mark": (text) => utf8(`\uFEFF${text}`),
  "UTF-8 with two byte-order marks": (text) => utf8(`\uFEFF\uFEFF${text}`),
  "UTF-16 LE": (text) => utf16(`\uFEFF${text}`),
  "UTF-16 BE": (text) => utf16(`\uFEFF${text}`).swap16(),
  "UTF-16 LE with no mark": utf16,
  "UTF-16 BE with no mark": (text) => utf16(text).swap16(),
  "UTF-32 LE": (text) => utf32(`\uFEFF${text}`),
  "UTF-32 BE": (text) => utf32(`\uFEFF${text}`).swap32(),
  "Windows line ends": (text) => utf8(text.replaceAll("\n", "\r\n")),
  "doubled Windows line ends": (text) => utf8(text.replaceAll("\n", "\r\r\n")),
  "old Mac line ends": (text) => utf8(text.replaceAll("\n", "\r")),
  "trailing blanks": (text) => utf8(text.replaceAll("\n", " \t\n")),
  "blank lines around": (text) => utf8(`\n\n${text}\n\n`),
  "no last line end": (text) => utf8(text.trimEnd()),
  "a DOS end mark": (text) => utf8(`${text}\x1a`),
};
