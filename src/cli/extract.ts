import { printable } from "../diagnostics/diagnostic.js";
import { findCode } from "../migrate/code/source-files.js";
import { extract, type Extraction } from "../migrate/extract/extract.js";
import { readIfPresent, shown, writeAll } from "../project/files.js";
import type { Config } from "../project/settings.js";
import { complain, say } from "./output.js";
import { paint } from "./text/cticf.gen.js";
import * as ui from "./text/ui.gen.js";

export interface ExtractFlags extends Config {
  readonly dir?: string;
  readonly into: string;
  readonly write?: boolean;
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

export async function extractCommand(paths: readonly string[], flags: ExtractFlags): Promise<void> {
  const extraction = await extract(findCode(paths), flags, flags.into);
  const { edited, generated, moved, painted, leftovers } = extraction;
  if (flags.write) {
    writeAll(
      new Map<string, Buffer | string>([
        ...generated,
        ...[...edited].map(([path, { text, bytes }]) => [path, bytes ?? text] as const),
      ]),
    );
    for (const path of [...edited.keys(), ...generated.keys()])
      say(ui.written({ file: shown(path) }));
  } else await showDiff(extraction);
  for (const { place, reason } of leftovers)
    complain(() => ui.stays({ place: printable(place), reason: printable(reason) }));
  say(
    ui.extracted({
      moved,
      painted,
      staying: leftovers.length,
      isTrial: !flags.write && edited.size > 0,
    }),
  );
}
