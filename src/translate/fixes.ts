// Each diagnostic's cure, as an edit.
import { selectorsOf } from "../catalog/analysis/translation.js";
import { keysOf, spellSelector } from "../catalog/analysis/variants.js";
import { CATEGORIES } from "../catalog/locales/plurals.js";
import type { LocaleFile, Message, Module } from "../catalog/model.js";
import type { Code } from "../diagnostics/catalogue.js";
import type { Diagnostic } from "../diagnostics/diagnostic.js";
import { attempt, CticfError } from "../diagnostics/errors.js";
import { causeOf, type Cause } from "../diagnostics/reporter.js";
import { lineStart } from "../diagnostics/source.js";
import { guessIn, nearest } from "../diagnostics/suggest.js";
import type { Entry, Inline, Markup } from "../grammar/ast.js";
import { removalOf, replaceCopy } from "./annotate.js";
import type { Edit } from "./edits.js";
import { asNotes, sourceLines, variantStubs } from "./stubs.js";
import { syncTranslation } from "./sync.js";

/** The file that a diagnostic is about. */
export interface FixContext {
  readonly module: Module;
  readonly own: LocaleFile;
  readonly text: string;
}

export type Fix = readonly [title: string, edits: readonly Edit[]];
type Cure = (context: FixContext, cause: Cause) => Fix[];

const entryAt = ({ own }: FixContext, offset: number): Entry | undefined =>
  own.syntax.entries.findLast(({ start }) => start <= offset);

const messageOf = ({ module, own }: FixContext, entry: Entry): Message | undefined =>
  module.messages.find(
    (message) => (message.translations.get(own.locale) ?? message).entry === entry,
  );

const insert = (at: number, text: string): Edit => ({ start: at, end: at, text });

/** The marked text may hold more than the misspelt word, as `$${nmae:number}` does. */
function nearestName(
  { help }: Diagnostic,
  { text }: FixContext,
  { start, end, details }: Cause,
): Fix[] {
  const guess = guessIn(help);
  if (guess === undefined) return [];
  const wrong =
    details.name ?? details.key ?? details.format ?? /\{(.*)\}/.exec(`${details.insertion}`)?.[1];
  const words = [...text.slice(start, end).matchAll(/[^\s@$(){}[\]:=+]+/g)];
  const word = words.findLast(([one]) =>
    wrong === undefined ? nearest(one, [guess]) : one === wrong,
  );
  if (!word) return [];
  const from = start + word.index;
  return [[`Change to ${guess}`, [{ start: from, end: from + word[0].length, text: guess }]]];
}

const escaping =
  (marksOf: (cause: Cause) => number[]): Cure =>
  (_, cause) => [["Show this mark as it is", marksOf(cause).map((at) => insert(at, "\\"))]];
const escapeFirst = escaping(({ start }) => [start]);
const nodesAt = (context: FixContext, offset: number): Inline[] =>
  entryAt(context, offset)?.variants.flatMap(({ nodes }) => nodes) ?? [];

/** The bracket that starts the tag or link which holds the fault. */
const escapeOpener =
  (kind: Markup["kind"]): Cure =>
  (context, cause) => {
    const opener = nodesAt(context, cause.start).findLast(
      (node) => node.kind === "open" && node.markup.kind === kind && node.start < cause.start,
    );
    return opener ? escaping(() => [opener.start])(context, cause) : [];
  };

/** The `*` or `_` that ends a span, and the one that starts it. */
const escapePair: Cure = (context, cause) => {
  const nodes = nodesAt(context, cause.start);
  const closer = nodes.find(({ kind, start }) => kind === "close" && start === cause.start);
  const opener = nodes.find(
    (node) => node.kind === "open" && closer?.kind === "close" && node.id === closer.id,
  );
  return opener ? escaping(() => [opener.start, cause.start])(context, cause) : [];
};

const addOption =
  (option: string, more: (text: string, cause: Cause) => Edit[] = () => []): Cure =>
  (context, cause) => {
    const name = entryAt(context, cause.start)?.name;
    if (!name) return [];
    const end = name.start + context.text.slice(name.start, name.end).trimEnd().length;
    return [[`Add ${option}`, [insert(end, ` ${option}`), ...more(context.text, cause)]]];
  };

function trailingSpaces(text: string, { start }: Cause): Edit[] {
  return [{ start: start + 1, end: start + 1 + text.slice(start + 1).search(/[^ ]|$/), text: "" }];
}

