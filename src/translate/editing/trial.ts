// Tries typed text with the compiler, and changes no file.
import { keysOf } from "../../catalog/analysis/variants.js";
import type { Message, Module } from "../../catalog/model.js";
import type { Severity } from "../../diagnostics/catalogue.js";
import type { Diagnostic } from "../../diagnostics/diagnostic.js";
import { causeOf } from "../../diagnostics/reporter.js";
import type { Span } from "../../diagnostics/source.js";
import { applyEdits, type Edit } from "../edits.js";
import { fixesFor } from "../fixes.js";
import { sameTexts, textAt, type Texts } from "../merge.js";
import { Refusal } from "../po/entry-text.js";
import { catchAllOf, sourceTexts } from "../po/slots.js";
import { within } from "../problems.js";
import { stateOf, type State } from "../status.js";
import { withTranslation } from "../sync.js";
import { excerptOf, hostOf } from "./excerpt.js";
import type { Change } from "./protocol.js";
import { TranslatedString } from "./strings.js";

type Typed = Pick<Change, "texts" | "wording">;

export interface Problem {
  readonly severity: Severity;
  readonly message: string;
  readonly help: string;
  /** Where it is in a typed text. */
  readonly place?: (Span & { readonly keys: string }) | undefined;
  /** Each with the texts that it leads to. */
  readonly fixes: readonly { readonly title: string; readonly texts: Texts }[];
}

export interface Trial {
  readonly state: State;
  readonly problems: readonly Problem[];
  /** The typed texts as a file would hold them. */
  readonly stored: Texts;
  /** The string, and the one that users see it in, ready to render. */
  readonly module: Module;
  readonly message: Message;
  readonly host: Message;
}

/** The page shows these states in its own way. */
const SHOWN_AS_STATE = new Set(["translation-missing", "translation-stale"]);

function edited({ module, locale, fileText }: TranslatedString, edits: readonly Edit[]): Module {
  return withTranslation(module, locale, "translation", applyEdits(fileText, edits));
}

function placeOf(diagnostic: Diagnostic, string: TranslatedString, texts: Texts): Problem["place"] {
  const { start = 0, end = 0 } = causeOf(diagnostic) ?? {};
  const variant = string.entry!.variants.find(({ body }) => body.start <= start && end <= body.end);
  if (!variant || start === end) return undefined;
  const keys = keysOf(variant, string.message.source.selectors).join(" ");
  const [typed, marked] = [textAt(texts, keys), string.fileText.slice(start, end)];
  // The file may have a guard or a backslash that was not typed.
  const at = typed.lastIndexOf(marked, start - variant.body.start);
  return at < 0 ? undefined : { keys, start: at, end: at + marked.length };
}

function problemsOf(string: TranslatedString, texts: Texts): Problem[] {
  const { module, entry, locale, fileText: text } = string;
  const own = module.translations[0]!;
  const position = module.messages.indexOf(string.message);
  const diagnostics = entry ? module.diagnostics.filter(within(own.file, entry)) : [];
  return diagnostics
    .filter(({ code }) => !SHOWN_AS_STATE.has(code))
    .map((diagnostic) => {
      const fixes = fixesFor(diagnostic, { module, own, text }).map(([title, edits]) => {
        const fixed = edited(string, edits);
        return {
          title,
          texts: new TranslatedString(fixed, fixed.messages[position]!, locale).stored,
        };
      });
      const { severity, message, help } = diagnostic;
      return {
        severity,
        message,
        help,
        place: placeOf(diagnostic, string, texts),
        // A fix that adds empty forms has nothing to add to a page that shows them all.
        fixes: fixes.filter((fix) => !sameTexts(fix.texts, string.stored)),
      };
    });
}

/** No form shows until the catch-all one is written, so the source's stands in for that meanwhile. */
function withCatchAll(string: TranslatedString): Module {
  const { module, message, locale, stored, wording } = string;
  const catchAll = catchAllOf(message);
  const isBegun = message.translations.get(locale)!.state === "missing" && stored.length > 0;
  if (!isBegun || textAt(stored, catchAll)) return module;
  const texts: Texts = [...stored, [catchAll, sourceTexts(module, message)(catchAll)]];
  return edited(string, string.editsFor({ texts, wording }));
}

/** `typedFor` gives what was typed for this string and for others, where it is not in the file yet. */
export function trialOf(
  string: TranslatedString,
  typedFor: (message: Message) => Typed | undefined,
): Trial {
  const { locale } = string;
  const { module: excerpt, members } = excerptOf(string, (message) => typedFor(message)?.texts);
  const stringIn = (module: Module, message: Message): TranslatedString =>
    new TranslatedString(module, module.messages[members.indexOf(message)]!, locale);

  const refusals: Problem[] = [];
  const edits = members.flatMap((member) => {
    const [typed, own] = [typedFor(member), stringIn(excerpt, member)];
    try {
      return typed && own.entry ? own.editsFor(typed) : [];
    } catch (error) {
      if (!(error instanceof Refusal)) throw error;
      if (member === string.message)
        refusals.push({ severity: "error", message: error.message, help: error.cure, fixes: [] });
      return [];
    }
  });
  const module = edited(stringIn(excerpt, string.message), edits);
  const tried = stringIn(module, string.message);
  const isRefused = refusals.length > 0;
  const shown = withCatchAll(tried);
  return {
    state: isRefused ? "faulty" : stateOf({ module, unreadable: [] }, tried.message, locale),
    problems: isRefused
      ? refusals
      : problemsOf(tried, typedFor(string.message)?.texts ?? tried.stored),
    stored: tried.stored,
    module: shown,
    message: stringIn(shown, string.message).message,
    host: stringIn(shown, hostOf(string.module, string.message)).message,
  };
}
