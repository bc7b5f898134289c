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
  env?: Record<string, string | undefined>;
  platform?: string;
  stdout?: object;
}

let chosenLevel: ColorLevel | undefined;
let chosenLinks: boolean | undefined;
let chosenStream: object | undefined;
// Detected at first use, so that an import costs nothing.
let currentLevel: ColorLevel | undefined;
let currentLinks: boolean | undefined;
let wantedLocales: readonly string[] | undefined;

const host = (): Host => (globalThis as unknown as { process?: Host }).process ?? {};
const isTerminal = (): boolean =>
  !!((chosenStream ?? host().stdout) as { isTTY?: boolean } | undefined)?.isTTY;

function detectLevel(): ColorLevel {
  const { env = {}, platform } = host();
  const { FORCE_COLOR: force, CLICOLOR_FORCE: cliForce, TERM: term = "", COLORTERM: depth } = env;
  if (force) {
    if (force === "false") return 0;
    if (/^[0-3]$/.test(force)) return +force as ColorLevel;
  } else if (env["NO_COLOR"]) return 0;
  else if ((!cliForce || cliForce === "0") && (!isTerminal() || term === "dumb")) return 0;
  if (platform === "win32" || /truecolor|24bit|direct|kitty|ghostty/.test(term + depth)) return 3;
  return /256/.test(term) ? 2 : 1;
}

function detectLinks(): boolean {
  const { env = {} } = host();
  const { FORCE_HYPERLINK: force, TERM: term = "", TERM_PROGRAM: program = "" } = env;
  if (force) return force !== "0" && force !== "false";
  // A multiplexer inherits the variables of a terminal whose links it may not pass on.
  if (!isTerminal() || /^(screen|tmux)/.test(term)) return false;
  return (
    /^(iTerm\.app|WezTerm|vscode|ghostty|zed)$/.test(program) ||
    /kitty|alacritty|ghostty|wezterm|^foot/.test(term) ||
    !!env["WT_SESSION"] ||
    Number(env["VTE_VERSION"]) > 5000
  );
}

function detectLocales(): string[] {
  const { env = {} } = host();
  const locale = env["LC_ALL"] || env["LC_MESSAGES"] || env["LANG"];
  if (!locale) return [Intl.Collator().resolvedOptions().locale];
  // As in gettext, the C locale turns LANGUAGE off.
  return /^(C|POSIX)\b/.test(locale) ? [] : `${env["LANGUAGE"] ?? ""}:${locale}`.split(":");
}

/** The colour level in use. */
export function getColorLevel(): ColorLevel {
  return currentLevel ?? (currentLevel = chosenLevel ?? detectLevel());
}

/** Sets the colour level. With no argument it is detected again. */
export function setColorLevel(level?: ColorLevel): void {
  currentLevel = chosenLevel = level;
}

/** Whether links are clickable. They never are at level 0. */
export function getHyperlinks(): boolean {
  return getColorLevel() > 0 && (currentLinks ??= chosenLinks ?? detectLinks());
}

/** Turns clickable links on or off. With no argument they are detected again. */
export function setHyperlinks(enabled?: boolean): void {
  currentLinks = chosenLinks = enabled;
}

/** The one of `locales` that is nearest to the locale asked for. */
export function getLocale(): Locale {
  return nearestLocale((wantedLocales ??= detectLocales()), locales);
}

/** Asks for a locale, in any spelling. With no argument it is detected again. */
export function setLocale(locale?: Locale | (string & {})): void {
  wantedLocales = locale === undefined ? locale : [String(locale)];
}

/** Applies the options for one synchronous call. */
export function withOptions<Result>(options: Options, render: () => Result): Result {
  const choices = [chosenLevel, chosenLinks, chosenStream] as const;
  const results = [currentLevel, currentLinks, wantedLocales] as const;
  if (options.stream) {
    chosenStream = options.stream;
    currentLevel = currentLinks = undefined;
  }
  if (options.colorLevel !== undefined) setColorLevel(options.colorLevel);
  if (options.hyperlinks !== undefined) setHyperlinks(options.hyperlinks);
  if (options.locale !== undefined) setLocale(options.locale);
  try {
    return render();
  } finally {
    [chosenLevel, chosenLinks, chosenStream] = choices;
    [currentLevel, currentLinks, wantedLocales] = results;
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

/** A function that tells which of a module's locales to show. */
export function localeOf<Tag extends string>(available: readonly [Tag, ...Tag[]]): () => Tag {
  let matched: readonly string[] | undefined;
  let found: Tag;
  return () => {
    const wanted = (wantedLocales ??= detectLocales());
    return wanted === matched ? found : (found = nearestLocale((matched = wanted), available));
  };
}

function nearestLocale<Tag extends string>(
  wanted: readonly string[],
  available: readonly [Tag, ...Tag[]],
): Tag {
  for (const spelling of wanted) {
    const tag = spelling
      .replace(/^([a-z]+)(.*)@latin/, "$1-Latn$2")
      .replace(/[.@].*/, "")
      .replace(/_/g, "-");
    if (available.includes(tag as Tag)) return tag as Tag;
    let best: Tag | undefined;
    let bestScore = 0;
    for (const candidate of available) {
      const score = likeness(tag, candidate);
      if (score > bestScore) [best, bestScore] = [candidate, score];
    }
    if (best) return best;
  }
  return available[0];
}

function likeness(tag: string, candidate: string): number {
  try {
    const exact = new Intl.Locale(tag);
    const want = exact.maximize();
    const have = new Intl.Locale(candidate).maximize();
    if (exact.baseName === candidate) return 8;
    // The pseudo-locale shows only when it is asked for by name.
    if (want.language !== have.language || have.region === "XA") return 0;
    const script = want.script === have.script ? (want.region === have.region ? 6 : 4) : 0;
    return script + +(candidate === have.language);
  } catch {
    return 0;
  }
}
