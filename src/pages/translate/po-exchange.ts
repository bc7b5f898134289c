// The PO file in which work leaves a page that has no server, and comes back to it.
import { isSameLocale } from "../../catalog/locales/fallbacks.js";
import { languageName, parseLocale } from "../../catalog/locales/tags.js";
import { UsageError } from "../../diagnostics/errors.js";
import { sameWording } from "../../grammar/written.js";
import { sameTexts } from "../../translate/editing/strings.js";
import { headersOf, messageEntries } from "../../translate/po/entries.js";
import { PoFile } from "../../translate/po/read.js";
import { parsePo, writeEntry, writeHeaders } from "../../translate/po/syntax.js";
import type { Session } from "./session.js";

/** Only the strings that were worked on, so that an import never takes back what others changed meanwhile. */
export function poOf(session: Session): string {
  const { locale, name } = session.project;
  const entries = session.unsaved.flatMap((item) => {
    const { texts, wording } = item.work!;
    return messageEntries(item.string.module, item.string.message, locale, {
      texts: new Map(texts.map(([keys, text]) => [keys, text.trimEnd()])),
      oldWording: sameWording(wording, item.wording) ? undefined : wording,
      isDraft: item.state === "faulty",
    });
  });
  return [
    writeHeaders(headersOf(locale, name, new Date())),
    ...entries.map((entry) => writeEntry(entry)),
  ].join("\n");
}

export interface Opened {
  readonly taken: number;
  /** What has no string here any more. */
  readonly left: readonly string[];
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
    const texts = incoming ? [...new Map([...incoming.guesses, ...incoming.texts])] : [];
    const wording = incoming?.oldWording ?? item.wording;
    if (!incoming || (sameTexts(texts, item.texts) && sameWording(wording, item.translatedWording)))
      continue;
    // Text that was typed here is not lost to the file's: the page offers both.
    if (item.work && !sameTexts(texts, item.texts)) item.replaced = item.texts;
    session.edit(item, texts, wording);
    // A large file takes seconds, in which the page goes on answering.
    if (++taken % 200 === 0) await new Promise((resume) => setTimeout(resume));
  }
  return { taken, left: diagnostics.map(({ message }) => message) };
}
