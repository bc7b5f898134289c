import { isUtf8 } from "node:buffer";
import { po, type GetTextTranslation, type GetTextTranslations } from "gettext-parser";
import { parseLocale } from "../../catalog/locale.js";
import type { Message, Module } from "../../catalog/model.js";
import { categoriesOf, isOptional } from "../../catalog/plurals.js";
import { diagnose, placed, type Diagnostic } from "../../diagnostics/diagnostic.js";
import { CticfError } from "../../diagnostics/errors.js";
import { SourceFile } from "../../diagnostics/source.js";
import { sameWording } from "../../grammar/written.js";
import { identifierOf, translatable } from "../status.js";
import { DIGEST_HEADER, digestOf, entriesOf } from "./export.js";
import { categoriesByForm, pluralFormsHeader } from "./plural-forms.js";
import { catchAllOf, isGettextPlural, sourceTextFor } from "./slots.js";

/** What a PO file says about one message. */
export interface Incoming {
  readonly context: string;
  /** By variant keys, joined with spaces. */
  readonly texts: Map<string, string>;
  /** The last gettext form, for a language whose `other` is for fractions and has no entry. */
  standIn?: string | undefined;
  /** Present if it is fuzzy, or was made from a source text that has since changed. */
  oldWording?: string;
  readonly notes: string[];
}

