// Half-typed markup has no syntax tree, so the text before the cursor tells what belongs there.
import { CompletionItemKind as Kind, type CompletionItem } from "vscode-languageserver";
import { selectorsOf } from "../catalog/analysis/translation.js";
import { categoriesOf, exampleNumbers } from "../catalog/locales/plurals.js";
import type { Definition, Parameter } from "../catalog/model.js";
import { summaryOf } from "../catalog/queries/plain-text.js";
import { lineEnd, lineStart } from "../diagnostics/source.js";
import type { Entry } from "../grammar/ast.js";
import { CUT_SPELLINGS, FORMATS, isFormat, ruleOf, type Format } from "../grammar/formats.js";
import { FRAMES, OPTIONS } from "../grammar/options.js";
import { keyName, spellKey } from "../grammar/text/insertion.js";
import { nameLineOf } from "../translate/stubs.js";
import type { CheckedDocument } from "./document.js";

interface Offer {
  readonly label: string;
  readonly detail?: string | undefined;
  /** What is typed, if not the label. */
  readonly text?: string;
  /** The word that finds it, if not the label. */
  readonly filter?: string;
}

interface Place {
  readonly document: CheckedDocument;
  readonly entry: Entry | undefined;
  readonly definition: Definition | undefined;
  /** The line up to the cursor. */
  readonly before: string;
}

interface Context {
  /** Matches the end of the text before the cursor. Its group is what an offer replaces. */
  readonly pattern: RegExp;
  readonly kind: Kind;
  readonly offers: (place: Place) => Offer[];
  /** Added unless the line has it already. */
  readonly closer?: string;
}

/** Many keyboards have no §, so a word finds each mark. */
const MARKS: readonly Offer[] = [
  { label: "§{─}", filter: "fill", detail: "Repeats a character until the line is full" },
  { label: "§{}", filter: "empty", detail: "An empty cell, or a line that stays" },
  { label: "§{rule}", filter: "rule", detail: "A rule across a table or a box" },
  { label: "§$", filter: "reset", detail: "Turns every colour and style off" },
  { label: "$§", filter: "end", detail: "Ends a string" },
  { label: "§§rbf", filter: "colour", detail: "A colour, a brightness and a ground" },
];
const COLUMNS: readonly Offer[] = [
  { label: "<20", detail: "A column, to the left" },
  { label: ">20", detail: "A column, to the right" },
  { label: "^20", detail: "A column, centred" },
  { label: "wrap 20", detail: "A column that wraps" },
];

const OTHERWISE: readonly Offer[] = [
  { label: 'else "–"', filter: "else", detail: "A sign for a missing value" },
  { label: "else @", detail: "Another string for a missing value" },
];

const nameOf = ({ key }: Parameter): string => keyName(key);

function values({ definition }: Place): Offer[] {
  return (definition?.parameters ?? []).map((one) => ({
    label: nameOf(one),
    detail: one.format ?? one.type,
  }));
}

function styles({ document: { module } }: Place): Offer[] {
  const { definitions, styleNames } = module.theme;
  const names = new Set([...definitions.keys(), ...styleNames]);
  return [...names].map((label) => ({ label, detail: definitions.get(label) }));
}

function callable({ document, definition }: Place): Offer[] {
  return [...document.own.privates.map((placed) => placed.definition), ...document.module.messages]
    .filter((one) => one.name && one !== definition && typeof one.parameters[0]?.key !== "number")
    .map((one) => ({ label: one.name!, detail: one.faulty ? undefined : summaryOf(one) }));
}

function untranslated({ document, entry }: Place): Offer[] {
  return document.module.messages
    .filter(
      (message) =>
        message.name && !document.isSource && (document.entryOf(message) ?? entry) === entry,
    )
    .map((message) => ({ label: message.name!, text: nameLineOf(message).slice(1) }));
}

function variantKeys({ document, entry, definition, before }: Place): Offer[] {
  const position = before.trimStart().split(/ +/).length - 1;
  const selector = definition && selectorsOf(entry, definition)[position];
  if (!selector) return [];
  if (selector.kind !== "select")
    return [...categoriesOf(document.own.locale, selector.kind)].map(([label, numbers]) => ({
      label,
      detail: exampleNumbers(numbers),
    }));
  const choices = definition.parameters.find(({ key }) => key === selector.key)?.choices ?? [];
  return [...new Set([...choices, "other"])].map((label) => ({ label }));
}

function formats({ before }: Place): Offer[] {
  const written = /:\s*(\w+) \w*$/.exec(before)?.[1] ?? "";
  const styles = (isFormat(written) && ruleOf(written).styles) || [];
  const cuts = Object.entries(CUT_SPELLINGS).map(([label, detail]) => ({ label, detail }));
  const named = (Object.keys(FORMATS) as Format[]).map((label) => ({
    label,
    detail: `${ruleOf(label).meaning}, as in ${ruleOf(label).example}`,
  }));
  return [
    ...(styles.length > 0 ? styles.map((label) => ({ label })) : named),
    ...COLUMNS,
    ...cuts,
    ...OTHERWISE,
  ];
}

