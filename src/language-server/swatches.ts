import type { Color as Swatch, ColorInformation, ColorPresentation } from "vscode-languageserver";
import type { Entry, Span, Word } from "../grammar/ast.js";
import { parseColorValue, TYPICAL_TERMINAL, type Color, type Rgb } from "../style/color.js";
import { paletteRgb } from "../style/downsample.js";
import type { Theme } from "../style/theme.js";
import type { CheckedDocument } from "./document.js";

type Colored = readonly [Span, Color | undefined];

/** Picking a colour replaces the word, so a role such as `error`, which means more, has no swatch. */
function inTag(word: Word, theme: Theme): Colored {
  const isBackground = word.text.startsWith("bg-");
  const name = word.text.slice(isBackground ? "bg-".length : 0);
  const style = theme.style([word.text]);
  const isColor = typeof style !== "number" && theme.color(name) && !/^\d+$/.test(word.text);
  const span = { start: word.end - name.length, end: word.end };
  return [span, isColor ? style[isBackground ? "background" : "foreground"] : undefined];
}

function colorsIn({ name, variants }: Entry, theme: Theme): Colored[] {
  const markups = variants.flatMap(({ nodes }) =>
    nodes.flatMap((node) => (node.kind === "open" ? node.markup : [])),
  );
  const tags = markups.flatMap((markup) => (markup.kind === "tag" ? markup.styles : []));
  const sides = markups.flatMap((markup) =>
    markup.kind === "color" ? [markup.foreground, markup.background] : [],
  );
  return [
    ...[...((name?.options?.box ?? name?.options?.grid)?.styles ?? []), ...tags].map((word) =>
      inTag(word, theme),
    ),
    ...sides.flatMap((side): Colored[] =>
      side?.kind === "text" ? [[side, theme.color(side.text)]] : [],
    ),
  ];
}

function rgbOf(color: Color | undefined): Rgb | undefined {
  if (!color || color.kind === "default" || color.kind === "tone") return undefined;
  if (color.kind === "rgb") return color.rgb;
  const typical = TYPICAL_TERMINAL[color.index];
  return typical ? rgbOf(parseColorValue(typical)) : paletteRgb(color.index);
}

export function swatchesOf(document: CheckedDocument): ColorInformation[] {
  const colors = document.own.syntax.entries.flatMap((entry) =>
    colorsIn(entry, document.module.theme),
  );
  return colors.flatMap(([span, color]) => {
    const [red, green, blue] = rgbOf(color) ?? [];
    if (red === undefined) return [];
    return {
      range: document.rangeOf(span),
      color: { red: red / 255, green: green! / 255, blue: blue! / 255, alpha: 1 },
    };
  });
}

export function spellingsOf({ red, green, blue }: Swatch): ColorPresentation[] {
  const digits = [red, green, blue].map((share) =>
    Math.round(share * 255)
      .toString(16)
      .padStart(2, "0"),
  );
  return [{ label: `#${digits.join("")}` }];
}
