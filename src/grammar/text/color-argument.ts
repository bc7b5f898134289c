import type { Insertion, Markup, Text } from "../ast.js";

/** What stands in the parentheses after a link's label or a coloured text. */
export type Argument = (Text | Insertion)[];

/** Splits `fg:bg`. A side that is no single colour or insertion stays text, for the checker to refuse. */
export function colorMarkup(argument: Argument, start: number): Markup {
  const sides: [Argument, Argument] = [[], []];
  let side: 0 | 1 = 0;
  for (const part of argument) {
    const colon = part.kind === "text" && side === 0 ? part.text.indexOf(":") : -1;
    if (part.kind === "insertion" || colon < 0) {
      sides[side].push(part);
      continue;
    }
    sides[0].push({ ...part, text: part.text.slice(0, colon), end: part.start + colon });
    sides[1].push({ ...part, text: part.text.slice(colon + 1), start: part.start + colon + 1 });
    side = 1;
  }
  const [foreground, background] = sides.map((parts): Text | Insertion | undefined => {
    const shown = parts.filter((part) => part.kind === "insertion" || part.text.trim() !== "");
    if (shown.length < 2) return shown[0];
    const text = shown.map((part) => (part.kind === "text" ? part.text : "$$")).join("");
    return { kind: "text", text, start: shown[0]!.start, end: shown.at(-1)!.end };
  });
  const nothing: Text = { kind: "text", text: "", start, end: start };
  return {
    kind: "color",
    foreground: foreground ?? (background ? undefined : nothing),
    background,
  };
}
