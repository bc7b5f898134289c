import { printable } from "../../diagnostics/diagnostic.js";
import { UsageError } from "../../diagnostics/errors.js";
import { extract, type Extraction } from "../../migrate/extract/extract.js";
import type { Config } from "../../project/config.js";
import { readIfPresent, shown, writeAll } from "../../project/files.js";
import { complain, EXIT, say } from "../output.js";
import { paint } from "../text/cticf.gen.js";
import * as ui from "../text/ui.gen.js";

export interface ExtractFlags extends Config {
  readonly dir?: string;
  readonly into: string;
  readonly write?: boolean;
  readonly all?: boolean;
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

function showNotes({ leftovers, early, libraries, moved, painted }: Extraction): void {
  for (const { place, reason } of leftovers)
    complain(() => ui.stays({ place: printable(place), reason: printable(reason) }));
  for (const { place, count } of early) say(ui.madeEarly({ place: printable(place), count }));
  for (const library of moved.length + painted > 0 ? libraries : []) {
    const note = ui.colorDifference({ library: library.replace(/[-/].*/, "") });
    if (note) say(note);
  }
}

export async function extractCommand(paths: readonly string[], flags: ExtractFlags): Promise<void> {
  const { into, all = false, check = false, write = false } = flags;
  if (check && write)
    throw new UsageError("--check writes nothing, so it cannot go with --write. Leave out one.");
  const extraction = await extract(paths, flags, { into, all, check });
  const { edited, generated, moved, painted, leftovers, remaining, files } = extraction;
  if (check) {
    for (const place of moved) complain(() => ui.hardCoded({ place: printable(place) }));
    if (moved.length > 0) process.exitCode = EXIT.faults;
    return say(ui.extractChecked({ isClean: moved.length === 0 }));
  }
  if (write) {
    writeAll(
      new Map<string, Buffer | string>([
        ...generated,
        ...[...edited].map(([path, { text, bytes }]) => [path, bytes ?? text] as const),
      ]),
    );
    for (const path of [...edited.keys(), ...generated.keys()])
      say(ui.written({ file: shown(path) }));
  } else await showDiff(extraction);
  showNotes(extraction);
  say(
    ui.extracted({
      moved: moved.length,
      painted,
      staying: leftovers.length,
      isTrial: !write && edited.size > 0,
    }),
  );
  if (moved.length + painted === 0) say(ui.nothingMoved({ all, files }));
  if (remaining > 0) say(ui.sentencesRemain({ count: remaining }));
  else if (write && moved.length > 0) say(ui.afterExtract());
}