function options({ definition }: Place): Offer[] {
  const counted = definition?.parameters[0];
  return Object.entries(OPTIONS).map(([label, { example, meaning }]) => {
    const takesValue = /^(plural|ordinal|select|if)$/.test(label);
    return {
      label,
      detail: meaning,
      text: takesValue && counted ? `${label}(${nameOf(counted)})` : example,
    };
  });
}

function inText(place: Place): Offer[] {
  const insertions = (place.definition?.parameters ?? []).map((one) => ({
    label: spellKey(one.key),
    filter: nameOf(one),
    detail: one.format ?? one.type,
  }));
  return [...insertions, ...MARKS];
}

const CONTEXTS: readonly Context[] = [
  { pattern: /^@[#=!].*()$/, kind: Kind.Text, offers: () => [] },
  { pattern: /^@\[(?:[^\]]* )?([^\] ]*)$/, kind: Kind.EnumMember, offers: variantKeys },
  { pattern: /^@([^\s[]*)$/, kind: Kind.Function, offers: untranslated },
  {
    pattern: /^@[^[].* (?:box|grid)\((?:[^)]*[ +])?([^ +)]*)$/,
    kind: Kind.Color,
    offers: (place) => [
      ...Object.entries(FRAMES).map(([label, detail]) => ({ label, detail })),
      ...styles(place),
    ],
  },
  {
    pattern: /^@[^[].* (?:plural|ordinal|select|if)\(([^)]*)$/,
    kind: Kind.Variable,
    offers: values,
    closer: ")",
  },
  { pattern: /^@[^[].*\([^)]*()$/, kind: Kind.Text, offers: () => [] },
  { pattern: /^@[^[].*(?<= )(\w*)$/, kind: Kind.Keyword, offers: options },
  {
    pattern: /\$\$\{(?:[^{}]*(?:each|tree|else) )?@([^\s:{}]*)$/,
    kind: Kind.Function,
    offers: callable,
    closer: "}",
  },
  { pattern: /\$\$\{[^{}]*:(?:[^{}]* )?(\w*)$/, kind: Kind.Keyword, offers: formats, closer: "}" },
  { pattern: /\$\$\{(?:@[^{}]*=)?([^\s:{}]*)$/, kind: Kind.Variable, offers: values, closer: "}" },
  { pattern: /\[~(?:[^\]]*\+)?([^\]+]*)$/, kind: Kind.Color, offers: styles },
  {
    pattern: /\}\((?:[^()]*:)?([^():]*)$/,
    kind: Kind.Color,
    offers: ({ document }) => [...document.module.theme.colors.keys()].map((label) => ({ label })),
    closer: ")",
  },
  {
    pattern: /(\$\$?\{?|§+)$/,
    kind: Kind.Snippet,
    offers: (place) => inText(place).map(({ label, detail }) => ({ label, detail })),
  },
  { pattern: /((?:(?<![\p{L}\p{N}])[A-Za-z]\w*)?)$/u, kind: Kind.Snippet, offers: inText },
];

/** No mark is longer, and a pattern that may start anywhere is slow on a long line. */
const LOOK_BACK = 300;

/** A character such as `:` triggers a request in prose too, where only asking for it opens a list. */
export function completionsAt(
  document: CheckedDocument,
  offset: number,
  isTriggered: boolean,
): CompletionItem[] {
  const { text } = document;
  const before = text.slice(Math.max(lineStart(text, offset), offset - LOOK_BACK), offset);
  const { pattern, kind, offers, closer = "" } = CONTEXTS.find((one) => one.pattern.test(before))!;
  if (isTriggered && offers === inText) return [];
  const typed = pattern.exec(before)![1]!;
  const rest = text.slice(offset, Math.min(lineEnd(text, offset), offset + LOOK_BACK));
  const isClosed = /^[^$[({]*/.exec(rest)![0].includes(closer);
  // Inside closed marks, an offer takes the place of the whole word.
  const tail = closer && isClosed ? /^[^\s:)}]*/.exec(rest)![0] : "";
  const range = document.rangeOf({ start: offset - typed.length, end: offset + tail.length });

  const entry = document.entryAt(offset);
  const definition = document.stringOf(entry)?.definition;
  return offers({ document, entry, definition, before }).map((offer, index) => ({
    label: offer.label,
    kind,
    sortText: `${index}`.padStart(5, "0"),
    filterText: offer.filter ?? offer.label,
    textEdit: { range, newText: (offer.text ?? offer.label) + (isClosed ? "" : closer) },
    ...(offer.detail && { detail: offer.detail }),
  }));
}
