import type { Color } from "./color.js";

/** Attribute bits. The bit's position is the SGR code that turns it on. */
export const ATTRIBUTES = {
  bold: 1 << 1,
  dim: 1 << 2,
  italic: 1 << 3,
  underline: 1 << 4,
  blink: 1 << 5,
  reverse: 1 << 7,
  hidden: 1 << 8,
  strike: 1 << 9,
} as const;

export const BRIGHTNESS: number = ATTRIBUTES.bold | ATTRIBUTES.dim;

/**
 * A change of style. What it does not mention stays as it is around it. A whole string starts from
 * `INHERIT`, since the one before may have left a directive on.
 */
export interface Style {
  /** Whether everything around it is cleared first. */
  readonly reset: boolean;
  readonly on: number;
  readonly off: number;
  readonly foreground: Color | undefined;
  readonly background: Color | undefined;
  /** Raw SGR codes with no name here, such as overline. */
  readonly extras: readonly string[];
}

export const INHERIT: Style = {
  reset: false,
  on: 0,
  off: 0,
  foreground: undefined,
  background: undefined,
  extras: [],
};
export const RESET: Style = { ...INHERIT, reset: true };

export function styleOf(change: Partial<Style>): Style {
  return { ...INHERIT, ...change };
}

/** Remembers the result for each pair of styles, for as long as both are in use. */
export function forEachPair<Result>(
  make: (first: Style, second: Style) => Result,
): (first: Style, second: Style) => Result {
  const results = new WeakMap<Style, WeakMap<Style, Result>>();
  return (first, second) => {
    let bySecond = results.get(first);
    if (!bySecond) results.set(first, (bySecond = new WeakMap()));
    let result = bySecond.get(second);
    if (result === undefined) bySecond.set(second, (result = make(first, second)));
    return result;
  };
}

const merged = forEachPair((under, over): Style => ({
  reset: under.reset,
  on: (under.on & ~over.off) | over.on,
  off: (under.off | over.off) & ~over.on,
  foreground: over.foreground ?? under.foreground,
  background: over.background ?? under.background,
  extras: over.extras.length ? [...new Set([...under.extras, ...over.extras])] : under.extras,
}));

export function overlay(under: Style, over: Style): Style {
  if (over.reset || under === INHERIT) return over;
  return over === INHERIT ? under : merged(under, over);
}

const directives = new Map<string, Style>();

/** The style of a `§§rbf` directive, from its three letters. */
export function directiveStyle(code: string): Style {
  let style = directives.get(code);
  if (!style) directives.set(code, (style = readDirective(code)));
  return style;
}

function readDirective(code: string): Style {
  const color: Color = { kind: "terminal", index: "0rgybmcw".indexOf(code[0]!) };
  const on = code[1] === "b" ? ATTRIBUTES.bold : code[1] === "d" ? ATTRIBUTES.dim : 0;
  return styleOf({
    on,
    off: BRIGHTNESS & ~on,
    [code[2] === "f" ? "foreground" : "background"]: color,
  });
}
