import { categoriesOf, isOptional } from "../../catalog/locales/plurals.js";
import type { Message, Module } from "../../catalog/model.js";
import { diagnose, placed, type Diagnostic } from "../../diagnostics/diagnostic.js";
import { CticfError } from "../../diagnostics/errors.js";
import { Reporter } from "../../diagnostics/reporter.js";
import type { Span } from "../../diagnostics/source.js";
import { sameWording } from "../../grammar/written.js";
import { digest, FROM_EXPORT, ORIGIN_HEADER } from "./bases.js";
import type { Arriving } from "./entry-text.js";
import { Finder, type Slot } from "./finder.js";
import { keysByForm, pluralFormsHeader } from "./plural-forms.js";
import { incomingPrivate, type IncomingPrivate } from "./privates.js";
import { catchAllOf, DIGEST_HEADER, isGettextPlural } from "./slots.js";
import { invalidPo, type PoText, type ReadEntry } from "./syntax.js";

/** What a PO file says about one message. */
export interface Incoming extends Arriving {
  readonly context: string;
  readonly span: Span;
}

export interface Arrivals {
  readonly messages: ReadonlyMap<Message, Incoming>;
  readonly privates: readonly IncomingPrivate[];
  readonly diagnostics: readonly Diagnostic[];
}

const hasText = ({ texts }: ReadEntry): boolean => texts.some((text) => text.trim());
const labelOf = ({ context, id }: ReadEntry): string => context ?? id;

export class PoFile {
  readonly #po: PoText;

  constructor(po: PoText) {
    this.#po = po;
  }

  get path(): string {
    return this.#po.source.path;
  }

