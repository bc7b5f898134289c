import type { Tones } from "../runtime/core.js";
import { colorCode } from "../style/sgr.js";
import type { Theme } from "../style/theme.js";

const tables = new WeakMap<Theme, Tones>();

/** The table from which `${text}($${tone})` takes its colour. */
export function tonesOf(theme: Theme): Tones {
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
