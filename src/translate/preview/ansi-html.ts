import { ESCAPE } from "../../runtime/core.js";
import { withoutTabs } from "../../runtime/layout.js";
import type { Color } from "../../style/color.js";
import { paletteRgb } from "../../style/downsample.js";
import { parseSgr } from "../../style/sgr.js";
import { ATTRIBUTES, INHERIT, overlay, type Style } from "../../style/style.js";

export function escapeHtml(text: string): string {
  return text.replace(/[&<>"]/g, (character) => `&#${character.charCodeAt(0)};`);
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

/** Terminal text as HTML. */
export function ansiToHtml(given: string): string {
  const text = given.includes("\t") ? given.split("\n").map(withoutTabs).join("\n") : given;
  if (!text.includes("\x1b")) return escapeHtml(text);
  const escapes = text.match(ESCAPE) ?? [];
  let style = INHERIT;
  let link = "";
  const runs = text.split(ESCAPE).map((run, index) => {
    const escape = escapes[index - 1];
    if (escape?.[1] === "]") link = escape.slice("\x1b]8;;".length, -"\x1b\\".length);
    else if (escape)
      style = overlay(style, parseSgr(escape.slice(2, -1).split(";").map(Number)) ?? INHERIT);
    return run && styledHtml(escapeHtml(run), style, link);
  });
  return runs.join("");
}