  /** As the `Language` header spells it, or else the file's name. */
  get language(): string {
    return languageOfPo(this.#po);
  }

  /** Whether it came from `export` and does not name its translator. Tools fill in such words where they know no name. */
  get isAnonymous(): boolean {
    const translator = this.#po.headers.get("last-translator") ?? "";
    return this.#origin[0] === FROM_EXPORT && /^$|FULL NAME|Automatically/.test(translator);
  }

  /** Who has worked on it, if its entries carry their bases. Those of version 3 and before do not. */
  get author(): string | undefined {
    const [origin] = this.#origin;
    if (origin !== FROM_EXPORT) return origin;
    // The record of imports gets no address.
    return this.isAnonymous ? this.path : digest(this.#po.headers.get("last-translator")!);
  }

  /** In milliseconds, or 0 if it does not say. A page gives the exact time, since the usual header ends at minutes. */
  get revised(): number {
    const dated = Date.parse(this.#po.headers.get("po-revision-date") ?? "") || 0;
    return Math.max(dated, Number(this.#origin[1]) || 0);
  }

  get #origin(): string[] {
    return this.#po.headers.get(ORIGIN_HEADER.toLowerCase())?.split(" ") ?? [];
  }

  at(span: Span, diagnostic: Diagnostic): Diagnostic {
    return placed(diagnostic, this.#po.source, span);
  }

  /** Sorts the entries that have text to their messages. Throws a `CticfError` if none has one. */
  incoming(modules: readonly Module[], locale: string): Arrivals {
    const reporter = new Reporter(this.#po.source);
    const finder = new Finder(modules);
    const messages = new Map<Message, Incoming>();
    const live = this.#po.entries.filter(({ isObsolete }) => !isObsolete);
    if (
      live.length > 0 &&
      !live.some((entry) => finder.slotOf(entry) ?? incomingPrivate(entry, modules))
    )
      throw new CticfError([diagnose("po-matches-nothing", this.path, { count: live.length })]);

    const privates: IncomingPrivate[] = [];
    // A question may come before any text.
    const isUsed = (entry: ReadEntry): boolean =>
      hasText(entry) ||
      (!!this.author && entry.translatorNotes.length > 0 && !!finder.slotOf(entry));
    const entries = this.#po.entries.filter(isUsed).filter((entry) => {
      const own =
        entry.translatorNotes.length > 0 &&
        !finder.slotOf(entry) &&
        incomingPrivate(entry, modules);
      return !own || !privates.push(own);
    });
    for (const [slot, entry] of this.#slots(entries, finder, locale, reporter)) {
      const { message } = slot;
      const incoming: Incoming = messages.get(message) ?? {
        context: slot.context,
        span: entry.span,
        texts: new Map(),
        fuzzy: new Set(),
        guesses: new Map(),
        notes: [],
      };
      if (entry.isObsolete && !messages.has(message)) continue;
      messages.set(message, incoming);

      const isFuzzy = entry.flags.includes("fuzzy");
      const isGuess = isFuzzy && !this.#isOwnOldText(entry, slot, finder, incoming);
      const into = isGuess ? incoming.guesses : incoming.texts;
      for (const [keys, text] of this.#textsOf(entry, slot, locale, reporter)) {
        if (into.has(keys) && into.get(keys) !== text)
          reporter.report("po-form-dropped", entry.span, { text: into.get(keys)! });
        into.set(keys, text);
        if (isFuzzy && !isGuess) incoming.fuzzy.add(keys);
      }
      const isOutdated = !entry.isObsolete && !finder.isCurrent(entry, slot);
      if (!isGuess && hasText(entry) && (isFuzzy || isOutdated))
        incoming.oldWording ??= entry.previousId ?? entry.id;
      incoming.notes.push(...entry.translatorNotes);
    }
    return { messages, privates, diagnostics: reporter.finish() };
  }

  /** The one entry for each place that takes a text, each message's main entry first. */
  #slots(
    entries: readonly ReadEntry[],
    finder: Finder,
    locale: string,
    reporter: Reporter,
  ): [Slot, ReadEntry][] {
    const taken = new Map<string, [Slot, ReadEntry]>();
    const disputed = new Set<string>();
    for (const entry of entries.toSorted((a, b) => +a.isObsolete - +b.isObsolete)) {
      const slot = finder.slotOf(entry);
      const context = labelOf(entry);
      const key = `${slot?.context}[${slot?.keys ?? ""}]`;
      const earlier = taken.get(key)?.[1];
      if (entry.isObsolete) {
        // msgmerge sets aside the variants that only this language has, since the template lacks them.
        if (slot?.keys && !earlier && isLanguageVariant(slot, locale))
          taken.set(key, [slot, entry]);
      } else if (!slot) reporter.report("po-entry-unknown", entry.span, { context });
      else if (entry.texts.some((text) => text.includes("#-#-#-#-#")))
        reporter.report("po-entry-unmerged", entry.span, { context });
      else if (!earlier) taken.set(key, [slot, entry]);
      else {
        const { line } = this.#po.source.locate(earlier.span.start);
        reporter.report("po-entry-duplicate", entry.span, { context, line });
        disputed.add(key);
      }
    }
    for (const key of disputed) taken.delete(key);
    return [...taken.values()].sort((a, b) => +!!a[0].keys - +!!b[0].keys);
  }

  /** msgmerge also marks as fuzzy what it took from another string with similar words. */
  #isOwnOldText(entry: ReadEntry, slot: Slot, finder: Finder, { fuzzy }: Incoming): boolean {
    const { previousContext, previousId } = entry;
    // Version 1 wrote the old wording only at a message's main entry, and no old context.
    if (previousId === undefined) return slot.keys !== undefined && fuzzy.size > 0;
    if (previousContext !== undefined && previousContext !== entry.context) return false;
    if (previousContext !== undefined && slot.message.name !== undefined) return true;
    const isOurs =
      previousContext !== undefined || this.#po.headers.has(DIGEST_HEADER.toLowerCase());
    return isOurs && (sameWording(previousId, entry.id) || !finder.hasSourceText(previousId));
  }

  #textsOf(
    entry: ReadEntry,
    { message, keys }: Slot,
    locale: string,
    reporter: Reporter,
  ): Map<string, string> {
    const isPlural = keys === undefined && entry.plural !== undefined && isGettextPlural(message);
    const header = this.#po.headers.get("plural-forms") || pluralFormsHeader(locale);
    const forms = isPlural ? keysByForm(header, locale) : [[keys ?? catchAllOf(message)]];
    if (!forms) throw invalidPo(this.path, "its Plural-Forms header cannot be read");
    const texts = new Map<string, string>();
    entry.texts.forEach((text, form) => {
      const own = forms[form] ?? [];
      const isSpare = (key: string): boolean =>
        own.length > 1 && key === "many" && isOptional(categoriesOf(locale, "plural").get(key)!);
      for (const key of text.trim() ? own : []) if (!isSpare(key)) texts.set(key, text);
    });
    const kept = new Set(texts.values());
    for (const text of entry.texts)
      if (text.trim() && !kept.has(text)) reporter.report("po-form-dropped", entry.span, { text });
    return texts;
  }
}

export function languageOfPo({ headers, source }: PoText): string {
  const spelling = headers.get("language") || source.path.replace(/^.*[\\/]|\.po$/gi, "");
  return spelling.replace(/\.[\w-]+(?=@|$)|@euro$/g, "");
}

/** Tells such a variant from one that was set aside because the source dropped it. */
function isLanguageVariant({ message: { source }, keys: joined }: Slot, locale: string): boolean {
  const keys = joined!.split(" ");
  const fits = source.selectors.every(
    ({ kind }, position) =>
      (kind !== "select" &&
        (categoriesOf(locale, kind).has(keys[position]!) || /^\d/.test(keys[position] ?? ""))) ||
      source.forms.some((form) => form.keys[position] === keys[position]),
  );
  return fits && keys.length === source.selectors.length;
}
