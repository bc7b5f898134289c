const ESCAPABLE = "$§*_[]{}@#";

/** What a run of backslashes stands for. */
export interface Backslashes {
  /** How much of the source it covers. */
  readonly length: number;
  readonly text: string;
  /** Whether `text` differs from the source. */
  readonly changed: boolean;
}

/** How many `$` follow in a row, less one that starts a `$§`. */
function dollarsAt(source: string, offset: number): number {
  let end = offset;
  while (source[end] === "$") end++;
  const separates = source[end] === "§" && !/^[$§{]/.test(source.charAt(end + 1));
  return end - offset - (separates && end > offset ? 1 : 0);
}

/** A backslash before a complete mark stays as text, so that `C:\$$` works. In `\$$$` it escapes the one `$` that no mark needs. */
function isEscapable(source: string, offset: number): boolean {
  const character = source[offset];
  const next = source[offset + 1];
  if (character === "$") {
    if (next !== "$") return next !== "§";
    const dollars = dollarsAt(source, offset);
    return dollars > 1 && dollars % 2 === 1;
  }
  if (character === "§") {
    if (next !== "$") return !/^§§[A-Za-z0-9]{3}/.test(source.slice(offset, offset + 5));
    const dollars = dollarsAt(source, offset + 1);
    return dollars > 0 && dollars % 2 === 0;
  }
  return character !== undefined && ESCAPABLE.includes(character);
}

export function readBackslashes(source: string, offset: number): Backslashes {
  let end = offset;
  while (source[end] === "\\") end++;
  const count = end - offset;
  if (!isEscapable(source, end)) return { length: count, text: "\\".repeat(count), changed: false };
  const escaped = count % 2 ? source.charAt(end) : "";
  return { length: count + escaped.length, text: "\\".repeat(count >> 1) + escaped, changed: true };
}