const addStrings: Cure = ({ module, own, text }) => {
  const synced = attempt(() => syncTranslation(module, own, text));
  if (synced instanceof CticfError || synced.added === 0) return [];
  // Whole lines that stay are left out of the edit, so that the cursor stays too.
  let start = 0;
  while (start < text.length && text[start] === synced.text[start]) start++;
  start = lineStart(text, start);
  const edit = { start, end: text.length, text: synced.text.slice(start) };
  return [
    [
      synced.added === 1 ? "Add the missing string" : `Add the ${synced.added} missing strings`,
      [edit],
    ],
  ];
};

const addForms: Cure = (context, { start }) => {
  const entry = entryAt(context, start)!;
  const message = messageOf(context, entry);
  const last = entry.variants.at(-1);
  if (!message || !last) return [];
  const selectors = selectorsOf(entry, message);
  // A translation with selectors of its own is its own pattern.
  const isLikeSource =
    selectors.map(spellSelector).join() === message.source.selectors.map(spellSelector).join();
  const pattern = isLikeSource
    ? message
    : { ...message, entry, source: { ...message.source, selectors } };
  const written = entry.variants.map((variant) => keysOf(variant, selectors).join(" "));
  const lines = variantStubs(pattern, context.own.locale, written);
  if (lines.length === 0) return [];
  // A text with no variant line is the one for every other number.
  const marking = last.mark
    ? []
    : [insert(last.body.start, `@[${keysOf(last, selectors).join(" ")}] `)];
  const end = Math.max(last.body.end, last.mark?.end ?? 0);
  return [["Add the missing forms", [...marking, insert(end, `\n${lines.join("\n")}`)]]];
};

const markChecked: Cure = (context, { start }) => {
  const entry = entryAt(context, start)!;
  const message = messageOf(context, entry);
  const copy = replaceCopy(entry, asNotes("copy", sourceLines(context.module, message!)));
  const removals = entry.notes.filter(({ kind }) => kind === "previous").map(removalOf);
  return [["Mark the translation as checked", [...copy, ...removals]]];
};

/** The text stays for the one number that it fits, and the form for the others is left to write. */
const forOneNumber: Cure = (context, { start, details }) => {
  const entry = entryAt(context, start)!;
  const { mark, body } = entry.variants.find((variant) => variant.mark?.start === start)!;
  const key = mark!.keys.find(({ text }) => CATEGORIES.includes(text) && text !== "other");
  const written = context.text.slice(mark!.start, mark!.end);
  const exact = key && written.replace(key.text, `${details["first"]}`);
  if (
    !exact ||
    entry.variants.some((own) => own.mark && context.text.startsWith(exact, own.mark.start))
  )
    return [];
  return [
    [
      `Use this text for ${details["first"]} only`,
      [{ ...mark!, text: exact }, insert(body.end, `\n${written} `)],
    ],
  ];
};

const asReference: Cure = (_, { start, end, details }) => [
  [`Change to ${details["reference"]}`, [{ start, end, text: `${details["reference"]}` }]],
];

const CURES: Partial<Record<Code, Cure>> = {
  "translation-missing": addStrings,
  "translation-stale": markChecked,
  "plural-category-missing": addForms,
  "plural-count-dropped": forOneNumber,
  "insertion-raw-key": asReference,
  "select-key-missing": addForms,
  "variant-other-missing": addForms,
  "markup-in-art": addOption("raw"),
  "space-trimmed": addOption('after(" ")', trailingSpaces),
  "option-useless": (context, cause) => addOption(String(cause.details["other"]))(context, cause),
  "name-stray": escapeFirst,
  "name-misplaced": escapeFirst,
  "name-ignored": escapeFirst,
  "header-swallows-names": escapeFirst,
  "header-swallows-text": escapeFirst,
  "variant-without-selector": escapeFirst,
  "fill-invalid": escapeFirst,
  "style-malformed": escapeFirst,
  "style-unknown": escapeOpener("tag"),
  "look-unclosed": escapeFirst,
  "link-unsure": escapeOpener("link"),
  "emphasis-unsure": escapePair,
  "directive-invalid": escaping(({ start }) => [start, start + 1]),
  "insertion-javascript": (context, cause) => [
    ["Make it a value", [insert(cause.start, "$")]],
    ...escapeFirst(context, cause),
  ],
};

/** The likeliest first. */
export function fixesFor(diagnostic: Diagnostic, context: FixContext): Fix[] {
  const cause = causeOf(diagnostic);
  if (!cause) return [];
  return [
    ...nearestName(diagnostic, context, cause),
    ...(CURES[diagnostic.code]?.(context, cause) ?? []),
  ];
}
