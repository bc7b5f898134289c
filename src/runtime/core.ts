/** 0: no escapes at all; 1: sixteen colours; 2: 256 colours; 3: RGB. */
export type ColorLevel = 0 | 1 | 2 | 3;

/** A value that keeps its colours and links. `styled` makes one. */
export interface Styled {
  paint(resume: string): string;
  toString(): string;
}

/** What an insertion without a format accepts. */
export type Value = string | number | bigint | Styled;

/** The locales that have strings, the source locale first. */
export const locales = ["en"] as const;
export type Locale = (typeof locales)[number];

export interface Options {
  locale?: Locale | (string & {}) | undefined;
  colorLevel?: ColorLevel | undefined;
  hyperlinks?: boolean | undefined;
  /** Where the text will go. Colour and links are detected for it, unless they were set. */
  stream?: { readonly isTTY?: boolean | undefined } | object | undefined;
}

interface Host {
  process?: {
    env?: Record<string, string | undefined>;
    argv?: string[];
    platform?: string;
    stdout?: object;
  };
  Deno?: { permissions: { querySync(request: object): { state: string } } };
}

interface Settings {
  chosenLevel?: ColorLevel | undefined;
  chosenLinks?: boolean | undefined;
  stream?: object | undefined;
  // Detected at first use, so that an import costs nothing.
  level?: ColorLevel | undefined;
  links?: boolean | undefined;
  wanted?: readonly string[] | undefined;
}

const settings: Settings = {};
const host = globalThis as unknown as Host;

const isTerminal = (): boolean =>
  !!((settings.stream ?? host.process?.stdout) as { isTTY?: boolean } | undefined)?.isTTY;

/** Without leave to read a variable, Deno would ask the user or throw. */
function env(variable: string): string {
  try {
    if (host.Deno?.permissions.querySync({ name: "env", variable }).state === "prompt") return "";
    return host.process?.env?.[variable] ?? "";
  } catch {
    return "";
  }
}

function detectLevel(): ColorLevel {
  let force = env("FORCE_COLOR");
  for (const word of host.process?.argv ?? []) {
    if (word === "--") break;
    if (word === "--no-color" || word === "--color=never") force = "0";
    if (word === "--color=always" && !+force) force = "true";
  }
  const term = env("TERM");
  if (force) {
    if (force === "false") return 0;
    if (/^[0-3]$/.test(force)) return +force as ColorLevel;
  } else if (env("NO_COLOR") || env("NODE_DISABLE_COLORS")) return 0;
  else if (/^0?$/.test(env("CLICOLOR_FORCE"))) {
    if (!isTerminal() || term === "dumb" || env("CLICOLOR") === "0") return 0;
  }
  const names = term + env("COLORTERM") + env("TERM_PROGRAM");
  const hasRgb =
    /truecolor|24bit|direct|kitty|ghostty|wezterm|alacritty|^foot/i.test(names) ||
    env("WT_SESSION") ||
    host.process?.platform === "win32";
  return hasRgb ? 3 : /256/.test(term) ? 2 : 1;
}

function detectLinks(): boolean {
  const force = env("FORCE_HYPERLINK");
  const term = env("TERM");
  if (force) return force !== "0" && force !== "false";
  // A multiplexer inherits the variables of a terminal whose links it may not pass on.
  if (!isTerminal() || env("TMUX") || env("STY") || /^(screen|tmux)/.test(term)) return false;
  return (
    /^(iTerm\.app|WezTerm|vscode|ghostty|zed)$/.test(env("TERM_PROGRAM")) ||
    /kitty|alacritty|ghostty|wezterm|^foot/.test(term) ||
    !!env("WT_SESSION") ||
    +env("VTE_VERSION") > 5000
  );
}

