// Where the names of strings and values are written.
import { nameLineUses, textUses } from "../catalog/uses.js";
import { NO_CALLEES } from "../catalog/phrasing.js";
import { exportNameOf } from "../catalog/names.js";
import type { Entry, ParameterKey, Reference, Span, Word } from "../grammar/ast.js";
import type { Found, Sheet } from "./sheet.js";

/** A string, or with `key` one of its values, and the place where that was asked. */
export interface Subject {
  readonly found: Found;
  readonly key?: string;
  readonly span: Span;
}

export interface Mention {
  readonly sheet: Sheet;
  readonly span: Span;
}

export const holds = ({ start, end }: Span, offset: number): boolean =>
  start <= offset && offset <= end;

/** The name on a name line, without its `@`. */
export function nameSpanOf(sheet: Sheet, { name }: Entry): Span | undefined {
  const written = name && /^@(\S+)/.exec(sheet.text.slice(name.start, name.end))![1]!;
  return name && { start: name.start + 1, end: name.start + 1 + written!.length };
}

/** A reference's name, without its `@`. */
function calleeSpanOf(sheet: Sheet, { name: { start, end } }: Reference): Span {
  return { start: sheet.text[start] === "@" ? start + 1 : start, end };
}

export function referencesIn({ variants }: Entry): Reference[] {
  return variants.flatMap(({ nodes }) => nodes.filter((node) => node.kind === "reference"));
}

/** The named values that an entry spells out. */
export function valuesIn(sheet: Sheet, entry: Entry): Word[] {
  const wordIn = (key: ParameterKey | undefined, { start, end }: Span): Word[] => {
    const written = /^(.*?[({]\s*|)([^\s:(){}]+)\s*(?:[:)}]|$)/.exec(sheet.text.slice(start, end));
    if (typeof key !== "string" || !written) return [];
    const from = start + written[1]!.length;
    return [{ text: key, start: from, end: from + written[2]!.length }];
  };
  const uses = entry.variants.flatMap(({ nodes }) => textUses(nodes, NO_CALLEES));
  return [
    ...[...nameLineUses(entry), ...uses].flatMap(({ key, span }) => wordIn(key, span)),
    ...referencesIn(entry).flatMap((reference) => [
      ...wordIn(reference.list, reference),
      ...reference.renames.map(({ to }) => to),
    ]),
  ];
}

export function subjectAt(sheet: Sheet, offset: number): Subject | undefined {
  const entry = sheet.entryAt(offset);
  if (!entry) return undefined;
  const of = (found: Found | undefined, span: Span, key?: string): Subject | undefined =>
    found && { found, span, ...(key !== undefined && { key }) };
  const name = nameSpanOf(sheet, entry);
  if (name && holds({ ...name, start: name.start - 1 }, offset))
    return of(sheet.stringOf(entry), name);
  const value = valuesIn(sheet, entry).find((word) => holds(word, offset));
  if (value) return of(sheet.stringOf(entry), value, value.text);
  const reference = referencesIn(entry).find((node) => holds(node, offset));
  if (!reference) return undefined;
  const callee = sheet.named(reference.name.text);
  const passed = reference.renames.find(({ from }) => holds(from, offset))?.from;
  return passed ? of(callee, passed, passed.text) : of(callee, calleeSpanOf(sheet, reference));
}

/** The string's text in each file that has one, its definition first. */
export function textsOf({ sheet, entry, message }: Found): { sheet: Sheet; entry: Entry }[] {
  if (!message) return [{ sheet, entry }];
  return sheet.all.flatMap((other) => {
    const own = other.entryOf(message);
    return own ? { sheet: other, entry: own } : [];
  });
}

export function callsOf(found: Found): { sheet: Sheet; reference: Reference }[] {
  return (found.message ? found.sheet.all : [found.sheet]).flatMap((sheet) =>
    sheet.own.syntax.entries
      .flatMap(referencesIn)
      .filter(({ name }) => exportNameOf(name.text) === found.definition.exportName)
      .map((reference) => ({ sheet, reference })),
  );
}

/** Whether a referenced string takes this value of its caller, with no `a=b` that says so. */
export function passesOn(sheet: Sheet, reference: Reference, key: string): boolean {
  const parameters = sheet.named(reference.name.text)?.definition.parameters ?? [];
  return (
    reference.list === undefined &&
    parameters.some((parameter) => parameter.key === key) &&
    !reference.renames.some(({ from }) => from.text === key)
  );
}

/** Every place that spells the subject's name, its definition first. */
export function mentionsOf({ found, key }: Subject): Mention[] {
  const own = textsOf(found).flatMap(({ sheet, entry }) => {
    const spans =
      key === undefined
        ? [nameSpanOf(sheet, entry)!]
        : valuesIn(sheet, entry).filter(({ text }) => text === key);
    return spans.map((span) => ({ sheet, span }));
  });
  const calls = callsOf(found).flatMap(({ sheet, reference }) => {
    const spans =
      key === undefined
        ? [calleeSpanOf(sheet, reference)]
        : reference.renames.map(({ from }) => from).filter(({ text }) => text === key);
    return spans.map((span) => ({ sheet, span }));
  });
  return [...own, ...calls];
}
