import { UsageError } from "../diagnostics/errors.js";
import { didYouMean } from "../diagnostics/suggest.js";
import { EXACT_COLORS, parseColorValue, TERMINAL_COLORS, type FixedColor } from "./color.js";
import { parseSgr } from "./sgr.js";
import { ATTRIBUTES, BRIGHTNESS, INHERIT, overlay, RESET, styleOf, type Style } from "./style.js";
import { symbolsWith } from "./symbols.js";

export interface Palette {
  /** Style names for `[~…]`, such as `{ error: "bold+red" }`. */
  readonly styles?: Readonly<Record<string, string>> | undefined;
  /** Colour names, such as `{ brand: "#ff8800" }`. */
  readonly colors?: Readonly<Record<string, string>> | undefined;
}

export interface ThemeSettings extends Palette {
  /** By name, the styles and colours that each theme redefines. */
  readonly themes?: Readonly<Record<string, Palette>> | undefined;
  /** Lets the reader choose ASCII, or no drawing at all, for frames, bars and symbols. */
  readonly plainTerminals?: boolean | undefined;
  /** More ASCII stand-ins for symbols, such as `{ "→": "->" }`. */
  readonly symbols?: Readonly<Record<string, string>> | undefined;
}

const SEMANTIC_STYLES: Readonly<Record<string, string>> = {
  error: "bold+red",
  warning: "yellow",
  success: "green",
  info: "blue",
  accent: "cyan",
  muted: "dim",
  title: "bold",
};

const RAW_CODES = /^\d+(?:;\d+)*$/;

/** The colour and style names of a project. */
export class Theme {
  /** The names that `${…}(…)` takes. */
  readonly colors: ReadonlyMap<string, FixedColor>;
  /** The styles that are defined by others: the built-in `error` and its like, and the project's. */
  readonly definitions: ReadonlyMap<string, string>;
  /** The config's themes, each complete in itself. */
  readonly variants: ReadonlyMap<string, Theme>;
  /** The stand-ins for symbols. Absent unless the reader may choose a drawing. */
  readonly symbols: ReadonlyMap<string, string> | undefined;
  readonly #styles = new Map<string, Style>();
  readonly #pending = new Set<string>();

  constructor({
    styles = {},
    colors = {},
    themes = {},
    plainTerminals,
    symbols,
  }: ThemeSettings = {}) {
    const odd = Object.entries(symbols ?? {}).find(
      ([symbol, standIn]) => !/^[^\0-\x7f]+$/.test(symbol) || /[^ -~]/.test(standIn),
    );
    if (odd)
      throw new UsageError(
        `symbols: "${odd[0]}" cannot become "${odd[1]}". Give a symbol beyond ASCII a stand-in within it, as in "→": "->".`,
      );
    this.symbols = plainTerminals ? symbolsWith(symbols) : undefined;
    const named = new Map([...TERMINAL_COLORS, ...EXACT_COLORS]);
    const tagColors = new Map([...EXACT_COLORS, ...TERMINAL_COLORS]);
    this.colors = named;
    for (const [name, value] of Object.entries(colors)) {
      const color = this.color(value);
      if (!color) {
        const cure =
          didYouMean(value, named.keys()) ||
          "Write a name, #rrggbb, rgb(r,g,b) or a number from 0 to 255.";
        throw new UsageError(`colors.${name}: "${value}" is not a colour. ${cure}`);
      }
      named.set(checkedName(name, "colors"), color);
      tagColors.set(name, color);
    }

    for (const [name, on] of Object.entries(ATTRIBUTES)) this.#styles.set(name, styleOf({ on }));
    this.#styles.set("faint", styleOf({ on: ATTRIBUTES.dim }));
    this.#styles.set("plain", styleOf({ off: BRIGHTNESS })).set("reset", RESET);
    for (const [name, color] of tagColors) {
      this.#styles
        .set(name, styleOf({ foreground: color }))
        .set(`bg-${name}`, styleOf({ background: color }));
    }

    this.definitions = new Map(Object.entries({ ...SEMANTIC_STYLES, ...styles }));
    const defined = new Set<string>();
    for (const name of this.definitions.keys()) this.#define(checkedName(name, "styles"), defined);
    const variants = Object.entries(themes).map(
      ([name, own]) =>
        [checkedName(name, "themes"), this.#variant(name, own, { styles, colors })] as const,
    );
    this.variants = new Map(variants);
  }

  #variant(name: string, own: Palette, base: Palette): Theme {
    try {
      if (name === "default")
        throw new UsageError("styles: the default theme is the config's own. Choose another name.");
      const used = Object.values({ ...own.styles, ...own.colors }).flatMap((text) =>
        text.split(/\s*\+\s*|bg-/),
      );
      for (const [setting, names] of [
        ["styles", [...this.styleNames]],
        ["colors", [...this.colors.keys()]],
      ] as const) {
        const stray = Object.keys(own[setting] ?? {}).find(
          (key) => !names.includes(key) && !used.includes(key),
        );
        if (stray === undefined) continue;
        const cure =
          didYouMean(stray, names).trim() || `Define it in the config's own ${setting} first.`;
        throw new UsageError(`${setting}: there is no "${stray}" to redefine. ${cure}`);
      }
      return new Theme({
        styles: { ...base.styles, ...own.styles },
        colors: { ...base.colors, ...own.colors },
      });
    } catch (error) {
      throw error instanceof UsageError ? new UsageError(`themes.${name}.${error.message}`) : error;
    }
  }

