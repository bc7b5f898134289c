import { languageName } from "../catalog/locale.js";
import { styled } from "./text/cticf.gen.js";
import { isError } from "../diagnostics/diagnostic.js";
import { Loader } from "../project/load.js";
import type { Config } from "../project/settings.js";
import { statusOf, translatedLocales, type LocaleStatus } from "../translate/status.js";
import * as ui from "./text/ui.gen.js";
import { EXIT, say, showDiagnostics } from "./output.js";
import { surveyed, workbenchSettings } from "./workbench.js";

const BAR_WIDTH = 16;
const LISTED = 6;

/** Each state that occurs gets at least one cell, so that a full bar means that all is done. */
function barOf({ total, translated, stale, faulty, missing }: LocaleStatus): string {
  const cells = [total ? translated : 1, stale, faulty, missing].map((count) =>
    Math.ceil((count * BAR_WIDTH) / (total || 1)),
  );
  const widest = cells.indexOf(Math.max(...cells));
  cells[widest]! -= cells.reduce((sum, count) => sum + count) - BAR_WIDTH;
  const run = (character: string, index: number): string => character.repeat(cells[index]!);
  return ui.statusBar({
    translated: run("█", 0),
    stale: run("▓", 1),
    faulty: run("▒", 2),
    missing: run("░", 3),
  });
}

export function statusCommand(flags: Config): void {
  const settings = workbenchSettings(flags);
  const units = new Loader(settings).loadSome();
  const modules = surveyed(units);
  const statuses = translatedLocales(modules).map((locale) => statusOf(modules, locale));
  const diagnostics = units.flatMap((unit) => unit.diagnostics);
  const isUnfinished = statuses.some(({ translated, total }) => translated < total);
  if (diagnostics.some(isError) || (flags.strict && isUnfinished)) process.exitCode = EXIT.faults;
  if (flags.json)
    return say(
      JSON.stringify(
        { sourceLocale: settings.checking.sourceLocale, locales: statuses, diagnostics },
        null,
        2,
      ),
    );

  // The table says what is missing or stale.
  showDiagnostics(
    diagnostics.filter(
      ({ code }) => code !== "translation-missing" && code !== "translation-stale",
    ),
  );
  if (statuses.length === 0) return say(ui.noTranslations());
  say(ui.statusHeading());
  for (const status of statuses) {
    const share = status.total ? Math.floor((100 * status.translated) / status.total) / 100 : 1;
    say(
      ui.statusRow({
        ...status,
        language: languageName(status.locale),
        bar: styled(barOf(status)),
        share,
      }),
    );
  }
  if (isUnfinished) say("");
  for (const { locale, todo } of statuses) {
    for (const [state, identifiers] of Object.entries(todo)) {
      const names = identifiers
        .slice(0, LISTED)
        .map((identifier) => (modules.length > 1 ? identifier : identifier.replace(/^.*:/s, "")));
      if (names.length > 0)
        say(
          ui.statusTodo({
            locale,
            state,
            names: names.join(", ") + (identifiers.length > LISTED ? ", …" : ""),
          }),
        );
    }
  }
}
