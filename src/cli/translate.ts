import { createHash } from "node:crypto";
import { resolve } from "node:path";
import { UsageError } from "../diagnostics/errors.js";
import { shown } from "../project/files.js";
import type { Config } from "../project/settings.js";
import { TRANSLATE_TITLE, translatePage } from "../translate/editing/page.js";
import { portOf } from "./loopback-server.js";
import { interrupted, say } from "./output.js";
import { assetsOf, writePage } from "./pages.js";
import { syncLocale } from "./sync.js";
import * as ui from "./text/ui.gen.js";
import { TranslateServer } from "./translate-server.js";
import { TranslationFiles } from "./translation-files.js";
import { requireTranslationLocale, Workbench, workbenchSettings } from "./workbench.js";

export interface TranslateFlags extends Config {
  readonly html?: string;
  readonly port?: string;
}

/** A browser keeps unsaved text by port, so each project and locale comes back to the same one. */
function usualPortOf(locale: string): number {
  return (
    20_000 +
    (createHash("sha256").update(`${process.cwd()} ${locale}`).digest().readUInt16BE() % 10_000)
  );
}

export async function translateCommand(tag: string, flags: TranslateFlags): Promise<void> {
  const settings = workbenchSettings(flags);
  const locale = requireTranslationLocale(tag, settings);
  const files = new TranslationFiles(settings, locale);
  if (flags.html !== undefined) {
    if (flags.port !== undefined)
      throw new UsageError("--html starts no server, so it cannot go with --port. Leave out one.");
    const path = resolve(flags.html);
    writePage(path, translatePage(files.detached(), assetsOf("translate")), TRANSLATE_TITLE);
    return say(ui.sendPage({ file: shown(path), locale }));
  }

  const port = flags.port === undefined ? undefined : portOf(flags.port);
  syncLocale(new Workbench(settings), locale);
  // A file with mistakes cannot be synced, but the page is where they get mended.
  process.exitCode = undefined;
  files.revision();
  const server = new TranslateServer(files);
  await (port === undefined
    ? server.listen(usualPortOf(locale)).catch(() => server.listen(0))
    : server.listen(port));
  const stop = interrupted();
  say(ui.translating({ address: server.pageAddress }));
  await stop;
  server.close();
}
