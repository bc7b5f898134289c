import { converter } from "../../project/code-pages.js";
import { utf16Text } from "../../project/encoding.js";
import { invalidPo, parsePo, type PoText } from "./syntax.js";

/** The charset that the header names, unless it is UTF-8 or its subset. */
function charsetOf(bytes: Buffer, path: string): string | undefined {
  const named = /Content-Type:[^\n]*?charset=([\w-]+)/i.exec(
    bytes.toString("latin1", 0, 65536),
  )?.[1];
  if (!named || /^(utf-?8|charset|(us-)?ascii)$/i.test(named)) return undefined;
  if (!converter().encodingExists(named)) throw invalidPo(path, `its charset ${named} is unknown`);
  return named;
}

/** Throws a `CticfError` if the bytes are no PO file. */
export function readPo(bytes: Buffer, path: string): PoText {
  // An editor that saves in UTF-16 leaves the header's charset as it was.
  const wide = utf16Text(bytes);
  const charset = wide === undefined ? charsetOf(bytes, path) : undefined;
  if (!charset) return parsePo(wide ?? bytes.toString(), path);
  return parsePo(converter().decode(bytes, charset), path, {
    encode: (text) => converter().encode(text, charset).toString("latin1"),
    decode: (latin1) => converter().decode(Buffer.from(latin1, "latin1"), charset),
  });
}
