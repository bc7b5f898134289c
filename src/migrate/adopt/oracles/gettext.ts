// What gettext would show: the form that the header's formula picks, through printf.
import { readHeader } from "../../../translate/po/plural-forms.js";
import type { Probe } from "../item.js";
import type { Directive } from "../printf.js";
import { PROBE_COUNTS } from "../proof.js";
import { printf } from "./c-printf.js";

/** One message in one language, as its file has it. */
export interface PoTexts {
  readonly texts: readonly string[];
  readonly header: string;
}

/** How a program calls a message. */
export interface Call {
  readonly isFormat: boolean;
  readonly directives: readonly Directive[];
  /** The position of the count, if it has plural forms. */
  readonly count: number | undefined;
}

/** Short values show a padding, and long ones a cut. */
function sampleFor({ kind, position, written }: Directive, isLong: boolean): string | number {
  if (written.endsWith("c")) return "c";
  if (kind === "text") return isLong ? `value${position}value` : `v${position}`;
  return kind === "whole"
    ? position + (isLong ? 12_340 : 2)
    : position + (isLong ? 1234.126 : 0.377);
}

/** A number that lies exactly between two that the directive can show. */
function tieFor({ format }: Directive): number | undefined {
  const decimals = /\.(\d)/.exec(format ?? "")?.[1];
  return decimals === undefined ? undefined : 2 + 2 ** -(Number(decimals) + 1);
}

export function gettextProbes(
  { texts, header }: PoTexts,
  { isFormat, directives, count: countAt }: Call,
  locale: string,
): Probe[] {
  const formula = readHeader(header)?.formula ?? (() => 0);
  const probe = (count: number | undefined, isLong: boolean, isTie: boolean = false): Probe => {
    const given = new Map(
      directives.map((directive) => [
        directive.position,
        (isTie ? tieFor(directive) : undefined) ?? sampleFor(directive, isLong),
      ]),
    );
    if (countAt !== undefined) given.set(countAt, count!);
    const format = texts[count === undefined ? 0 : formula(count)] ?? texts[0]!;
    const values = Object.fromEntries([...given].map(([position, value]) => [position - 1, value]));
    // Where the source's directive has no equal, the caller is told to pass its value ready to show.
    for (const { position, written, isExact } of directives)
      if (!isExact)
        values[position - 1] = printf(
          written.replace(/\d+\$/g, ""),
          () => given.get(position),
          locale,
        );
    // A text with no values is often shown without printf.
    const isPrinted =
      isFormat &&
      (directives.length > 0 ||
        !/%(?!%)/.test(format.replaceAll("%%", "")) ||
        /%[\d$]*[diu]/.test(format));
    const text = isPrinted ? printf(format, (position) => given.get(position), locale) : format;
    const isAmongSource = (written: string): boolean =>
      directives.some((own) => own.written.replace(/\d+\$/g, "") === written.replace(/\d+\$/g, ""));
    const own = format
      .match(/%[\d$]*[-+#0.][\d.*$]*l*[a-zA-Z]/g)
      ?.find((written) => !isAmongSource(written));
    return {
      values,
      count,
      text,
      cause: isTie
        ? "C rounds a tie to the even digit, and cticfc away from zero"
        : own &&
          "the translation has a width, a precision or a flag of its own, which has no equal",
    };
  };
  const ties = directives.some(tieFor) ? [probe(countAt && 2, false, true)] : [];
  if (countAt !== undefined)
    return [...PROBE_COUNTS.map((count) => probe(count, count % 2 === 1)), ...ties];
  return directives.length > 0
    ? [probe(undefined, false), probe(undefined, true), ...ties]
    : [probe(undefined, false)];
}
