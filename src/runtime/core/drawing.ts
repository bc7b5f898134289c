// Only a project with "plainTerminals" gets this part.
import { env } from "./detect.js";
import { settings, type Drawing } from "./settings.js";

function detectDrawing(): Drawing {
  if (env("ACCESSIBLE")) return "none";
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
