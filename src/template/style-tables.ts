import type { Looks, Tones } from "../runtime/core.js";
import { colorCode, transition } from "../style/sgr.js";
import { INHERIT, type Style } from "../style/style.js";
import type { Theme } from "../style/theme.js";

const tables = new WeakMap<Theme, Tones>();

/** The table from which `${text}($${tone})` takes its colour. */
export function colorTableOf(theme: Theme): Tones {
  let table = tables.get(theme);
  if (!table) {
    const rows = [...theme.colors].map(([name, color]): [string, string[]] => [
      name,
      [1, 2, 3].flatMap((level) => [
        colorCode(color, "foreground", level),
        colorCode(color, "background", level),
      ]),
    ]);
    tables.set(theme, (table = Object.fromEntries(rows)));
  }
  return table;
}

const looks = new WeakMap<Theme, Looks>();

function codesOf(theme: Theme, name: string): string[] {
  const style = theme.style([name]) as Style;
  const codes = [1, 2, 3].map(
    (level) => transition(INHERIT, style, level).escape.slice(2, -1) || "0",
  );
  return codes.slice(0, codes.indexOf(codes[2]!) + 1);
}

/** The table from which `[~$${style}]` and `paint` take a style. A theme has only what it changes. */
export function styleTableOf(theme: Theme): Looks {
  let table = looks.get(theme);
  if (!table) {
    const names = [...theme.styleNames];
    const rows = (own: Theme): [string, string[]][] =>
      names.map((name) => [name, codesOf(own, name)]);
    const base = Object.fromEntries(rows(theme));
    const changes = [...theme.variants].map(([name, variant]) => [
      name,
      Object.fromEntries(rows(variant).filter(([style, codes]) => `${codes}` !== `${base[style]}`)),
    ]);
    looks.set(theme, (table = { default: base, ...Object.fromEntries(changes) } as Looks));
  }
  return table;
}
