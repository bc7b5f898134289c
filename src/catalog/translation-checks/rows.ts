import type { Line } from "../model.js";
import { writtenRows, type WrittenRow } from "../queries/gaps.js";
import { spanOfLine, type Translated } from "./rule.js";

interface Row extends WrittenRow {
  /** Whether it is a term alone, with its description on the next line. */
  readonly goesOnBelow: boolean;
}

type RowPair = readonly [original: Row, translated: Row, line: Line];

const goesOnBelow = ({ gaps, indent }: WrittenRow, next: WrittenRow | undefined): boolean =>
  gaps.length === 0 && !!next && next.gaps.length === 0 && next.indent > indent + 2;

const flagOf = ({ text }: WrittenRow): string | undefined => /^\s*(--?\w[\w-]*)/.exec(text)?.[1];

/**
 * Each row of the source with the line that translates it: the one that starts with the same
 * option, or else the one in its place, if the two texts have as many lines.
 */
function rowPairs({ pairs, phrasing: { options } }: Translated): RowPair[] {
  // A private string with no layout may be a row of another's table.
  if (options.columns === undefined && (!options.isPrivate || options.wraps || options.box))
    return [];
  return pairs.flatMap(({ original, form }) => {
    const leading = (lines: readonly Line[]): [Row, Line][] =>
      writtenRows(lines)
        .map((row, index, all): [Row, Line] => [
          { ...row, goesOnBelow: goesOnBelow(row, all[index + 1]) },
          lines[index]!,
        ])
        .filter(
          ([row], index) => !row.continues && row.text.trim() && !(options.isTitled && index === 0),
        );
    const [sources, own] = [leading(original.lines), leading(form.lines)];
    const repeats = (flag: string): boolean =>
      sources.filter(([row]) => flagOf(row) === flag).length > 1;
    return sources.flatMap(([row], index): RowPair[] => {
      const flag = flagOf(row);
      const byFlag = flag && !repeats(flag) && own.find(([other]) => flagOf(other) === flag);
      const found = byFlag || (sources.length === own.length && own[index]);
      const isTable = row.gaps.length > 0 || options.columns !== undefined;
      return found && isTable ? [[row, ...found]] : [];
    });
  });
}

export function cellCounts(translated: Translated): void {
  const { reporter, pairs, phrasing } = translated;
  const differing = rowPairs(translated).filter(
    ([row, own]) => row.gaps.length !== own.gaps.length && !row.goesOnBelow && !own.goesOnBelow,
  );
  for (const [row, own, line] of differing)
    reporter.report("row-cell-count", spanOfLine(line, reporter), {
      actual: own.gaps.length + 1,
      expected: row.gaps.length + 1,
    });
  if (differing.length > 0 || phrasing.options.columns === undefined) return;

  // Where lines were joined or added, rows cannot be paired, but they can be counted.
  const countOf = (lines: readonly Line[]): number =>
    writtenRows(lines).filter(
      (row, index, all) =>
        row.gaps.length > 0 || (!row.continues && goesOnBelow(row, all[index + 1])),
    ).length;
  for (const { original, form, body } of pairs)
    if (countOf(form.lines) < countOf(original.lines))
      reporter.report("translation-lost-marks", body, {
        marks: "two spaces between columns",
        cure: "Write two spaces where a new column starts.",
      });
}

export function rowIndentation(translated: Translated): void {
  const { reporter, phrasing } = translated;
  if (phrasing.options.columns === undefined) return;
  for (const [row, own, line] of rowPairs(translated))
    if (row.gaps.length > 0 && own.gaps.length > 0 && row.indent > 0 && own.indent === 0)
      reporter.report("row-indentation", spanOfLine(line, reporter), { spaces: row.indent });
}
