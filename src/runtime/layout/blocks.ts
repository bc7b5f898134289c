// A box or a grid in a cell. Its room is known only once the table is measured, so the text holds a number for it.
import { inset } from "../core.js";
import { spaces } from "./line.js";
import { BLOCK, GUIDE, OWN_LINES } from "./marks.js";
import { widthOf } from "./width.js";

/** A cell's text for this many columns. */
export type Block = (columns: number) => string;

const waiting = /* @__PURE__ */ new Map<number, () => string>();
let blocks = 0;

export function block(render: () => string): string {
  waiting.set(++blocks, render);
  return BLOCK + blocks + BLOCK;
}

const widestLine = (text: string): number =>
  text.split("\n").reduce((most, line) => Math.max(most, widthOf(line)), 0);

/** The frames in a cell keep their shape: their further lines start under their first. */
export function blockOf(written: string): Block {
  const guideEnd = written.lastIndexOf(GUIDE) + 1;
  const parts = written.slice(guideEnd).replaceAll(OWN_LINES, "").split(BLOCK);
  const renders = parts.map((part, index) => {
    const render = index % 2 ? waiting.get(+part) : undefined;
    if (render) waiting.delete(+part);
    return render;
  });
  const guides = written.slice(0, guideEnd);
  const taken = widthOf(guides) + widestLine(parts.filter((_, index) => !renders[index]).join(""));
  return (columns) =>
    guides +
    OWN_LINES +
    parts.reduce((text, part, index) => {
      const render = renders[index];
      if (!render) return text + part;
      const shown = columns < Infinity ? inset(render, 0, Math.max(columns - taken, 1)) : render();
      return (
        text +
        shown.replaceAll("\n", `\n${spaces(widthOf(text.slice(text.lastIndexOf("\n") + 1)))}`)
      );
    }, "");
}
