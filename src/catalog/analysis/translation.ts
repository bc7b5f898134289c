import type { SourceFile } from "../../diagnostics/source.js";
import type { Entry, Selector, Variant } from "../../grammar/ast.js";
import { isBlank } from "../../grammar/parse-file.js";
import { noteLines, sameWording, writtenText } from "../../grammar/written.js";
import { checkUse } from "../translation-checks/values.js";
import { isExact } from "../locales/plurals.js";
import type { Callees, Definition, Form, Placed, Translation } from "../model.js";
import { catchAllForm } from "../queries/forms.js";
import { RULES } from "../translation-checks/index.js";
import type { FormPair } from "../translation-checks/rule.js";
import { unwrittenVariants } from "../translation-checks/variant-keys.js";
import { withInheritedElse, withInheritedRows } from "./inheritance.js";
import { phrasingOf, type FileContext } from "./phrasing.js";
import { nameLineUses, textUses } from "./uses.js";
import { headOf, isBoolean, isCatchAll, isClosed, keysOf, orderVariants } from "./variants.js";

/** A translation that names no selector has those of its source. */
export function selectorsOf(entry: Entry | undefined, message: Definition): readonly Selector[] {
  return entry?.name?.selectors.length ? entry.name.selectors : message.source.selectors;
}

export function isStale(
  entry: Entry,
  message: { readonly entry: Entry },
  source: SourceFile,
): boolean {
  if (entry.notes.length === 0) return false;
  const copy = noteLines(entry, "copy");
  const differs =
    copy.length > 0 && !sameWording(copy.join("\n"), writtenText(source.text, message.entry));
  return differs || noteLines(entry, "previous").length > 0;
}

/** Checks one translated string against its source. */
export function checkTranslation(
  written: Entry,
  original: Placed,
  source: SourceFile,
  named: Callees,
  isSound: boolean,
  context: FileContext,
): Omit<Translation, "entry"> {
  const { reporter, locale } = context;
  const message = original.definition;
  const { entry, callees } = withInheritedElse(withInheritedRows(written, named, message), message);
  if (isBlank(entry) && !entry.faulty) return { state: "missing", phrasing: undefined };
  const errorsBefore = reporter.errorCount;
  const selectors = selectorsOf(entry, message);

  // A variant that is still empty counts as not written.
  const variants = orderVariants(
    entry,
    selectors,
    locale,
    reporter,
    ({ variant }) => variant.nodes.length > 0 || isEmptyInSource(variant, selectors, message),
    ({ key }) =>
      message.parameters.some(
        (known) => known.key === key && known.type === "select" && !isBoolean(known.choices),
      ),
    ({ key }) =>
      message.parameters.find((known) => known.key === key && isClosed(known.choices))?.choices,
  );
  const phrasing = phrasingOf(entry, variants, selectors, callees, context, message.source);
  const { options } = phrasing;
  const uses = variants.map(({ variant }) => textUses(variant.nodes, callees));
  // A faulty source string has no signature to go by.
  if (!message.faulty) {
    for (const use of nameLineUses(entry)) checkUse(use, message, options, reporter);
    for (const ofVariant of uses)
      for (const use of ofVariant) checkUse(use, message, options, reporter);
  }
  if (entry.faulty || !isSound || reporter.errorCount > errorsBefore)
    return { state: "faulty", phrasing: undefined };
  const pairs: FormPair[] = [];
  phrasing.forms.forEach((form, index) => {
    const counterpart = !form.standsIn && counterpartOf(form.keys, selectors, message);
    const { body, nodes } = variants[index]!.variant;
    if (counterpart && nodes.length > 0) pairs.push({ original: counterpart, form, body });
  });
  const translated = { entry, source: message, phrasing, variants, uses, pairs, reporter };
  if (!variants.some(({ keys }) => isCatchAll(keys))) {
    unwrittenVariants(translated);
    return { state: "missing", phrasing: undefined };
  }
  for (const rule of RULES) rule(translated);

  const stale = isStale(entry, original, source);
  if (stale) {
    const steps = noteLines(entry, "previous").length
      ? "Compare the old wording (@!) with the new (@=), mend the translation, and delete the @! lines."
      : "Run cticfc sync to see the old and new wording, mend the translation, and delete the @! lines.";
    reporter.report("translation-stale", headOf(entry), { steps });
  }
  return { state: stale ? "stale" : "translated", phrasing };
}

/** The source's form with these keys, or else its catch-all. A form for an exact number that the source lacks is compared with nothing. */
function counterpartOf(
  keys: readonly string[],
  selectors: readonly Selector[],
  { source }: Definition,
): Form | undefined {
  const same =
    selectors.length > 0 &&
    source.forms.find((form) => !form.isForUnknownKey && form.keys.join() === keys.join());
  return same || (keys.some(isExact) ? undefined : catchAllForm(source));
}

function isEmptyInSource(
  variant: Variant,
  selectors: readonly Selector[],
  message: Definition,
): boolean {
  const joined = keysOf(variant, selectors).join();
  return message.source.forms.some(
    ({ keys, lines }) => keys.join() === joined && lines.every(({ pieces }) => !pieces.length),
  );
}
