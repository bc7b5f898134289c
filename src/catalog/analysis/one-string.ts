// Cuts a module's files down to one string, so that showing it takes no longer in a large module.
import { Reporter } from "../../diagnostics/reporter.js";
import { SourceFile, type Span } from "../../diagnostics/source.js";
import { findBodyStart } from "../../grammar/outline/header.js";
import { nameLineLikeness } from "../../grammar/outline/name-line.js";
import { exportNameOf } from "../queries/names.js";

/** The export names of a text's references, and perhaps more, which costs only time. */
export function namesIn(text: string): string[] {
  return Array.from(text.normalize().matchAll(/(?<!^)@([^\s:{}]+)/gm), ([, name]) =>
    exportNameOf(name!),
  );
}

/** By export name. In a file without `$§`, a string runs from its name line to the next. */
function stringsIn(text: string, bodyStart: number): Map<string | undefined, Span[]> {
  const nameLine = /(?<![^\n])@(\p{L}\S*).*/gu;
  const strings = new Map<string | undefined, Span[]>();
  let [name, start]: [string | undefined, number] = [undefined, 0];
  const endAt = (end: number): unknown =>
    strings.get(name)?.push({ start, end }) ?? strings.set(name, [{ start, end }]);
  nameLine.lastIndex = bodyStart;
  for (let line = nameLine.exec(text); line; line = nameLine.exec(text)) {
    // A stray `@` line belongs to the string above, whose check reports it.
    if (nameLineLikeness(line[0]) === "no") continue;
    endAt(line.index);
    [name, start] = [exportNameOf(line[1]!.normalize()), line.index];
  }
  endAt(text.length);
  return strings;
}

/** Blank lines stand for the other strings, so that diagnostics keep their places. */
function blankedOutside(text: string, kept: readonly Span[]): string {
  let [result, done] = ["", 0];
  for (const { start, end } of kept.toSorted((a, b) => a.start - b.start)) {
    result += "\n".repeat(text.slice(done, start).split("\n").length - 1) + text.slice(start, end);
    done = end;
  }
  return result;
}

/** The files with only this string and those that it names. With `$§` or a merge conflict, only the parser can tell strings apart, so they stay whole. */
export function onlyString(files: Map<string, SourceFile>, name: string): Map<string, SourceFile> {
  if (/^\d/.test(name) || [...files.values()].some(({ text }) => /\$§|^<{7} |^>{7} /m.test(text)))
    return files;
  const parts = [...files].map(([locale, file]) => {
    const strings = stringsIn(file.text, findBodyStart(new Reporter(file), false));
    // Text before the first name changes what the names mean, so it stays.
    return { locale, file, strings, kept: strings.get(undefined)! };
  });
  const wanted = new Set([exportNameOf(name.normalize())]);
  for (const exportName of wanted) {
    for (const { file, strings, kept } of parts) {
      for (const span of strings.get(exportName) ?? []) {
        kept.push(span);
        for (const named of namesIn(file.text.slice(span.start, span.end))) wanted.add(named);
      }
    }
  }
  return new Map(
    parts.map(({ locale, file, kept }) => [
      locale,
      new SourceFile(file.path, blankedOutside(file.text, kept)),
    ]),
  );
}
