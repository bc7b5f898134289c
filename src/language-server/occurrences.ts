// Where the names of strings and values are written.
import { NO_CALLEES } from "../catalog/analysis/phrasing.js";
import { nameLineUses, textUses } from "../catalog/analysis/uses.js";
import { exportNameOf } from "../catalog/queries/names.js";
import type { Entry, ParameterKey, Reference, Span, Word } from "../grammar/ast.js";
import { referencesIn } from "../grammar/text/insertion.js";
import type { Found, CheckedDocument } from "./document.js";

/** A string, or with `key` one of its values, and the place where that was asked. */
export interface Subject {
  readonly found: Found;
  readonly key?: string;
  readonly span: Span;
}

export interface Occurrence {
  readonly document: CheckedDocument;
  readonly span: Span;
}

export const holds = ({ start, end }: Span, offset: number): boolean =>
  start <= offset && offset <= end;

/** The name on a name line, without its `@`. */
export function nameSpanOf(document: CheckedDocument, { name }: Entry): Span | undefined {
  const written = name && /^@(\S+)/.exec(document.text.slice(name.start, name.end))![1]!;
  return name && { start: name.start + 1, end: name.start + 1 + written!.length };
}

/** A reference's name, without its `@`. */
function calleeSpanOf(document: CheckedDocument, { name: { start, end } }: Reference): Span {
  return { start: document.text[start] === "@" ? start + 1 : start, end };
}

export function referencesOf({ variants }: Entry): Reference[] {
  return variants.flatMap(({ nodes }) => referencesIn(nodes));
}

/** The named values that an entry spells out. */
export function valuesIn(document: CheckedDocument, entry: Entry): Word[] {
  const wordIn = (key: ParameterKey | undefined, { start, end }: Span): Word[] => {
    const written = /^(.*?[({]\s*|)([^\s:(){}]+)\s*(?:[:)}]|$)/.exec(
      document.text.slice(start, end),
    );
    if (typeof key !== "string" || !written) return [];
    const from = start + written[1]!.length;
    return [{ text: key, start: from, end: from + written[2]!.length }];
  };
  const uses = entry.variants.flatMap(({ nodes }) => textUses(nodes, NO_CALLEES));
  return [
    ...[...nameLineUses(entry), ...uses].flatMap(({ key, span }) => wordIn(key, span)),
    ...referencesOf(entry).flatMap((reference) => [
      ...wordIn(reference.list, reference),
      ...reference.renames.map(({ to }) => to),
    ]),
  ];
}

export function subjectAt(document: CheckedDocument, offset: number): Subject | undefined {
  const entry = document.entryAt(offset);
  if (!entry) return undefined;
  const of = (found: Found | undefined, span: Span, key?: string): Subject | undefined =>
    found && { found, span, ...(key !== undefined && { key }) };
  const name = nameSpanOf(document, entry);
  if (name && holds({ ...name, start: name.start - 1 }, offset))
    return of(document.stringOf(entry), name);
  const value = valuesIn(document, entry).find((word) => holds(word, offset));
  if (value) return of(document.stringOf(entry), value, value.text);
  const reference = referencesOf(entry).find((node) => holds(node, offset));
  if (!reference) return undefined;
  const callee = document.named(reference.name.text);
  const passed = reference.renames.find(({ from }) => holds(from, offset))?.from;
  return passed ? of(callee, passed, passed.text) : of(callee, calleeSpanOf(document, reference));
}

/** The string's text in each file that has one, its definition first. */
export function textsOf({
  document,
  entry,
  message,
}: Found): { document: CheckedDocument; entry: Entry }[] {
  if (!message) return [{ document, entry }];
  return document.all.flatMap((other) => {
    const own = other.entryOf(message);
    return own ? { document: other, entry: own } : [];
  });
}

export function callsOf(found: Found): { document: CheckedDocument; reference: Reference }[] {
  return (found.message ? found.document.all : [found.document]).flatMap((document) =>
    document.own.syntax.entries
      .flatMap(referencesOf)
      .filter(({ name }) => exportNameOf(name.text) === found.definition.exportName)
      .map((reference) => ({ document, reference })),
  );
}

/** Whether a referenced string takes this value of its caller, with no `a=b` that says so. */
export function passesOn(document: CheckedDocument, reference: Reference, key: string): boolean {
  const parameters = document.named(reference.name.text)?.definition.parameters ?? [];
  return (
    reference.list === undefined &&
    parameters.some((parameter) => parameter.key === key) &&
    !reference.renames.some(({ from }) => from.text === key)
  );
}

/** Every place that spells the subject's name, its definition first. */
export function occurrencesOf({ found, key }: Subject): Occurrence[] {
  const own = textsOf(found).flatMap(({ document, entry }) => {
    const spans =
      key === undefined
        ? [nameSpanOf(document, entry)!]
        : valuesIn(document, entry).filter(({ text }) => text === key);
    return spans.map((span) => ({ document, span }));
  });
  const calls = callsOf(found).flatMap(({ document, reference }) => {
    const spans =
      key === undefined
        ? [calleeSpanOf(document, reference)]
        : reference.renames.map(({ from }) => from).filter(({ text }) => text === key);
    return spans.map((span) => ({ document, span }));
  });
  return [...own, ...calls];
}
