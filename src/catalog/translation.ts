import type { Reporter } from "../diagnostics/reporter.js";
import type { SourceFile } from "../diagnostics/source.js";
import { didYouMean } from "../diagnostics/suggest.js";
import type { Entry, Options, ParameterKey, Selector, Variant } from "../grammar/ast.js";
import { spellKey } from "../grammar/insertion.js";
import { isBlank } from "../grammar/parse-file.js";
import { noteLines, sameWording, writtenText } from "../grammar/written.js";
import { checkBoxes } from "./layout-checks.js";
import { lostMarks } from "./lost-marks.js";
import type { Callees, Definition, Form, Parameter, Placed, Translation } from "./model.js";
import { phrasingOf, type FileContext } from "./phrasing.js";
import { isExact } from "./plurals.js";
import { reportMismatch, serves } from "./signature.js";
import { nameLineUses, textUses, type Use } from "./uses.js";
import {
  catchAllKeys,
  checkCategories,
  headOf,
  isBoolean,
  isCatchAll,
  keysOf,
  orderVariants,
  type KeyedVariant,
} from "./variants.js";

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
  entry: Entry,
  original: Placed,
  source: SourceFile,
  callees: Callees,
  isSound: boolean,
  context: FileContext,
): Omit<Translation, "entry"> {
  const { reporter, locale } = context;
  const message = original.definition;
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
  );
  const phrasing = phrasingOf(entry, variants, selectors, callees, context, message.source);
  const { forms, width, options } = phrasing;
  const uses = variants.map(({ variant }) => textUses(variant.nodes, callees));
  // A faulty source string has no signature to go by.
  if (!message.faulty) {
    for (const use of nameLineUses(entry)) checkUse(use, message, options, reporter);
    for (const ofVariant of uses)
      for (const use of ofVariant) checkUse(use, message, options, reporter);
  }
  if (entry.faulty || !isSound || reporter.errorCount > errorsBefore)
    return { state: "faulty", phrasing: undefined };
  if (entry.variants[0]?.mark) checkUnwritten(entry, variants, selectors, message, reporter);
  if (!variants.some(({ keys }) => isCatchAll(keys)))
    return { state: "missing", phrasing: undefined };

  if (message.parameters.length > 0)
    checkDropped(entry, variants, uses, selectors, message, reporter);
  // One form may serve every count, until a translation starts to tell its categories apart.
  const hasCategories = variants.some(({ keys }) =>
    keys.some((key) => key !== "other" && !isExact(key)),
  );
  if (entry.name?.selectors.length || message.source.forms.length > 1 || hasCategories) {
    checkCategories(entry, variants, selectors, locale, reporter);
    checkChoices(variants, selectors, message, reporter);
  }
  const lost = new Set<string>();
  forms.forEach((form, index) => {
    const counterpart = counterpartOf(form.keys, selectors, message);
    if (!counterpart || form.standsIn) return;
    if (form.lines.length > 1 && !phrasing.usesRoom)
      checkBoxes(counterpart, form, [message.source.width, width], reporter);
    const marks = lostMarks(counterpart, form, options).filter(
      (mark) => !lost.has(mark) && lost.add(mark),
    );
    const { body, nodes } = variants[index]!.variant;
    if (marks.length > 0 && nodes.length > 0)
      reporter.report("translation-lost-marks", body, { marks: marks.join(", ") });
  });

  const stale = isStale(entry, original, source);
  if (stale) {
    const steps = noteLines(entry, "previous").length
      ? "Compare the old wording (@!) with the new (@=), mend the translation, and delete the @! lines."
      : "Run cticfc sync to see the old and new wording, mend the translation, and delete the @! lines.";
    reporter.report("translation-stale", headOf(entry), { steps });
  }
  return { state: stale ? "stale" : "translated", phrasing };
}

/** The source's form for these keys. A form that the source lacks may look as it likes, unless it is a plural's. */
function counterpartOf(
  keys: readonly string[],
  selectors: readonly Selector[],
  { source }: Definition,
): Form | undefined {
  const same =
    selectors.length > 0 && source.forms.find((form) => form.keys.join() === keys.join());
  return same || (keys.some(isExact) ? undefined : source.forms.at(-1));
}

