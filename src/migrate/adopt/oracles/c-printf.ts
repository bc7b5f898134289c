// C's printf, written apart from the conversion so that each can show up the other's faults.

const DIRECTIVE =
  /%%|%(?:(\d+)\$)?([-+#0' I]*)(\d+|\*(?:\d+\$)?)?(?:\.(\*(?:\d+\$)?|\d*))?(?:<PRI([diouxX])\w+>|(?:hh?|ll?|[jztLq])?([a-zA-Z]))/g;
const RADIXES: Readonly<Record<string, number>> = { o: 8, x: 16, X: 16 };
/** A `*` takes its width or precision from an argument. This one changes nothing. */
const STAR = { width: 0, precision: undefined };

function digitsOf(
  value: number,
  letter: string,
  flags: string,
  precision: number | undefined,
  locale: string,
): string {
  const decimals = /[fF]/.test(letter) ? (precision ?? 6) : 0;
  if (/[fF]/.test(letter) || flags.includes("'")) {
    const options = {
      minimumFractionDigits: decimals,
      maximumFractionDigits: decimals,
      roundingMode: "halfEven",
    };
    // C rounds the exact binary value, and a tie to the even digit.
    return new Intl.NumberFormat(locale, {
      ...options,
      useGrouping: flags.includes("'") ? undefined : false,
      ...(!flags.includes("'") && { numberingSystem: "latn" }),
    } as Intl.NumberFormatOptions).format(value.toPrecision(21) as Intl.StringNumericLiteral);
  }
  if (/[eE]/.test(letter))
    return value.toExponential(precision ?? 6).replace(/(?<=e[+-])\d$/, "0$&");
  if (/[gGaA]/.test(letter)) return String(Number(value.toPrecision(precision || 6)));
  const whole = Math.trunc(value)
    .toString(RADIXES[letter] ?? 10)
    .padStart(precision ?? 0, "0");
  const prefixed =
    flags.includes("#") && RADIXES[letter] ? (letter === "o" ? "0" : "0x") + whole : whole;
  return letter === "X" ? prefixed.toUpperCase() : prefixed;
}

/** `valueAt` takes a position from 1, in which the arguments of `*` do not count. */
export function printf(
  format: string,
  valueAt: (position: number) => string | number | undefined,
  locale: string,
): string {
  const stars = [...format.matchAll(/\*(\d+)\$/g)].map(([, position]) => Number(position));
  let next = 0;
  return format.replace(
    DIRECTIVE,
    (
      whole,
      index?: string,
      flags: string = "",
      width?: string,
      places?: string,
      macro?: string,
      letter: string = macro!,
    ) => {
      if (whole === "%%") return "%";
      const value = valueAt(
        index ? Number(index) - new Set(stars.filter((star) => star < Number(index))).size : ++next,
      );
      const precision =
        places?.startsWith("*") || places === undefined ? STAR.precision : Number(places);
      const columns = width?.startsWith("*") ? STAR.width : Number(width ?? 0);
      const isText = /[scp]/.test(letter) || typeof value !== "number";
      const sign =
        isText || !/[difFeEgG]/.test(letter) ? "" : (/\+/.exec(flags) ?? / /.exec(flags) ?? "");
      const text = isText
        ? String(value).slice(0, letter === "s" ? precision : undefined)
        : digitsOf(value, letter, flags, precision, locale);
      if (flags.includes("-")) return (sign + text).padEnd(columns);
      return flags.includes("0") && !isText
        ? sign + text.padStart(columns - `${sign}`.length, "0")
        : (sign + text).padStart(columns);
    },
  );
}
