import { settings, type ColorLevel, type Stream } from "./settings.js";

export interface Host {
  process?: {
    env?: Record<string, string | undefined>;
    argv?: string[];
    platform?: string;
    stdout?: Stream;
    stderr?: Stream;
  };
  Deno?: { permissions: { querySync(request: object): { state: string } } };
}

export const host: Host = globalThis as unknown as Host;

export const currentStream = (): Stream | undefined => settings.stream ?? host.process?.stdout;

/** A browser has no variables. Without leave to read one, Deno would ask the user or throw. */
export function env(variable: string): string {
  try {
    if (host.Deno?.permissions.querySync({ name: "env", variable }).state === "prompt") return "";
    return host.process!.env![variable] ?? "";
  } catch {
    return "";
  }
}

export function detectLevel(): ColorLevel {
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
    if (!currentStream()?.isTTY || term === "dumb" || env("CLICOLOR") === "0") return 0;
  }
  const names = term + env("COLORTERM") + env("TERM_PROGRAM");
  const hasRgb =
    /truecolor|24bit|direct|kitty|ghostty|wezterm|alacritty|^foot/i.test(names) ||
    env("WT_SESSION") ||
    host.process?.platform === "win32";
  return hasRgb ? 3 : /256/.test(term) ? 2 : 1;
}

export function detectLinks(): boolean {
  const force = env("FORCE_HYPERLINK");
  const term = env("TERM");
  if (force) return force !== "0" && force !== "false";
  // A multiplexer inherits the variables of a terminal whose links it may not pass on.
  if (!currentStream()?.isTTY || env("TMUX") || env("STY") || /^(screen|tmux)/.test(term))
    return false;
  return (
    /^(iTerm\.app|WezTerm|vscode|ghostty|zed)$/.test(env("TERM_PROGRAM")) ||
    /kitty|alacritty|ghostty|wezterm|^foot/.test(term) ||
    !!env("WT_SESSION") ||
    +env("VTE_VERSION") > 5000
  );
}

export function detectLocales(): string[] {
  const locale = env("LC_ALL") || env("LC_MESSAGES") || env("LANG");
  // As in gettext, the C locale turns LANGUAGE off.
  if (locale) return /^(C|POSIX)\b/.test(locale) ? [] : `${env("LANGUAGE")}:${locale}`.split(":");
  // On Linux, Intl would only read the same variables, and slowly.
  return host.process?.platform === "linux" ? [] : [Intl.Collator().resolvedOptions().locale];
}

/** COLORFGBG ends in the number of the background's colour. */
export function detectTheme(): string {
  const background = /;(\d+)$/.exec(env("COLORFGBG"))?.[1];
  return !background ? "default" : /^(7|9|1[0-5])$/.test(background) ? "light" : "dark";
}
