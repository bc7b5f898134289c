import { shown } from "../project/files.js";
import { saveTranslation, translationPath } from "../project/locale-files.js";
import type { Config } from "../project/settings.js";
import { lineEndOf } from "../diagnostics/source.js";
import { starterFor } from "../translate/sync.js";
import * as ui from "./text/ui.gen.js";
import { say } from "./output.js";
import { requireTranslationLocale, Workbench, workbenchSettings } from "./workbench.js";

export function addLocaleCommand(tag: string, flags: Config): void {
  const settings = workbenchSettings(flags);
  const locale = requireTranslationLocale(tag, settings);
  const units = new Workbench(settings).soundUnits();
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
