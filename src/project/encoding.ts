import { isUtf8 } from "node:buffer";
import { diagnose, placed, type Diagnostic } from "../diagnostics/diagnostic.js";
import { CticfError, UsageError } from "../diagnostics/errors.js";
import { SourceFile } from "../diagnostics/source.js";
import { converter, isMultiByte, usualCodePage } from "./code-pages.js";
import { findGarbling } from "./garbling.js";

export interface Decoded {
  /** As saved: with its byte-order mark and line ends. */
  readonly text: string;
  readonly encoding: string;
  readonly file: SourceFile;
  readonly warnings: readonly Diagnostic[];
}

/** One well-formed UTF-8 character beyond ASCII, in bytes read as Latin-1. */
const UTF8_CHARACTER =
  /[\xc2-\xdf][\x80-\xbf]|(?:\xe0[\xa0-\xbf]|[\xe1-\xec\xee\xef][\x80-\xbf]|\xed[\x80-\x9f])[\x80-\xbf]|(?:\xf0[\x90-\xbf]|[\xf1-\xf3][\x80-\xbf]|\xf4[\x80-\x8f])[\x80-\xbf]{2}|([\x80-\xff])/g;

export function checkEncoding(name: string): void {
  const isText = converter().encodingExists(name) && !/^(hex|base64)$/i.test(name);
  if (!isText)
    throw new UsageError(
      `"${name}" is not an encoding. Write a name such as windows-1252 or shift_jis.`,
    );
}

/** Reads a resource file's bytes. `named` is the encoding for files that are not Unicode. Throws a `CticfError`. */
export function decode(
  bytes: Buffer,
  path: string,
  locale: string,
  named: string | undefined,
): Decoded {
  const fail = (diagnostic: Diagnostic): never => {
    throw new CticfError([diagnostic]);
  };
  const at = (diagnostic: Diagnostic, text: string, offset: number): Diagnostic => {
    const start = new SourceFile(path, text.slice(0, offset)).text.length;
    return placed(diagnostic, new SourceFile(path, text), { start, end: start + 1 });
  };

  let encoding = utf16Order(bytes) ?? "utf-8";
  let text = encoding === "utf-8" ? bytes.toString() : decodeUtf16(bytes, encoding);
  if (looksBinary(text)) fail(diagnose("file-binary", path, {}));
  const warnings: Diagnostic[] = [];

  if (encoding !== "utf-8") {
    const stray = bytes.length % 2 ? text.length : text.search(/\p{Cs}/u);
    if (stray >= 0)
      fail(at(diagnose("encoding-stray-byte", path, { encoding: "UTF-16" }), text, stray));
  } else if (!isUtf8(bytes)) {
    encoding = named ?? usualCodePage(locale);
    const stray = strayInUtf8(bytes, encoding, named !== undefined);
    if (stray !== undefined) {
      fail(
        at(
          diagnose("encoding-stray-byte", path, { encoding: "UTF-8" }),
          text,
          bytes.toString("utf8", 0, stray).length,
        ),
      );
    }
    text = converter().decode(bytes, encoding);
    const lost = text.indexOf("\ufffd");
    if (lost >= 0) fail(at(diagnose("encoding-unknown", path, { encoding }), text, lost));
    if (!named)
      warnings.push(
        at(diagnose("encoding-guessed", path, { encoding }), text, text.search(/[^\0-\x7f]/)),
      );
  }

  const file = new SourceFile(path, text);
  const garbled = findGarbling(file.text);
  if (garbled)
    fail(
      placed(
        diagnose("encoding-garbled", path, { found: file.text.slice(garbled.start, garbled.end) }),
        file,
        garbled,
      ),
    );
  return { text, encoding, file, warnings };
}

/** The bytes of a text in a file's encoding. Throws a `CticfError` if a character would be lost. */
export function encode(text: string, encoding: string, path: string): Buffer {
  if (encoding === "utf-8") return Buffer.from(text);
  if (encoding === "utf-16le") return Buffer.from(text, "utf16le");
  if (encoding === "utf-16be") return Buffer.from(text, "utf16le").swap16();
  const bytes = converter().encode(text, encoding);
  if (converter().decode(bytes, encoding) !== text)
    throw new CticfError([diagnose("encoding-too-narrow", path, { encoding })]);
  return bytes;
}

/** The text of a file in UTF-16, or nothing if it is in another encoding. */
export function utf16Text(bytes: Buffer): string | undefined {
  const order = utf16Order(bytes);
  return order && decodeUtf16(bytes, order).replace(/\p{Cs}/gu, "\ufffd");
}

/** Without a byte-order mark, the side on which ASCII characters have their zero byte tells. */
function utf16Order(bytes: Buffer): string | undefined {
  if (bytes[0] === 0xff && bytes[1] === 0xfe) return "utf-16le";
  if (bytes[0] === 0xfe && bytes[1] === 0xff) return "utf-16be";
  if (bytes.length % 2 || !bytes.includes(0)) return undefined;
  let little = 0;
  let big = 0;
  for (let index = 0; index < bytes.length; index += 2) {
    if (bytes[index + 1] === 0) little++;
    if (bytes[index] === 0) big++;
  }
  if (Math.max(little, big) * 40 < bytes.length) return undefined;
  return little >= big ? "utf-16le" : "utf-16be";
}

function decodeUtf16(bytes: Buffer, encoding: string): string {
  const whole = Buffer.from(bytes.subarray(0, bytes.length - (bytes.length % 2)));
  return (encoding === "utf-16be" ? whole.swap16() : whole).toString("utf16le");
}

function looksBinary(text: string): boolean {
  const sample = text.slice(0, 4096);
  const controls = sample.match(/[\x01-\x06\x0e-\x19\x1c-\x1f]/g)?.length ?? 0;
  return text.includes("\0") || (controls > 4 && controls * 25 > sample.length);
}

/** The first stray byte, if the file is UTF-8 for all that. Legacy text forms UTF-8 only by chance. */
function strayInUtf8(bytes: Buffer, encoding: string, isNamed: boolean): number | undefined {
  const latin1 = bytes.toString("latin1");
  let sound = 0;
  let strays = 0;
  let first: number | undefined;
  for (const match of latin1.matchAll(UTF8_CHARACTER)) {
    if (match[1] === undefined) sound++;
    else {
      strays++;
      first ??= match.index;
    }
  }
  const hasUtf8Signs = /^\xef\xbb\xbf|\xc2\xa7\xc2\xa7|\$\xc2\xa7/.test(latin1);
  const isMostlyUtf8 = isNamed || isMultiByte(encoding) ? sound > strays : sound * 3 >= strays;
  return /^utf-?8$/i.test(encoding) || hasUtf8Signs || isMostlyUtf8 ? first : undefined;
}
