export type Rgb = readonly [red: number, green: number, blue: number];

export type Color =
  /** One of the terminal's own sixteen. */
  | { readonly kind: "terminal"; readonly index: number }
  | { readonly kind: "default" }
  | { readonly kind: "palette"; readonly index: number }
  | { readonly kind: "rgb"; readonly rgb: Rgb }
  /** Named by the caller, in the parameter with this key. */
  | { readonly kind: "tone"; readonly key: string | number };

export type FixedColor = Exclude<Color, { kind: "tone" }>;

const hex = (digits: string): FixedColor => {
  const value = parseInt(digits.length === 3 ? digits.replace(/./g, "$&$&") : digits, 16);
  return { kind: "rgb", rgb: [value >> 16, (value >> 8) & 255, value & 255] };
};

const HUES = ["black", "red", "green", "yellow", "blue", "magenta", "cyan", "white"];

/** The names that `[~…]` uses: the terminal's own colours. */
export const TERMINAL_COLORS: ReadonlyMap<string, FixedColor> = new Map<string, FixedColor>([
  ...HUES.map((hue, index) => [hue, { kind: "terminal", index }] as const),
  ...HUES.map((hue, index) => [`light-${hue}`, { kind: "terminal", index: index + 8 }] as const),
  ["default", { kind: "default" }],
]);

/** The names that clifmt defines. In `${…}(…)` they are exact. */
export const EXACT_COLORS: ReadonlyMap<string, FixedColor> = new Map(
  Object.entries({
    black: "000",
    white: "fff",
    red: "f00",
    green: "0f0",
    blue: "00f",
    yellow: "ff0",
    orange: "ff8c00",
    purple: "800080",
    navy: "000080",
    aqua: "0ff",
    gray: "808080",
    silver: "c0c0c0",
    fuchsia: "f0f",
    olive: "808000",
    teal: "008080",
    brown: "800000",
  }).map(([name, digits]) => [name, hex(digits)]),
);

/** Reads `#rgb`, `#rrggbb`, `rgb(r,g,b)` or a palette number. */
export function parseColorValue(text: string): FixedColor | undefined {
  if (/^#(?:[\da-f]{3}){1,2}$/i.test(text)) return hex(text.slice(1));
  if (/^\d{1,3}$/.test(text))
    return Number(text) < 256 ? { kind: "palette", index: Number(text) } : undefined;
  const channels = /^rgb\( *(\d+) *, *(\d+) *, *(\d+) *\)$/.exec(text)?.slice(1).map(Number);
  return channels?.every((channel) => channel < 256)
    ? { kind: "rgb", rgb: [channels[0]!, channels[1]!, channels[2]!] }
    : undefined;
}

/** Each terminal has its own sixteen. These stand for them in a preview or a swatch. */
export const TYPICAL_TERMINAL: readonly string[] =
  "#3b4252 #f07178 #7fd88f #f2cc60 #6cb6ff #d2a8ff #56d4dd #d0d5e0 #737c91 #ff9aa0 #a5f0b0 #ffe28a #9ccfff #e6c7ff #8eeaf0 #ffffff".split(
    " ",
  );
