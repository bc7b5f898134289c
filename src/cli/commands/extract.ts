import { dirname } from "node:path";
import { printable } from "../../diagnostics/diagnostic.js";
import { UsageError } from "../../diagnostics/errors.js";
import { extract, type Extraction } from "../../migrate/extract/extract.js";
import type { Left } from "../../migrate/extract/find/left.js";
import { OLDEST_NODE } from "../../migrate/extract/plan/engines.js";
import { lint, settleLint } from "../../migrate/extract/write/linter.js";
import type { Config } from "../../project/config.js";
import { readIfPresent, shown, writeAll } from "../../project/files.js";
import { EXIT, say } from "../output.js";
import { groupedBy, showPlaces } from "../printing/left-list.js";
import { paint } from "../text/cticf.gen.js";
import * as ui from "../text/ui.gen.js";

export interface ExtractFlags extends Config {
  readonly dir?: string;
  readonly into: string;
  readonly write?: boolean;
  readonly all?: boolean;
  readonly unclear?: boolean;
}

const LINE_STYLES = { "+": "green", "-": "red", "@": "cyan" } as const;

async function showDiff({ edited }: Extraction): Promise<void> {
  const { createTwoFilesPatch } = await import("diff");
  for (const [path, { text }] of edited) {
    const old = readIfPresent(path)?.toString();
    const patch = createTwoFilesPatch(
      old === undefined ? "/dev/null" : `a/${shown(path)}`,
      `b/${shown(path)}`,
      old ?? "",
      text,
    );
    for (const line of patch.trimEnd().split(/\r?\n/).slice(1))
      say(paint(LINE_STYLES[line[0] as keyof typeof LINE_STYLES] ?? [], line));
  }
}

const MOST_NAMED_PATHS = 5;

function showNotes(extraction: Extraction): void {
  const { early, colorLibraries, libraryNotes, oldEngines } = extraction;
  say(ui.differences());
  const files = [...new Set(early)].map(printable);
  if (early.length > 0) say(ui.madeEarly({ count: early.length, files }));
  for (const library of colorLibraries) {
    const note = ui.colorDifference({ library: library.replace(/[-/].*/, "") });
    if (note) say(note);
  }
  for (const note of libraryNotes) say(ui.note({ note }));
  for (const { file, range } of oldEngines)
    say(ui.oldEngines({ file, range, oldest: OLDEST_NODE }));
}

/** Offers `--unclear` for the files where it would move the most. Many of one folder are named by that. */
function offerUnclear(left: readonly Left[]): void {
  const unclear = left.filter(({ isUnclear }) => isUnclear);
  const folders = [...new Set(unclear.map(({ file }) => file))].map(dirname);
  const named = unclear.map((own) => {
    const folder = dirname(own.file);
    const isCrowded = folders.filter((other) => other === folder).length > MOST_NAMED_PATHS;
    return isCrowded ? { ...own, file: folder } : own;
  });
  const most = [...groupedBy(named, "file")]
    .sort(([, a], [, b]) => b.length - a.length)
    .slice(0, MOST_NAMED_PATHS);
  const files = most.map(([path]) => (/^[\w@./-]+$/.test(path) ? path : `"${printable(path)}"`));
  const count = most.reduce((sum, [, places]) => sum + places.length, 0);
  if (count > 0) say(ui.offerUnclear({ count, files }));
}

function showCheck({ moved, left }: Extraction, strict: boolean): void {
  const texts = left.filter(({ isStyle }) => !isStyle);
  showPlaces(strict ? [...moved, ...texts] : moved, "error");
  if (moved.length > 0 || (strict && texts.length > 0)) process.exitCode = EXIT.faults;
  if (moved.length > 0) say(ui.moveOrIgnore());
  if (texts.length > 0) say(ui.textsLeft({ count: texts.length, strict }));
  else if (moved.length === 0) say(ui.noHardCodedText());
  if (strict) offerUnclear(left);
}

/** Writes the files, and tells whether the project's linter has been over them. */
async function apply({ edited, generated, rewritten }: Extraction): Promise<boolean> {
  const findings = lint(rewritten);
  const texts = [...edited].map(([path, { text, bytes }]) => [path, bytes ?? text] as const);
  writeAll(new Map<string, Buffer | string>([...generated, ...texts]));
  for (const path of [...edited.keys(), ...generated.keys()])
    say(ui.written({ file: shown(path) }));
  const count = findings ? await settleLint(findings) : 0;
  if (count > 0) say(ui.lintExempted({ count }));
  return !!findings;
}

export async function extractCommand(paths: readonly string[], flags: ExtractFlags): Promise<void> {
  const { into, all = false, unclear = false, check = false, write = false } = flags;
  if (check && write)
    throw new UsageError("--check writes nothing, so it cannot go with --write. Leave out one.");
  if (unclear && (!all || paths.length === 0))
    throw new UsageError(
      "--unclear needs --all, and the files or folders whose prose is for users, as in: cticfc extract src/rules --all --unclear",
    );
  const mode = check ? "check" : write ? "write" : "show";
  const options = { into, all, unclear, mode } as const;
  const extraction = await extract(paths, flags, options);
  const { edited, moved, painted, remaining, files } = extraction;
  if (check) return showCheck(extraction, !!flags.strict);
  const isLinted = write && (await apply(extraction));
  if (!write) await showDiff(extraction);
  // The linter may have moved lines.
  const { left } = isLinted ? await extract(paths, flags, options) : extraction;
  showPlaces(left, "stays");
  if (edited.size > 0) showNotes(extraction);
  const isTrial = !write && edited.size > 0;
  say(ui.extracted({ moved: moved.length, painted, staying: left.length, isTrial }));
  if (edited.size + left.length === 0) say(ui.nothingMoved({ all, files }));
  offerUnclear(left);
  if (remaining > 0) say(ui.sentencesRemain({ count: remaining }));
  else if (write && moved.length > 0) say(ui.afterExtract());
}
