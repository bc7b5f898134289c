import { languageName } from "../../catalog/locales/tags.js";
import { isError } from "../../diagnostics/diagnostic.js";
import { shown } from "../../project/files.js";
import type { PackageFlags } from "../../project/packages.js";
import { statusOf } from "../../translate/status.js";
import {
  localesOf,
  problemsOf,
  loadedModules,
  LocaleLoader,
  translatorSettings,
} from "../locale-loader.js";
import { EXIT, say, showDiagnostics } from "../output.js";
import * as ui from "../text/ui.gen.js";

const LISTED = 6;

export function statusCommand(flags: PackageFlags): void {
  const settings = translatorSettings(flags);
  const loader = new LocaleLoader(settings);
  const sources = loader.units();
  const diagnostics = sources.flatMap((unit) => unit.diagnostics);
  const statuses = localesOf(sources).map((locale) => {
    const units = loader.units(locale);
    diagnostics.push(...units.flatMap((unit) => problemsOf(unit, locale)));
    return statusOf(loadedModules(units), locale);
  });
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
  if (flags.home) say(ui.previewFile({ file: shown(flags.home) }));
  if (statuses.length === 0) return say(ui.noTranslations());
  const rows = statuses.map((status) => ({
    ...status,
    language: languageName(status.locale),
    share: status.total ? Math.floor((100 * status.translated) / status.total) / 100 : 1,
  }));
  const todos = statuses.flatMap(({ locale, todo, unsure, drafts }) =>
    Object.entries({ ...todo, unsure, drafts }).flatMap(([state, identifiers]) => {
      const names = identifiers
        .slice(0, LISTED)
        .map((name) => (sources.length > 1 ? name : name.replace(/^.*:/s, "")));
      return names.length > 0
        ? [{ locale, state, names: names.join(", ") + (identifiers.length > LISTED ? ", …" : "") }]
        : [];
    }),
  );
  const remarks = statuses.flatMap(({ locale, notes }) =>
    notes.slice(0, LISTED).map(({ string, note }) => ({ context: `${locale} ${string}`, note })),
  );
  say(ui.status({ rows, todos, remarks }));
}