  /** What `[~$${style}]` takes: the roles and the terminal's colours. */
  get dynamicStyleNames(): string[] {
    return [...new Set([...this.definitions.keys(), ...TERMINAL_COLORS.keys()])];
  }

  get styleNames(): Iterable<string> {
    return this.#styles.keys();
  }

  color(text: string): FixedColor | undefined {
    return this.colors.get(text) ?? parseColorValue(text);
  }

  /** The style of a tag's words, or the index of the first that is none. */
  style(words: readonly string[]): Style | number {
    let style = INHERIT;
    for (let index = 0; index < words.length; index++) {
      const first = index;
      // inStyle joins numbers as they come, so `38+5+196` is one colour.
      while (RAW_CODES.test(words[index]!) && RAW_CODES.test(words[index + 1] ?? "")) index++;
      const next = this.#word(words.slice(first, index + 1).join(";"));
      if (!next) return first;
      style = overlay(style, next);
    }
    return style;
  }

  #word(word: string): Style | undefined {
    const known = this.#styles.get(word);
    if (known) return known;
    if (RAW_CODES.test(word)) return parseSgr(word.split(";").map(Number));
    const isBackground = word.startsWith("bg-");
    const color = parseColorValue(isBackground ? word.slice(3) : word);
    return color && styleOf(isBackground ? { background: color } : { foreground: color });
  }

  #define(name: string, defined: Set<string>): void {
    if (defined.has(name)) return;
    this.#pending.add(name);
    const words = this.definitions
      .get(name)!
      .split("+")
      .map((word) => word.trim());
    for (const word of words) {
      if (!this.definitions.has(word)) continue;
      if (!this.#pending.has(word)) this.#define(word, defined);
      // `"red": "bold+red"` builds on the built-in red.
      else if (!this.#styles.has(word))
        throw new UsageError(`styles.${name} is defined by itself. Write it with other styles.`);
    }
    const style = this.style(words);
    if (typeof style === "number") {
      const cure =
        didYouMean(words[style]!, this.styleNames) || 'Join styles with +, as in "bold+red".';
      throw new UsageError(`styles.${name}: "${words[style]}" is not a style. ${cure}`);
    }
    this.#styles.set(name, style);
    this.#pending.delete(name);
    defined.add(name);
  }
}

function checkedName(name: string, setting: string): string {
  if (/^[A-Za-z][\w-]{0,57}$/.test(name)) return name;
  throw new UsageError(
    `${setting}: "${name}" cannot be a name. Use ASCII letters, digits, - and _, starting with a letter.`,
  );
}
