import { TERMINAL_COLORS } from "../../style/color.js";
import { ATTRIBUTES } from "../../style/style.js";
import type { Theme } from "../../style/theme.js";
import * as ui from "../text/ui.gen.js";

function rows(cells: readonly string[], perRow: number, gap: string): string {
  const lines: string[] = [];
  for (let index = 0; index < cells.length; index += perRow)
    lines.push(`  ${cells.slice(index, index + perRow).join(gap)}`.trimEnd());
  return lines.join("\n");
}

/** Each section's heading, with markup that shows every name in its own style. */
export function paletteSections(theme: Theme): [heading: string, markup: string][] {
  const named = (names: Iterable<string>, sample: (name: string) => string): string =>
    rows(
      [...names].map((name) => sample(name) + " ".repeat(Math.max(14 - name.length, 0))),
      5,
      " ",
    );
  const tag = (name: string): string => `[~${name}]${name}[/]`;
  const directives = [..."rgybmcw0"].flatMap((color) =>
    [..."dnb"].map((brightness) => `${color}${brightness}f`),
  );
  const swatches = Array.from(
    { length: 256 },
    (_, index) => `\${${String(index).padStart(4)}}(${index})`,
  );
  return [
    [ui.paletteStyles(), named([...Object.keys(ATTRIBUTES), ...theme.definitions.keys()], tag)],
    [ui.paletteTerminal(), named(TERMINAL_COLORS.keys(), tag)],
    [ui.paletteColors(), named(theme.colors.keys(), (name) => `\${${name}}(${name})`)],
    [
      ui.paletteDirectives(),
      rows(
        directives.map((code) => `§§${code}${code}§$`),
        12,
        "  ",
      ),
    ],
    [
      ui.paletteNumbers(),
      `${rows(swatches.slice(0, 16), 16, "")}\n${rows(swatches.slice(16), 18, "")}`,
    ],
  ];
}
