// The PO file in which work leaves a page that has no server, and comes back to it.
import { isSameLocale } from "../../catalog/locales/fallbacks.js";
import { languageName, parseLocale } from "../../catalog/locales/tags.js";
import { UsageError } from "../../diagnostics/errors.js";
import { sameWording } from "../../grammar/written.js";
import { changedForms, overlaid, sameTexts } from "../../translate/merge.js";
import { waitingNotes } from "../../translate/notes.js";
import { changesIn } from "../../translate/po/changes.js";
import { headersOf, messageEntries } from "../../translate/po/entries.js";
import { asStored } from "../../translate/po/entry-text.js";
import { PoFile, type Incoming } from "../../translate/po/read.js";
import { OPTIONS_MARK } from "../../translate/po/slots.js";
import { parsePo, writeEntry, writeHeaders } from "../../translate/po/syntax.js";
import type { Item } from "./item.js";
import type { Session } from "./session.js";

/** The strings that were worked on, each with what it was made from. */
export function poOf(session: Session): string {
  const { locale, name } = session.project;
  const entries = session.unsaved.flatMap((item) => {
    const { texts, base, notes, dropped } = session.send(item);
    const { string, translatedWording } = item;
    return messageEntries(string.module, string.message, locale, {
      texts: new Map(item.confirmed),
      oldWording: sameWording(translatedWording, item.wording) ? undefined : translatedWording,
      notes: item.notes,
      work: { keys: texts.map(([keys]) => keys), notes, base, dropped },
    });
  });
  return [
    writeHeaders(headersOf(locale, name, new Date(), `${session.storage.author} ${Date.now()}`)),
    ...entries.map((entry) => writeEntry(entry)),
  ].join("\n");
}

export interface Opened {
  readonly taken: number;
  /** What has no string here any more. */
  readonly left: readonly string[];
}

/** Merges one string as `import` would, and tells whether that changed it. */
function take(session: Session, item: Item, incoming: Incoming, hasBases: boolean): boolean {
  const { module, message } = item.string;
  const before = JSON.stringify([item.confirmed, item.notes, item.translatedWording]);
  const present = {
    texts: item.confirmed,
    notes: item.notes,
    asStored: (text: string) => asStored(text, module, message),
  };
  // A file with no bases was made from what the project says, and not from the work in this page.
  const history = {
    delivered: [],
    isOlder: false,
    mayBeAnother: false,
    isForced: !hasBases && !item.work?.texts.length,
  };
  const { texts, guesses, notes, dropped, oldWording } = changesIn(
    incoming,
    present,
    history,
  ).arriving;
  const drafts = [...item.draftNotes.values()];
  if (
    texts.size > 0 &&
    (!sameTexts(overlaid(item.confirmed, [...texts]), item.confirmed) || !oldWording)
  ) {
    // What was being typed waits meanwhile, and comes back.
    session.type(item, overlaid(item.confirmed, [...texts]));
    session.see(item, item.confirmed);
    session.confirm(item, oldWording);
  }
  const guessed = waitingNotes(
    "Draft",
    changedForms(item.confirmed, overlaid(item.confirmed, [...guesses])),
  );
  const added = [...drafts, ...notes.filter((note) => !note.startsWith(OPTIONS_MARK)), ...guessed];
  const missing = added.filter((note) => !item.notes.includes(note) && !dropped?.includes(note));
  if (missing.length > 0 || dropped?.length)
    session.annotate(item, { notes: missing, dropped: dropped ?? [] });
  return JSON.stringify([item.confirmed, item.notes, item.translatedWording]) !== before;
}

/** Takes a PO file's texts as work. Throws if it is none, or is for another language or project. */
export async function openPo(session: Session, file: File): Promise<Opened> {
  const { locale } = session.project;
  const po = new PoFile(parsePo(await file.text(), file.name));
  const language = parseLocale(po.language);
  if (language && !isSameLocale(language, locale))
    throw new UsageError(
      `${file.name} is in ${languageName(language)}, and this page is for ${languageName(locale)}.`,
    );
  const items = [...session.items.values()];
  const { messages, diagnostics } = po.incoming(
    [...new Set(items.map(({ string }) => string.module))],
    locale,
  );
  let taken = 0;
  for (const item of items) {
    const incoming = messages.get(item.string.message);
    // A large file takes seconds, in which the page goes on answering.
    if (incoming && take(session, item, incoming, !!po.author) && ++taken % 200 === 0)
      await new Promise((resume) => setTimeout(resume));
  }
  return { taken, left: diagnostics.map(({ message }) => message) };
}