function detectLocales(): string[] {
  const locale = env("LC_ALL") || env("LC_MESSAGES") || env("LANG");
  // As in gettext, the C locale turns LANGUAGE off.
  if (locale) return /^(C|POSIX)\b/.test(locale) ? [] : `${env("LANGUAGE")}:${locale}`.split(":");
  // On Linux, Intl would only read the same variables, and slowly.
  return host.process?.platform === "linux" ? [] : [Intl.Collator().resolvedOptions().locale];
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

/** The one of `locales` that is nearest to the locale asked for. */
export function getLocale(): Locale {
  return nearestLocale(wantedLocales(), locales, RELATIVES);
}

/** Asks for a locale, in any spelling. With no argument it is detected again. */
export function setLocale(locale?: Locale | (string & {})): void {
  settings.wanted = locale === undefined ? undefined : [localeKey(String(locale))];
}

/** Applies the options for one synchronous call. */
export function withOptions<Result>(options: Options, render: () => Result): Result {
  const { chosenLevel, chosenLinks, stream, level, links, wanted } = settings;
  try {
    if (options.stream) {
      settings.stream = options.stream;
      settings.level = settings.links = undefined;
    }
    if (options.colorLevel !== undefined) setColorLevel(options.colorLevel);
    if (options.hyperlinks !== undefined) setHyperlinks(options.hyperlinks);
    if (options.locale !== undefined) setLocale(options.locale);
    return render();
  } finally {
    Object.assign(settings, { chosenLevel, chosenLinks, stream, level, links, wanted });
  }
}

/** Lets a value, such as another message, keep its colours and links. */
export function styled(value: Value): Styled {
  const source = String(value);
  return {
    toString: () => source,
    paint(resume) {
      const kept = source.replace(ESCAPES, (escape) => (STYLE_OR_LINK.test(escape) ? escape : ""));
      if (!kept.includes("\x1b")) return kept;
      return `${kept}${kept.includes("\x1b]") ? "\x1b]8;;\x1b\\" : ""}\x1b[0m${resume}`;
    },
  };
}

// The rest serves the generated modules.

const CONTROL = /[\0-\b\v-\x1f\x7f-\x9f]/;
// Control sequences, control strings, other escapes, then lone control characters.
const ESCAPES =
  /(?:\x1b\[|\x9b)[0-?]*[ -/]*[@-~]|(?:\x1b[\]PX^_]|[\x90\x98\x9d-\x9f])[^\x07\x1b\x90-\x9f]*(?:\x07|\x1b\\|\x9c)|\x1b[ -/]*[0-~]|[\0-\b\v-\x1f\x7f-\x9f]/g;
const STYLE_OR_LINK = /^\x1b(?:\[[\d;:]*m|\]8;[^\0-\x1f\x7f-\x9f]*(?:\x07|\x1b\\))$/;

/** A value with every escape and control character removed, but for line feeds and tabs. */
export function plain(value: unknown): string {
  return String(value).replace(ESCAPES, "");
}

/** A value as it is shown. `resume` restores the style around a styled one. */
export function text(value: Value, resume?: string): string {
  if (typeof value === "string" && !CONTROL.test(value)) return value;
  if (typeof value === "number") return `${value}`;
  const isStyled = typeof (value as Partial<Styled> | undefined)?.paint === "function";
  return isStyled && getColorLevel() ? (value as Styled).paint(resume ?? "") : plain(value);
}

/** Part of a link's target. OSC 8 allows printable ASCII only. */
export function url(part: string): string {
  return part.replace(/[^!-~]/gu, (character) =>
    /\p{Cs}/u.test(character) ? "" : encodeURI(character),
  );
}

/** A value that must stay inside a URL's path, or with `&` as `separator` inside a query's value. */
export function enclosed(value: string, separator: string): string {
  return value.replace(/[#?&\s]|%(?![\da-f]{2})/gi, (character) =>
    "?&".includes(character) && character !== separator ? character : encodeURIComponent(character),
  );
}

/** What follows a link's label where links are off. */
export function target(label: string, address: string): string {
  return label === address ? "" : ` (${address})`;
}

/** Keeps a background from running over the line ends inside a value. */
export function lines(shown: string, background: string): string {
  return shown.includes("\n") ? shown.split("\n").join(`\x1b[49m\n${background}`) : shown;
}

/** Colour names, each with its text and background codes for levels 1 to 3. */
export type Tones = Readonly<Record<string, readonly string[]>>;

/** The escape for a colour that the caller names. `ground` is 0 for text, 1 for background. */
export function tone(tones: Tones, name: string, ground: number): string {
  return `\x1b[${tones[name]?.[getColorLevel() * 2 - 2 + ground] ?? 39 + ground * 10}m`;
}

/** By locale key, the locales to try, wherever shortening the key would not find them. */
export type Relatives = Readonly<Record<string, readonly string[]>>;
const RELATIVES: Relatives = {};

const MODIFIERS: Readonly<Record<string, string>> = {
  "@latin": "-latn",
  "@cyrillic": "-cyrl",
  "@valencia": "-valencia",
};

/** `sr_RS.UTF-8@latin` gives `sr-latn-rs`. */
export function localeKey(spelling: string): string {
  return spelling
    .toLowerCase()
    .replace(/_/g, "-")
    .replace(
      /^(\w*)([^.@]*)[^@]*(.*)/,
      (_, language: string, rest: string, modifier: string) =>
        language + (MODIFIERS[modifier] ?? "") + rest,
    );
}

/** The keys of the reader's locales, the favourite first. */
export function wantedLocales(): readonly string[] {
  return (settings.wanted ??= detectLocales().map(localeKey));
}

export function nearestLocale<Tag extends string>(
  wanted: readonly string[],
  available: readonly [Tag, ...Tag[]],
  relatives: Relatives,
): Tag {
  for (let key of wanted) {
    for (; key; key = key.replace(/-?[^-]*$/, "")) {
      const related = relatives[key];
      const found = Array.isArray(related)
        ? related.find((tag) => available.includes(tag))
        : available.find((tag) => tag.toLowerCase() === key);
      if (found) return found;
      if (related) break;
    }
  }
  return available[0];
}

/** A function that tells which of a module's locales to show. */
export function localeOf<Tag extends string>(available: readonly [Tag, ...Tag[]]): () => Tag {
  let matched: readonly string[] | undefined;
  let found: Tag;
  return () => {
    const wanted = wantedLocales();
    if (wanted !== matched) found = nearestLocale((matched = wanted), available, RELATIVES);
    return found;
  };
}