/** Variants that were begun and left empty, and the `select` keys that have no text. */
function checkUnwritten(
  entry: Entry,
  variants: readonly KeyedVariant[],
  selectors: readonly Selector[],
  message: Definition,
  reporter: Reporter,
): void {
  const lacking = selectors.flatMap(({ kind, key }, position) => {
    const choices = message.parameters.find((parameter) => parameter.key === key)?.choices ?? [];
    const written = variants.map(({ keys }) => keys[position]!);
    // A key that is misspelt has a warning of its own.
    if (
      kind !== "select" ||
      written.some((choice) => choice !== "other" && !choices.includes(choice))
    )
      return [];
    return choices.filter((choice) => !written.includes(choice));
  });
  if (lacking.length > 0)
    reporter.report("select-key-missing", headOf(entry), { keys: lacking.join(", ") });
  for (const variant of entry.variants) {
    const keys = keysOf(variant, selectors);
    if (keys.some(isExact) && !variants.some((written) => written.variant === variant))
      reporter.report("variant-empty", variant.mark!, { keys: keys.join(" ") });
  }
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

function checkUse(
  use: Use,
  { parameters }: Definition,
  { condition }: Options,
  reporter: Reporter,
): void {
  const parameter = parameters.find(({ key }) => key === use.key);
  if (!parameter) {
    if (use.isOptional) return;
    reporter.report("insertion-unknown", use.span, () => {
      const names = parameters.map(({ key }) => key).filter((key) => typeof key === "string");
      const available = parameters.map(({ key }) => spellKey(key)).join(", ");
      return {
        insertion: typeof use.key === "number" ? `value number ${use.key + 1}` : spellKey(use.key),
        guess: didYouMean(String(use.key), names, spellKey),
        available: available
          ? `It has ${available}; their names are not translated.`
          : "It has no values, so delete this.",
      };
    });
    return;
  }
  // Any value can choose a variant, so that a language may need more of them than the source.
  const choosesByText =
    (use.role === "selector" || use.type === "select") && parameter.type === "value";
  const insertion = spellKey(use.key);
  const mayBeAbsent = use.isOptional || use.role === "condition" || condition?.key === use.key;
  if (!choosesByText && !serves(parameter, use)) reportMismatch(use, parameter.type, reporter);
  else if (parameter.isOptional && !mayBeAbsent)
    reporter.report("insertion-optional", use.span, { insertion });
  else if (trustsMore(use, parameter))
    reporter.report("insertion-untrusted", use.span, { insertion });
}

function trustsMore(use: Parameter, given: Parameter | undefined): boolean {
  if (use.isTrusted && !given?.isTrusted) return true;
  return !!use.item?.some((field) =>
    trustsMore(
      field,
      given?.item?.find(({ key }) => key === field.key),
    ),
  );
}

/** Each variant should show what its counterpart in the source shows. A count may be spelt out. */
function checkDropped(
  entry: Entry,
  variants: readonly KeyedVariant[],
  uses: readonly (readonly Use[])[],
  selectors: readonly Selector[],
  message: Definition,
  reporter: Reporter,
): void {
  const shownEverywhere = ({ key }: Parameter): boolean =>
    uses.every((ofVariant) => ofVariant.some((use) => use.key === key));
  if (message.parameters.every(shownEverywhere)) return;
  const originals = new Map(
    message.source.forms.map((form) => [form.keys.join(), keysShownIn(form)]),
  );
  const catchAll = originals.get(catchAllKeys(message.source.selectors).join()) ?? [];
  const reported = new Set<ParameterKey>();
  variants.forEach(({ keys, variant }, index) => {
    const expected = originals.get(keys.join()) ?? (keys.some(isExact) ? [] : catchAll);
    for (const key of expected) {
      const mayBeSpeltOut = selectors.some(
        (selector, position) =>
          selector.key === key && variant.mark?.keys[position]?.text !== "other" && !!variant.mark,
      );
      if (mayBeSpeltOut || reported.has(key) || uses[index]!.some((use) => use.key === key))
        continue;
      reported.add(key);
      reporter.report("insertion-dropped", variant.nodes.length ? variant.body : headOf(entry), {
        insertion: spellKey(key),
      });
    }
  });
}

function keysShownIn({ lines }: Form): ParameterKey[] {
  const keyed = (parts: readonly unknown[]): ParameterKey[] =>
    parts.flatMap((part) => (part as { key?: ParameterKey } | undefined)?.key ?? []);
  return lines.flatMap(({ pieces }) =>
    pieces.flatMap((piece) => {
      const { style, link = [], looks = [] } = piece.pen;
      const own =
        piece.kind === "reference"
          ? piece.list === undefined
            ? piece.keys
            : [piece.list]
          : keyed([piece]);
      return [...own, ...keyed([style.foreground, style.background, ...link, ...looks])];
    }),
  );
}

/** `@[weiblich]` for `@[female]` would never show. */
function checkChoices(
  variants: readonly KeyedVariant[],
  selectors: readonly Selector[],
  message: Definition,
  reporter: Reporter,
): void {
  selectors.forEach((selector, position) => {
    const choices = message.parameters.find(({ key }) => key === selector.key)?.choices ?? [];
    if (selector.kind !== "select" || choices.length < 2) return;
    for (const { keys, variant } of variants) {
      const key = keys[position]!;
      if (key !== "other" && !choices.includes(key))
        reporter.report("variant-key-unknown", variant.mark!, {
          key,
          guess: didYouMean(key, choices),
        });
    }
  });
}
