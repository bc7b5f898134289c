// Works out what a translator has changed in a PO entry, and merges that with the file.
import { merge, textAt, type Texts } from "../merge.js";
import { waitingNotes } from "../notes.js";
import { basesIn, digest, isBaseNote, STALE } from "./bases.js";
import type { Arriving } from "./entry-text.js";

/** What one author's earlier imports have brought. */
export interface Receipts {
  /** The newest `PO-Revision-Date` among them, in milliseconds. */
  readonly revised: number;
  /** By string, the digests of its texts and notes. */
  readonly strings: Readonly<Record<string, readonly string[]>>;
}

export interface Present {
  readonly texts: Texts;
  readonly notes: readonly string[];
  /** A text as the file would hold it. */
  asStored(text: string): string;
}

export interface History {
  /** The digests that this author's last import brought for the string. */
  readonly delivered: readonly string[];
  /** Whether this file is older than that import. */
  readonly isOlder: boolean;
  /** Whether that import may have been someone else's, under the same file name. */
  readonly mayBeAnother: boolean;
  /** Whether each text is to replace the file's, whatever it was made from. */
  readonly isForced: boolean;
}

export interface Changes {
  readonly arriving: Arriving;
  /** The forms that both sides have changed. */
  readonly rivals: Texts;
  /** Whether a text was imported before, and the file has changed since. */
  readonly isOvertaken: boolean;
  readonly receipt: readonly string[];
}

/** Whether a file has most of the work that the last import brought, and so is a later state of the same file. */
export function continues(
  { strings }: Receipts,
  entries: readonly (Arriving & { context: string })[],
): boolean {
  const kept = entries.filter(({ context, texts, notes }) => {
    const { was } = basesIn(notes);
    const own = [...texts].map((form) => digest(...form)).filter((sum) => !was.includes(sum));
    return own.length > 0 && own.every((sum) => strings[context]?.includes(sum));
  });
  return kept.length > Object.keys(strings).length / 2;
}

export function changesIn(
  incoming: Arriving,
  present: Present,
  { delivered, isOlder, mayBeAnother, isForced }: History,
): Changes {
  const { was, after, drops } = basesIn(incoming.notes);
  const state = incoming.oldWording ?? "";
  const forms: Texts = [...incoming.texts].map(([keys, text]) => [keys, present.asStored(text)]);
  const isInFile = ([keys, text]: Texts[number]): boolean =>
    digest(keys, textAt(present.texts, keys)) === digest(keys, text);
  const isAsExported = ([keys]: Texts[number]): boolean =>
    was.includes(digest(keys, incoming.texts.get(keys)!));
  const isChecked = was.includes(STALE) && incoming.fuzzy.size === 0;
  const isDelivered = ([keys, text]: Texts[number]): boolean =>
    delivered.includes(digest(keys, text, `for ${state}`)) || (isOlder && delivered.length > 0);
  const isChange = (form: Texts[number]): boolean => {
    if (isForced || !textAt(present.texts, form[0])) return true;
    return !isDelivered(form) && (!isAsExported(form) || (isChecked && isInFile(form)));
  };
  // An author has seen what they sent, unless this is a file from before that.
  const seen = [...was, ...after, ...(isOlder ? [] : delivered)];
  const { taken, rivals } = merge(
    present.texts,
    forms.filter(isChange),
    (keys, text) => isForced || seen.includes(digest(keys, text)),
  );
  const isUnseen = ([keys, text]: Texts[number]): boolean =>
    taken.some((form) => form[0] === keys && !isInFile(form)) &&
    ![...was, ...after].includes(digest(keys, text));
  const displaced = mayBeAnother && !isForced ? present.texts.filter(isUnseen) : [];

  const notes = incoming.notes.filter((note) => !isBaseNote(note));
  const isNewEntry = present.texts.length === 0 && forms.length > 0;
  const isKnown = (own: string): boolean => was.includes(own) || delivered.includes(own);
  const added = notes.filter((note) => isNewEntry || !isKnown(digest(note)));
  const gone = [...was, ...drops].filter((own) => !notes.some((note) => digest(note) === own));
  const dropped = present.notes.filter(
    (note) => gone.includes(digest(note)) && !delivered.includes(`-${digest(note)}`),
  );
  const texts = new Map(taken.map(([keys]) => [keys, incoming.texts.get(keys)!]));
  const touched = forms.filter((form) => !isAsExported(form) || isChecked);
  return {
    arriving: {
      ...incoming,
      texts,
      fuzzy: new Set([...incoming.fuzzy].filter((keys) => texts.has(keys))),
      notes:
        isOlder && delivered.length > 0
          ? []
          : [...added, ...waitingNotes("Other version", [...rivals, ...displaced])],
      dropped,
    },
    rivals,
    isOvertaken: forms.some((form) => !isChange(form) && !isAsExported(form) && !isInFile(form)),
    receipt: [
      ...touched.flatMap(([keys, text]) => [
        digest(keys, text),
        digest(keys, text, `for ${state}`),
      ]),
      ...notes.map((note) => digest(note)).filter((own) => !was.includes(own)),
      ...drops.filter((own) => gone.includes(own)).map((own) => `-${own}`),
    ],
  };
}
