import type { Config } from "../../project/config.js";
import { shown } from "../../project/files.js";
import { saveTranslation, translationPath } from "../../project/locale-files.js";
import { translationIn } from "../../translate/status.js";
import { starterFor, syncTranslation } from "../../translate/sync.js";
import {
  localesOf,
  requireReadable,
  LocaleLoader,
  unlessFaulty,
  translatorSettings,
} from "../locale-loader.js";
import { say } from "../output.js";
import * as ui from "../text/ui.gen.js";

/** Brings one locale's files up to date, or starts them. Returns how many it saved. */
export function syncLocale(loader: LocaleLoader, locale: string): number {
  const units = loader.soundUnits(locale);
  let saved = 0;
  for (const unit of units) {
    const path = translationPath(unit, locale, units);
    const file = shown(path);
    unlessFaulty(path, () => {
      requireReadable(unit, locale);
      const translation = translationIn(unit.module, locale);
      const before = unit.files.get(locale)?.text;
      const synced = translation && syncTranslation(unit.module, translation, before!);
      if (synced && synced.text === before) return;
      saveTranslation(unit, locale, path, synced?.text ?? starterFor(unit.module, locale));
      say(
        synced
          ? ui.synced({ file, added: synced.added, marked: synced.marked })
          : ui.created({ file }),
      );
      saved++;
    });
  }
  return saved;
}

export function syncCommand(flags: Config): void {
  const loader = new LocaleLoader(translatorSettings(flags));
  const locales = localesOf(loader.soundUnits());
  if (locales.length === 0) return say(ui.noTranslations());
  const saved = locales.map((locale) => syncLocale(loader, locale));
  if (!saved.some(Boolean) && !process.exitCode) say(ui.inStep());
}
