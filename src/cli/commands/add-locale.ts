import { lineEndOf } from "../../diagnostics/source.js";
import type { Config } from "../../project/config.js";
import { shown } from "../../project/files.js";
import { saveTranslation, translationPath } from "../../project/locale-files.js";
import { starterFor } from "../../translate/sync.js";
import { requireTranslationLocale, LocaleLoader, translatorSettings } from "../locale-loader.js";
import { say } from "../output.js";
import * as ui from "../text/ui.gen.js";

export function addLocaleCommand(tag: string, flags: Config): void {
  const settings = translatorSettings(flags);
  const locale = requireTranslationLocale(tag, settings);
  const units = new LocaleLoader(settings).soundUnits();
  for (const unit of units) {
    const path = translationPath(unit, locale, units);
    if (unit.group.translations.has(locale)) {
      say(ui.alreadyThere({ file: shown(path) }));
      continue;
    }
    const lineEnd = lineEndOf(unit.files.get(settings.checking.sourceLocale)!.text);
    saveTranslation(unit, locale, path, starterFor(unit.module, locale).replaceAll("\n", lineEnd));
    say(ui.created({ file: shown(path) }));
  }
  say(ui.fillItIn({ locale }));
}
