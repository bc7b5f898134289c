import type { IToken } from "chevrotain";
import type { Reporter } from "../../diagnostics/reporter.js";
import { spanOf } from "../lexing.js";
import { misspeltOptionIn, nameLineLikeness } from "./name-line.js";
import { NameLine, NoteLine, Separator, Sign, VariantMark } from "./tokens.js";

function demote(token: IToken): void {
  token.tokenType = Sign;
  token.tokenTypeIdx = Sign.tokenTypeIdx!;
}

function likenessOf(token: IToken, body: string): ReturnType<typeof nameLineLikeness> {
  const next = body[token.startOffset + token.image.length];
  return next === undefined || next === "\n" ? nameLineLikeness(token.image) : "no";
}

function hasText(token: IToken): boolean {
  return token.tokenType !== NoteLine && token.image.trim() !== "";
}

function hasNames(
  tokens: readonly IToken[],
  base: number,
  isExpected: boolean,
  reporter: Reporter,
): boolean {
  const body = reporter.source.text.slice(base);
  let atStart = true;
  let recent: IToken | undefined;
  let misspelt: IToken | undefined;
  for (const token of tokens) {
    const likeness = atStart && token.tokenType === NameLine ? likenessOf(token, body) : "no";
    if (likeness === "sure") return true;
    if (likeness === "recent") recent ??= token;
    if (likeness === "likely" && misspeltOptionIn(token.image)) misspelt ??= token;
    atStart = token.tokenType === Separator || (atStart && !hasText(token));
  }
  if (!recent && misspelt)
    reporter.report("option-misspelt", spanOf(misspelt, base), misspeltOptionIn(misspelt.image)!);
  if (!recent) return false;
  // Version 1 read such a file as unnamed strings, and it must read the same today.
  if (isExpected || !tokens.some((token) => token.tokenType === Separator)) return true;
  reporter.report("name-ignored", spanOf(recent, base), {});
  return false;
}

/**
 * Whether an `@` line is structure or text depends on its string, and on whether the file has
 * names at all. This turns those that are text into content, so that the grammar needs no context.
 * Returns the offsets at which errors were reported.
 */
export function settleAtLines(
  tokens: readonly IToken[],
  base: number,
  expectsNames: boolean,
  reporter: Reporter,
): number[] {
  const body = reporter.source.text.slice(base);
  const namesApply = hasNames(tokens, base, expectsNames, reporter);
  const faults: number[] = [];
  let place: "start" | "unnamed" | "named" = "start";

  for (const token of tokens) {
    if (token.tokenType === Separator) {
      place = "start";
      continue;
    }
    if (token.tokenType === NameLine) {
      const likeness = namesApply ? likenessOf(token, body) : "no";
      if (likeness !== "no" && place !== "unnamed") {
        place = "named";
        continue;
      }
      if (namesApply) {
        const span = spanOf(token, base);
        faults.push(span.start);
        reporter.report(
          likeness === "sure" || likeness === "recent" ? "name-misplaced" : "name-stray",
          span,
          {},
        );
      }
      demote(token);
    } else if (token.tokenType === VariantMark && place !== "named") demote(token);
    if (place === "start" && hasText(token)) place = "unnamed";
  }
  return faults;
}