/** A comment, or a keyword with quoted text. */
const SOUND_LINE = /^\s*(?:#|(?:msg[a-z_]+(?:\[\d+\])?\s*)?(?:"[^"\\]*(?:\\.[^"\\]*)*"\s*)*$)/s;

export class PoFile {
  readonly #source: SourceFile;
  readonly #table: GetTextTranslations;

  /** Throws a `CticfError` if the bytes are no PO file. */
  constructor(bytes: Buffer, path: string) {
    this.#source = new SourceFile(path, bytes.toString());
    const hasMark = bytes.subarray(0, 3).equals(Buffer.from("\ufeff"));
    try {
      if (bytes.includes(0)) throw new Error("it is binary, or UTF-16");
      this.#table = po.parse(hasMark ? bytes.subarray(3) : bytes, { defaultCharset: "utf-8" });
    } catch (error) {
      const { message, lineNumber } = error as Error & { lineNumber?: number };
      throw this.#invalid(
        lineNumber ? `line ${lineNumber} cannot be read` : message.split("\n", 1)[0]!,
      );
    }
    if (!/^\s*msgid\b/m.test(this.#source.text)) throw this.#invalid("it has no entries");
    // The parser drops in silence what stands outside the quotes, as in "a "quoted" word".
    const broken = isUtf8(bytes)
      ? this.#source.text.split("\n").findIndex((line) => !SOUND_LINE.test(line))
      : -1;
    if (broken >= 0) throw this.#invalid(`line ${broken + 1} has text outside its quotes`);
  }

  /** From the `Language` header, or else the file's name. */
  get locale(): string | undefined {
    const spelling = this.#header("Language") || this.#source.path.replace(/^.*[\\/]|\.po$/gi, "");
    return parseLocale(spelling.replace(/^([a-z]+)(.*)@latin$/, "$1-Latn$2"));
  }

  /** Whether its translations are still those that export wrote. */
  get isAsExported(): boolean {
    return this.#header(DIGEST_HEADER) === digestOf(entriesOf(this.#table.translations));
  }

  /** Places a diagnostic at an entry. */
  at(context: string, diagnostic: Diagnostic): Diagnostic {
    const written = `msgctxt ${JSON.stringify(context)}`;
    const start = this.#source.text.indexOf(written);
    return start < 0
      ? diagnostic
      : placed(diagnostic, this.#source, { start, end: start + written.length });
  }

  get path(): string {
    return this.#source.path;
  }

  /** Sorts the entries that have text to their messages. */
  incoming(
    modules: readonly Module[],
    locale: string,
  ): { messages: Map<Message, Incoming>; diagnostics: Diagnostic[] } {
    const forms = categoriesByForm(
      this.#header("Plural-Forms") || pluralFormsHeader(locale),
      locale,
    );
    const known = new Map(
      modules.flatMap((module) =>
        translatable(module).map((message) => [identifierOf(module, message), { module, message }]),
      ),
    );
    const messages = new Map<Message, Incoming>();
    const diagnostics: Diagnostic[] = [];

    const live = entriesOf(this.#table.translations);
    // msgmerge sets aside the variants that only this language has, since the template lacks them.
    const setAside = entriesOf(this.#table.obsolete).filter(
      ({ msgctxt }) => msgctxt?.endsWith("]") && !this.#table.translations[msgctxt],
    );
    for (const entry of [...live, ...setAside]) {
      if (!entry.msgstr.some((text) => text.trim())) continue;
      const [, context = "", keys] = /^(.*?)(?:\[([^[\]\n$§]+)\])?$/s.exec(entry.msgctxt ?? "")!;
      const found = relocated(known.get(context), entry);
      const isSetAside = setAside.includes(entry);
      if (!found) {
        const label = entry.msgctxt ?? entry.msgid;
        if (!isSetAside)
          diagnostics.push(
            this.at(label, diagnose("po-entry-unknown", this.path, { context: label })),
          );
        continue;
      }
      const { module, message } = found;
      if (isSetAside && (!messages.has(message) || !isLanguageVariant(message, keys!, locale)))
        continue;
      const incoming: Incoming = messages.get(message) ?? { context, texts: new Map(), notes: [] };
      messages.set(message, incoming);

      const isPlural = keys === undefined && isGettextPlural(message);
      if (isPlural && !forms) throw this.#invalid("its Plural-Forms header cannot be read");
      if (isPlural && entry.msgid_plural !== undefined)
        addForms(incoming, entry.msgstr, forms!, locale);
      else incoming.texts.set(keys?.trim() ?? catchAllOf(message), entry.msgstr[0]!);

      const expected = sourceTextFor(
        module,
        message,
        keys ?? (isPlural ? "one" : catchAllOf(message)),
      );
      const isOutdated =
        !sameWording(entry.msgid, expected) ||
        (isPlural &&
          !sameWording(entry.msgid_plural ?? "", sourceTextFor(module, message, "other")));
      if ((isOutdated && !isSetAside) || /\bfuzzy\b/.test(entry.comments?.flag ?? ""))
        incoming.oldWording ??= previousId(entry) ?? entry.msgid;
      incoming.notes.push(...(entry.comments?.translator?.split("\n") ?? []));
    }
    return { messages, diagnostics };
  }

  #header(name: string): string {
    const headers = Object.entries(this.#table.headers ?? {});
    return headers.find(([key]) => key.toLowerCase() === name.toLowerCase())?.[1] ?? "";
  }

  #invalid(reason: string): CticfError {
    return new CticfError([diagnose("po-invalid", this.path, { reason })]);
  }
}

interface Located {
  readonly module: Module;
  readonly message: Message;
}

/** An unnamed string is known by its index, which shifts when one is added above it. */
function relocated(found: Located | undefined, { msgid }: GetTextTranslation): Located | undefined {
  if (!found || found.message.name !== undefined) return found;
  const { module } = found;
  const says = (message: Message): boolean =>
    message.name === undefined && sameWording(sourceTextFor(module, message, ""), msgid);
  return says(found.message)
    ? found
    : { module, message: module.messages.find(says) ?? found.message };
}

/** Tells such a variant from one that was set aside because the source dropped it. */
function isLanguageVariant({ source }: Message, joinedKeys: string, locale: string): boolean {
  const keys = joinedKeys.split(" ");
  const fits = source.selectors.every(
    ({ kind }, position) =>
      (kind !== "select" &&
        (categoriesOf(locale, kind).has(keys[position]!) || /^\d/.test(keys[position] ?? ""))) ||
      source.forms.some((form) => form.keys[position] === keys[position]),
  );
  return fits && keys.length === source.selectors.length;
}

function addForms(
  incoming: Incoming,
  texts: readonly string[],
  forms: readonly string[][],
  locale: string,
): void {
  forms.forEach((categories, form) => {
    for (const category of categories) {
      const isSpare =
        categories.length > 1 && isOptional(categoriesOf(locale, "plural").get(category)!);
      if (texts[form]?.trim() && !isSpare && !incoming.texts.has(category))
        incoming.texts.set(category, texts[form]);
    }
  });
  if (!forms.flat().includes("other")) incoming.standIn = texts.findLast((text) => text.trim());
}

/** The `#| msgid` of a fuzzy entry. */
function previousId({ comments }: GetTextTranslation): string | undefined {
  const quoted = /(?:^|\n)\s*msgid((?:\s*"(?:[^"\\\n]|\\.)*")+)/.exec(
    comments?.previous ?? "",
  )?.[1];
  const parts = quoted?.match(/"(?:[^"\\\n]|\\.)*"/g)?.map((part) => part.slice(1, -1));
  return parts
    ?.join("")
    .replace(/\\(.)/g, (_, character: string) =>
      character === "n" ? "\n" : character === "t" ? "\t" : character,
    );
}
