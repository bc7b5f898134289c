import { NoEqual, type Segment } from "../markup.js";
import { insertion } from "./item.js";

export interface Directive {
  readonly written: string;
  /** The argument's position from 1, not counting those that give a width or a precision. */
  readonly position: number;
  readonly kind: "text" | "whole" | "decimal";
  readonly format: string | undefined;
  readonly column: string | undefined;
  readonly isExact: boolean;
}

export type Printf = readonly (string | Directive)[];

const C_DIRECTIVE =
  /%(?:%|(?:(\d+)\$)?([-+#0' I]*)(\d+|\*(?:\d+\$)?)?(?:\.(\d*|\*(?:\d+\$)?))?(?:<PRI([diouxX])\w+>|(?:hh?|ll?|[jztL]|q(?=[diouxX]))?([diouxXeEfFgGaAcsp])))|%/g;
const NODE_DIRECTIVE = /%[%sdifjoOc]/g;

function split(
  text: string,
  pattern: RegExp,
  read: (match: RegExpExecArray) => string | Directive | undefined,
): Printf | undefined {
  const parts: (string | Directive)[] = [];
  let from = 0;
  for (const match of text.matchAll(pattern)) {
    const part = match[0] === "%%" ? "%" : read(match);
    if (part === undefined) return undefined;
    parts.push(text.slice(from, match.index), part);
    from = match.index + match[0].length;
  }
  return [...parts, text.slice(from)];
}

/** A C format, or nothing if the text is none. Unless `isSure`, `100% done` is none. */
export function readC(text: string, isSure: boolean): Printf | undefined {
  let next = 0;
  const stars: number[] = [];
  const parts = split(
    text,
    C_DIRECTIVE,
    ([written, index, flags = "", width, precision, macro, letter = macro]) => {
      if (!letter || (flags.includes(" ") && !isSure)) return undefined;
      for (const star of [width, precision])
        if (star?.startsWith("*")) stars.push(star.length > 1 ? parseInt(star.slice(1)) : ++next);
      const kind = /[spc]/.test(letter) ? "text" : /[eEfFgGaA]/.test(letter) ? "decimal" : "whole";
      const decimals =
        /[fF]/.test(letter) && /^\d?$/.test(precision ?? "") ? ` .${Number(precision ?? 6)}` : "";
      const isPadded = /^\d{1,3}$/.test(width ?? "") && !flags.includes("0");
      const isExact =
        /^[-'I]*$/.test(flags) &&
        (!width || isPadded) &&
        (!!decimals || (/[sdiu]/.test(letter) && precision === undefined));
      const format =
        isExact && flags.includes("'")
          ? `number${decimals}`
          : isExact && decimals
            ? `digits${decimals}`
            : undefined;
      const column = isPadded ? `${flags.includes("-") ? "<" : ">"}${width}+` : undefined;
      return { written, position: index ? Number(index) : ++next, kind, format, column, isExact };
    },
  );
  const skipped = (position: number): number =>
    new Set(stars.filter((star) => star < position)).size;
  return parts?.map((part) =>
    typeof part === "string" ? part : { ...part, position: part.position - skipped(part.position) },
  );
}

/** A format of `util.format`, which leaves a text alone if it is given no values. */
export function readNode(text: string): Printf {
  let next = 0;
  const parts = split(text, NODE_DIRECTIVE, ([written]) => {
    const kind = /[di]/.test(written) ? "whole" : "text";
    return {
      written,
      position: ++next,
      kind,
      format: undefined,
      column: undefined,
      isExact: /[sdf]/.test(written),
    };
  });
  return next > 0 ? parts! : [text];
}

export function directivesOf(...formats: readonly Printf[]): Directive[] {
  return formats.flat().filter((part) => typeof part !== "string");
}

/** The position for a count that the text does not show. */
export function positionAfter(directives: readonly Directive[]): number {
  return Math.max(0, ...directives.map(({ position }) => position)) + 1;
}

/** A source's segments. The value at the position `count` chooses a plural, and shows without grouping. */
export function segmentsOf(
  format: Printf,
  count: number | undefined,
  differs: (text: string) => void,
): Segment[] {
  return format.map((part) => {
    if (typeof part === "string") return part;
    if (!part.isExact)
      differs(`${part.written} has no equal, so pass value ${part.position} ready to show`);
    return insertion(
      part.position,
      part.format ?? (part.position === count && "digits"),
      part.column,
    );
  });
}

/** A translation's segments. Throws `NoEqual` where its values do not fit the source's. */
export function translatedSegments(
  format: Printf,
  source: readonly Directive[],
  count: number | undefined,
): Segment[] {
  const fitted = format.map((part) => {
    if (typeof part === "string") return part;
    const original = source.find(({ position }) => position === part.position);
    if (!original && part.position !== count)
      throw new NoEqual(`its ${part.written} has no value in the source`);
    if (original && original.kind !== part.kind)
      throw new NoEqual(`its ${part.written} stands where the source has ${original.written}`);
    // The source alone decides whether a value is a number.
    return original?.format || part.position === count ? part : { ...part, format: undefined };
  });
  return segmentsOf(fitted, count, () => {});
}
