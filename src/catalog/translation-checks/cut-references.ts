// The width that a reference such as `$${@verb:>12}` leaves for the string that it shows.
import type { Reporter } from "../../diagnostics/reporter.js";
import { widthOf } from "../../runtime/layout.js";
import { headOf } from "../analysis/variants.js";
import type { Message, Module, Phrasing, ReferencePiece } from "../model.js";
import { piecesOf } from "../queries/forms.js";
import { phrasingFor } from "../queries/messages.js";
import { skeletonOf } from "../string-checks/layout.js";

export function cuttingReferences(phrasing: Phrasing): ReferencePiece[] {
  if (phrasing.callees.length === 0) return [];
  return piecesOf(phrasing).filter(
    (piece): piece is ReferencePiece =>
      piece.kind === "reference" &&
      !!piece.column &&
      !piece.column.grows &&
      piece.column.align !== "wrap",
  );
}

function widthOfText({ forms }: Phrasing): number {
  return Math.max(...forms.map(({ lines }) => widthOf(lines.map(skeletonOf).join(" "))));
}

/** Warns of each translation that a reference cuts, where the source is shown whole. */
export function checkCutReferences(
  callers: readonly Message[],
  locale: string,
  messageOf: Module["messageOf"],
  reporter: Reporter,
): void {
  const reported = new Set<Message>();
  for (const caller of callers) {
    for (const { callee, column } of cuttingReferences(phrasingFor(caller, locale))) {
      const message = messageOf(callee);
      const { entry, phrasing } = message?.translations.get(locale) ?? {};
      if (!message || !entry || !phrasing || reported.has(message)) continue;
      const [actual, { width }] = [widthOfText(phrasing), column!];
      if (actual <= width || widthOfText(callee.source) > width) continue;
      reported.add(message);
      reporter.report("translation-cut", headOf(entry), {
        actual,
        width,
        caller: caller.name ?? caller.index,
      });
    }
  }
}
