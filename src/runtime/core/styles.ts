// Styles and colours that the caller names.
import { getColorLevel, themeAmong } from "./options.js";
import { Pen } from "./pen.js";
import { lines, text, type Value } from "./values.js";

/** Colour names, each with its text and background codes for levels 1 to 3. */
export type Tones = Readonly<Record<string, readonly string[]>>;

/** The escape for a colour that the caller names. `ground` is 0 for text, 1 for background. */
export function tone(tones: Tones, name: string, ground: number): string {
  return `\x1b[${tones[name]?.[getColorLevel() * 2 - 2 + ground] ?? 39 + ground * 10}m`;
}

/** By theme and name, the codes for levels 1 to 3. A level that is left out is like the last. */
export type Looks = Readonly<Record<string, Readonly<Record<string, readonly string[]>>>>;
export const LOOKS: Looks = {};

/** The roles and the terminal's colours. */
export type Look = string;
/** Every style that `[~…]` knows by name. */
export type StyleName = string;

export function look(looks: Looks, name: string): string {
  const codes = looks[themeAmong(Object.keys(looks))]?.[name] ?? looks["default"]?.[name];
  return Array.isArray(codes) ? `\x1b[${codes[Math.min(getColorLevel(), codes.length) - 1]}m` : "";
}

/** Shows a value in a style, or in several. It follows the colour level and the theme. */
export function paint(style: StyleName | readonly StyleName[], value: Value): string {
  if (!getColorLevel()) return text(value);
  const pen = new Pen();
  for (const name of [style].flat()) pen.follow(look(LOOKS, name));
  const { open, close, background } = pen;
  const shown = text(value, open);
  return shown && open + (background ? lines(shown, background) : shown) + close;
}
