// What a PO entry was made from. It travels in a translator's comment, which every gettext tool keeps.

/** Says that a file's entries carry their bases. Its value tells which page wrote it and when, or is `export`. */
export const ORIGIN_HEADER = "X-Cticfc-Origin";
export const FROM_EXPORT = "export";

const MARK = "cticfc:";
/** Stands among the digests of an entry that was stale. */
export const STALE = "stale";

/** Each list holds digests. */
export interface Bases {
  /** The texts and notes that the entry had from the translation's file. */
  readonly was: readonly string[];
  /** Further texts that its author had seen. */
  readonly after: readonly string[];
  /** The notes that its author has taken away. */
  readonly drops: readonly string[];
}

/** FNV-1a, since a browser has no synchronous digest. It only tells apart the texts of one string. */
export function digest(...parts: string[]): string {
  let sum = 0x811c9dc5;
  for (const character of parts.join("\0").trimEnd().normalize())
    sum = Math.imul(sum ^ character.codePointAt(0)!, 0x01000193);
  return (sum >>> 0).toString(36);
}

export const isBaseNote = (note: string): boolean => note.startsWith(`${MARK} `);

export function baseNotes(bases: Partial<Bases>): string[] {
  const lists = Object.entries(bases).filter(([, digests]) => digests.length > 0);
  const written = lists.map(([name, digests]) => `${name}=${digests.join(",")}`);
  return written.length > 0 ? [[MARK, ...written].join(" ")] : [];
}

export function basesIn(notes: readonly string[]): Bases {
  const written = notes.filter(isBaseNote).join(" ");
  const list = (name: string): string[] =>
    [...written.matchAll(RegExp(` ${name}=(\\S+)`, "g"))].flatMap(([, own]) => own!.split(","));
  return { was: list("was"), after: list("after"), drops: list("drops") };
}
