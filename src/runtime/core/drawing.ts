// Only a project with "plainTerminals" gets this part.
import { env, host } from "./detect.js";
import { settings, type Drawing } from "./settings.js";

function detectDrawing(): Drawing {
  if (env("ACCESSIBLE")) return "none";
  // Every terminal on Windows but its old console sets one of these.
  const signs = ["WT_SESSION", "TERM", "TERM_PROGRAM", "TERMINAL_EMULATOR", "ConEmuTask"];
  if (host.process?.platform === "win32" && !signs.some(env)) return "ascii";
  // C and POSIX name no character set. Containers have them by default, under terminals that show UTF-8.
  const characterSet =
    /\.([^@]+)/.exec(env("LC_ALL") || env("LC_CTYPE") || env("LANG"))?.[1] ?? "utf8";
  return /^(linux|dumb|vt\d)/.test(env("TERM")) || !/^utf-?8$/i.test(characterSet)
    ? "ascii"
    : "unicode";
}

/** How frames, guides, bars and symbols are drawn. */
export function getDrawing(): Drawing {
  return (settings.drawing ??= detectDrawing());
}

/** Chooses a drawing. With no argument it is detected again. */
export function setDrawing(drawing?: Drawing): void {
  settings.drawing = drawing;
}
