import { existsSync } from "node:fs";
import { isSameLocale } from "../../catalog/locales/fallbacks.js";
import { parseLocale, unknownModifier } from "../../catalog/locales/tags.js";
import { isError, type Diagnostic } from "../../diagnostics/diagnostic.js";
import { UsageError } from "../../diagnostics/errors.js";
import type { Config } from "../../project/config.js";
import { readInput, shown } from "../../project/files.js";
import { saveTranslation, translationPath } from "../../project/locale-files.js";
import { readPo } from "../../translate/po/decode.js";
import { importInto, type Imported } from "../../translate/po/import.js";
import { PoFile } from "../../translate/po/read.js";
import {
  requireReadable,
  requireTranslationLocale,
  LocaleLoader,
  unlessFaulty,
  withoutUnknownModifier,
  translatorSettings,
  type SoundUnit,
} from "../locale-loader.js";
import { EXIT, say, showDiagnostics } from "../output.js";
import * as ui from "../text/ui.gen.js";

interface ImportPlan {
  /** What is wrong with entries that no step takes. */
  readonly unknown: readonly Diagnostic[];
  readonly steps: readonly {
    readonly unit: SoundUnit;
    readonly path: string;
    readonly run: () => Imported;
  }[];
}

/** A PO file only picks among the project's own strings, so no path comes from it. */
export function planImport(file: PoFile, locale: string, units: readonly SoundUnit[]): ImportPlan {
  const arrivals = file.incoming(
    units.map(({ module }) => module),
    locale,
  );
  const steps = units
    .filter(
      ({ module }) =>
        module.messages.some((message) => arrivals.messages.has(message)) ||
        arrivals.privates.some((own) => own.module === module),
    )
    .map((unit) => {
      const path = translationPath(unit, locale, units);
      const run = (): Imported => {
        requireReadable(unit, locale);
        return importInto(
          unit.module,
          { locale, path: shown(path), saved: unit.files.get(locale)?.text },
          file,
          arrivals,
        );
      };
      return { unit, path, run };
    });
  return { unknown: arrivals.diagnostics, steps };
}

/** Crowdin writes `de_DE` for `de`, which must not start a second German. */
function localeOfFile({ language, path }: PoFile, present: readonly string[]): string {
  const odd = unknownModifier(language);
  if (odd && present.includes(odd.locale))
    throw new UsageError(
      `${path} is in ${language}, and cticfc does not know @${odd.modifier}. To replace the ${odd.locale} translation with it, add --locale ${odd.locale}.`,
    );
  const locale = parseLocale(withoutUnknownModifier(language));
  if (!locale)
    throw new UsageError(`${path} does not say what language it is in. Name it with --locale.`);
  return present.includes(locale)
    ? locale
    : (present.find((tag) => isSameLocale(tag, locale)) ?? locale);
}

export function importCommand(
  paths: readonly string[],
  flags: Config & { readonly locale?: string },
): void {
  const settings = translatorSettings(flags);
  const loader = new LocaleLoader(settings);
  const absent = paths.find((path) => !existsSync(path));
  if (absent) throw new UsageError(`${absent} does not exist. Name a PO file, such as po/de.po.`);

  for (const poPath of paths) {
    const file = new PoFile(readPo(readInput(poPath), shown(poPath)));
    const locale = requireTranslationLocale(
      flags.locale ?? localeOfFile(file, loader.locales()),
      settings,
    );
    const { unknown, steps } = planImport(file, locale, loader.soundUnits(locale));
    showDiagnostics(unknown);
    if (unknown.some(isError)) process.exitCode = EXIT.faults;

    let unchanged = 0;
    for (const { unit, path, run } of steps) {
      unlessFaulty(path, () => {
        const { text, count, diagnostics } = run();
        showDiagnostics(diagnostics);
        if (diagnostics.length > 0) process.exitCode = EXIT.faults;
        if (count + diagnostics.length === 0) unchanged++;
        if (count === 0) return;
        saveTranslation(unit, locale, path, text);
        say(ui.imported({ file: shown(path), strings: count }));
      });
    }
    if (unchanged === steps.length && !unknown.some(isError))
      say(ui.nothingNew({ file: shown(poPath) }));
  }
}
