import type { Part } from "./model.js";
import { styleNamed } from "./stylers.js";

/** The parts of a template with chalk's own markup, as in `{bold.red text}`, or nothing if a style is unknown. */
export function withChalkMarkup(written: readonly Part[]): Part[] | undefined {
  const parts = written.flatMap((part): (Part | undefined)[] => {
    if (typeof part !== "string") return [part];
    return part.split(/(\{[\w.]+ |[{}])/).map((piece, index): Part | undefined => {
      if (index % 2 === 0) return piece;
      const styles = piece.slice(1, -1).split(".").map(styleNamed);
      return piece === "}"
        ? { kind: "close" }
        : styles.every((style) => style !== undefined)
          ? { kind: "open", styles }
          : undefined;
    });
  });
  const count = (kind: string): number =>
    parts.filter((part) => typeof part === "object" && part.kind === kind).length;
  return parts.every((part) => part !== undefined) && count("open") === count("close")
    ? parts
    : undefined;
}
