import { currentStream, detectLevel, detectLinks, detectTheme, env, host } from "./detect.js";
import { setLocale, type Locale } from "./locales.js";
import { settings, type ColorLevel, type Drawing, type Stream } from "./settings.js";

/** The names of the config's themes. */
export const themes = ["default"] as const;
export type Theme = (typeof themes)[number];

export interface Options {
  locale?: Locale | (string & {}) | undefined;
  colorLevel?: ColorLevel | undefined;
  hyperlinks?: boolean | undefined;
  columns?: number | undefined;
  theme?: Theme | undefined;
  /** It has an effect only with "plainTerminals" in the config. */
  drawing?: Drawing | undefined;
  /** Where the text will go. Colour, links and columns are detected for it, unless they were set. */
  stream?: Stream | object | undefined;
}

/** The colour level in use. */
export function getColorLevel(): ColorLevel {
  return (settings.level ??= settings.chosenLevel ?? detectLevel());
}

/** Sets the colour level. With no argument it is detected again. */
export function setColorLevel(level?: ColorLevel): void {
  settings.level = settings.chosenLevel = level;
}

/** Whether links are clickable. They never are at level 0. */
export function getHyperlinks(): boolean {
  return getColorLevel() > 0 && (settings.links ??= settings.chosenLinks ?? detectLinks());
}

/** Turns clickable links on or off. With no argument they are detected again. */
export function setHyperlinks(enabled?: boolean): void {
  settings.links = settings.chosenLinks = enabled;
}

/** The width that strings are laid out for. */
export function getColumns(): number {
  const given = [settings.columns, currentStream()?.columns].find((columns) => columns! >= 1);
  const columns = given ?? +env("COLUMNS");
  return columns >= 1 ? Math.min(Math.floor(columns), 10_000) : 80;
}

/** Sets the width that strings are laid out for. With no argument it follows the terminal. */
export function setColumns(columns?: number): void {
  settings.columns = columns;
}

export function themeAmong<Name extends string>(names: readonly Name[]): Name | "default" {
  const theme = (settings.theme ??= detectTheme()) as Name;
  return names.includes(theme) ? theme : "default";
}

/** The theme in use. */
export function getTheme(): Theme {
  return themeAmong(themes);
}

/** Chooses a theme. With no argument, `light` or `dark` is used where COLORFGBG says so. */
export function setTheme(theme?: Theme): void {
  settings.theme = theme;
}

/** Applies the options for one synchronous call. `withOptionsAsync` keeps them past an `await`. */
export function withOptions<Result>(options: Options, render: () => Result): Result {
  const { chosenLevel, chosenLinks, stream, columns, level, links, wanted, theme, drawing } =
    settings;
  try {
    if (options.stream) {
      settings.stream = options.stream;
      settings.level = settings.links = undefined;
    }
    if (options.colorLevel !== undefined) setColorLevel(options.colorLevel);
    if (options.hyperlinks !== undefined) setHyperlinks(options.hyperlinks);
    if (options.locale !== undefined) setLocale(options.locale);
    settings.columns = options.columns ?? columns;
    settings.theme = options.theme ?? theme;
    settings.drawing = options.drawing ?? drawing;
    return render();
  } finally {
    Object.assign(settings, {
      chosenLevel,
      chosenLinks,
      stream,
      columns,
      level,
      links,
      wanted,
      theme,
      drawing,
    });
  }
}

/** Renders for standard error, unless the caller has named a stream. */
export function onStderr(render: () => string): string {
  return withOptions({ stream: settings.stream ?? host.process?.stderr }, render);
}

/** The columns that a string may use. */
export function room(limit: number = Infinity): number {
  return Math.max(1, Math.min(limit, settings.room ?? getColumns()));
}

/** Whether the text goes to no terminal, and nobody has set a width for it. */
export function isPiped(): boolean {
  const { isTTY, columns } = currentStream() ?? {};
  return !isTTY && !(settings.columns! >= 1 || columns! >= 1 || +env("COLUMNS") >= 1);
}

/** Renders other strings in what is left of the room. */
export function inset(render: () => string, taken: number, limit?: number): string {
  const { room: outer, columns } = settings;
  settings.room = room(limit) - taken;
  // A string's own width is a width that was set, in a pipe too.
  if (limit) settings.columns = getColumns();
  try {
    return render();
  } finally {
    settings.room = outer;
    settings.columns = columns;
  }
}
