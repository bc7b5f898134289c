// Terminal text in a page.
import { units, widthOf } from "../../runtime/layout.js";

export const textOfHtml = (html: string): string =>
  html
    .replace(/<[^>]*>/g, "")
    .replace(/&#(\d+);/g, (_, code: string) => String.fromCharCode(+code));

/** Each character beyond ASCII gets a cell, so columns line up in any font. Cells would break the joining of Arabic and Hebrew. */
function inCells(html: string): string {
  const cell = (unit: string): string =>
    /^[\0-\x7f\u0590-\u08ff]+$/.test(unit) || !widthOf(unit)
      ? unit
      : `<i class="w${Math.min(widthOf(unit), 3)}">${unit}</i>`;
  return html.replace(/<[^>]*>|&#\d+;|[^<&]+/g, (run) =>
    /^[<&]/.test(run) ? run : units(run).map(cell).join(""),
  );
}

/** Takes what `screenOf` gives: one sample, or labels and samples in turn. */
export function screenHtml(screen: string, locale: string): string {
  const parts = screen.split("\t");
  const shown = parts.map((part, at) =>
    parts.length > 1 && at % 2 === 0
      ? `<div class="label">${part}</div>`
      : `<pre>\n${inCells(part)}</pre>`,
  );
  return `<div class="screen" lang="${locale}">${shown.join("")}</div>`;
}

export function widestRowOf(screen: string): number {
  return textOfHtml(screen)
    .split(/[\t\n]/)
    .reduce((widest, row) => Math.max(widest, widthOf(row)), 0);
}
