import { graphemeWidth, isEscape, units } from "../../runtime/width.js";
import type { Color } from "../../style/color.js";
import { paletteRgb } from "../../style/downsample.js";
import { parseSgr } from "../../style/sgr.js";
import { ATTRIBUTES, INHERIT, overlay, type Style } from "../../style/style.js";

const TAB_STOP = 8;

export function escapeHtml(text: string): string {
  return text.replace(/[&<>"']/g, (character) => `&#${character.charCodeAt(0)};`);
}

/** The terminal's own colours are variables, so that they follow the page's background. */
function cssColor(color: Color | undefined): string | undefined {
  if (!color || color.kind === "default" || color.kind === "tone") return undefined;
  if (color.kind !== "rgb" && color.index < 16) return `var(--c${color.index})`;
  return `rgb(${(color.kind === "rgb" ? color.rgb : paletteRgb(color.index)).join()})`;
}

function styledHtml(html: string, style: Style, link: string): string {
  let [color, background] = [cssColor(style.foreground), cssColor(style.background)];
  if (style.on & ATTRIBUTES.reverse)
    [color, background] = [background ?? "var(--screen)", color ?? "var(--ink)"];
  const classes = Object.entries(ATTRIBUTES)
    .flatMap(([name, bit]) => (style.on & bit ? [name] : []))
    .join(" ");
  const css = (color ? `color:${color};` : "") + (background ? `background:${background}` : "");
  const span =
    classes || css
      ? `<span${classes && ` class="${classes}"`}${css && ` style="${css}"`}>${html}</span>`
      : html;
  return /^(https?:\/\/|mailto:)/i.test(link)
    ? `<a href="${escapeHtml(link)}" target="_blank" rel="noreferrer">${span}</a>`
    : span;
}

/** Terminal text as HTML. Each character beyond ASCII gets a cell of its own, so columns line up in any font. */
export function ansiToHtml(text: string): string {
  let html = "";
  let run = "";
  let style = INHERIT;
  let link = "";
  let column = 0;
  const flush = (): void => {
    if (run) html += styledHtml(run, style, link);
    run = "";
  };
  for (const unit of units(text)) {
    if (isEscape(unit)) {
      flush();
      if (unit[1] === "]") link = unit.slice("\x1b]8;;".length, -"\x1b\\".length);
      else style = overlay(style, parseSgr(unit.slice(2, -1).split(";").map(Number)) ?? INHERIT);
      continue;
    }
    const width = unit === "\t" ? TAB_STOP - (column % TAB_STOP) : graphemeWidth(unit);
    column = unit === "\n" ? 0 : column + width;
    if (unit === "\t") run += " ".repeat(width);
    // Cells would break the joining and direction of Arabic and Hebrew.
    else if (/^[\0-\x7f\u0590-\u08ff]+$/.test(unit) || width === 0) run += escapeHtml(unit);
    else run += `<i${width > 1 ? ` class="w${Math.min(width, 3)}"` : ""}>${escapeHtml(unit)}</i>`;
  }
  flush();
  return html;
}
