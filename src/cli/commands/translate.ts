import { createHash } from "node:crypto";
import { resolve } from "node:path";
import { UsageError } from "../../diagnostics/errors.js";
import type { Config } from "../../project/config.js";
import { shown } from "../../project/files.js";
import { TRANSLATE_TITLE, translatePage } from "../../translate/editing/page.js";
import { requireTranslationLocale, LocaleLoader, translatorSettings } from "../locale-loader.js";
import { interrupted, say } from "../output.js";
import * as ui from "../text/ui.gen.js";
import { portOf } from "../web/loopback-server.js";
import { assetsOf, writePage } from "../web/pages.js";
import { TranslateServer } from "../web/translate-server.js";
import { TranslationFiles } from "../web/translation-files.js";
import { syncLocale } from "./sync.js";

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
  const settings = translatorSettings(flags);
  const locale = requireTranslationLocale(tag, settings);
  const loader = new LocaleLoader(settings, { remembers: true });
  const files = new TranslationFiles(settings, locale, loader);
  if (flags.html !== undefined) {
    if (flags.port !== undefined)
      throw new UsageError("--html starts no server, so it cannot go with --port. Leave out one.");
    const path = resolve(flags.html);
    writePage(path, translatePage(files.detached(), assetsOf("translate")), TRANSLATE_TITLE);
    return say(ui.sendPage({ file: shown(path), locale }));
  }

  const port = flags.port === undefined ? undefined : portOf(flags.port);
  syncLocale(loader, locale);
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
