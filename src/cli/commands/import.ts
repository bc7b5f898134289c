import { existsSync } from "node:fs";
import { isSameLocale } from "../../catalog/locales/fallbacks.js";
import { parseLocale, unknownModifier } from "../../catalog/locales/tags.js";
import { isError, printable, type Diagnostic } from "../../diagnostics/diagnostic.js";
import { UsageError } from "../../diagnostics/errors.js";
import type { Config } from "../../project/config.js";
import { readInput, shown } from "../../project/files.js";
import { saveTranslation, translationPath } from "../../project/locale-files.js";
import { isRemark, isUnsure } from "../../translate/notes.js";
import { continues } from "../../translate/po/changes.js";
import { readPo } from "../../translate/po/decode.js";
import { importInto, type Imported } from "../../translate/po/import.js";
import { PoFile } from "../../translate/po/read.js";
import { ImportRecord } from "../import-record.js";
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
  /** Whether the last file of this name may have been someone else's. */
  readonly mayBeAnother: boolean;
  readonly steps: readonly {
    readonly unit: SoundUnit;
    readonly path: string;
    readonly run: () => Imported;
  }[];
}

/** A PO file only picks among the project's own strings, so no path comes from it. */
export function planImport(
  file: PoFile,
  locale: string,
  units: readonly SoundUnit[],
  record: ImportRecord,
  isForced?: boolean,
): ImportPlan {
  const arrivals = file.incoming(
    units.map(({ module }) => module),
    locale,
  );
  const receipts = file.author === undefined ? undefined : record.of(locale, file.author);
  const mayBeAnother =
    file.isAnonymous && !!receipts && !continues(receipts, [...arrivals.messages.values()]);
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
          {
            locale,
            path: shown(path),
            saved: unit.files.get(locale)?.text,
            receipts,
            mayBeAnother,
            isForced,
          },
          file,
          arrivals,
        );
      };
      return { unit, path, run };
    });
  return { unknown: arrivals.diagnostics, steps, mayBeAnother };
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

function showImported(file: string, { count, notes, overtaken }: Imported): void {
  const remarks = notes.filter(({ note }) => isRemark(note) || isUnsure(note));
  const waiting = new Set(
    notes.filter((own) => !remarks.includes(own)).map(({ context }) => context),
  );
  if (count > 0) say(ui.imported({ file, strings: count }));
  if (waiting.size > 0) say(ui.keptAsNotes({ file, count: waiting.size, names: [...waiting] }));
  for (const { context, note } of remarks) say(ui.remark({ context: printable(context), note }));
  if (overtaken.length > 0) say(ui.overtaken({ count: overtaken.length, names: overtaken }));
}

export function importCommand(
  paths: readonly string[],
  flags: Config & { readonly locale?: string; readonly force?: boolean },
): void {
  const settings = translatorSettings(flags);
  const loader = new LocaleLoader(settings);
  const record = new ImportRecord();
  const absent = paths.find((path) => !existsSync(path));
  if (absent) throw new UsageError(`${absent} does not exist. Name a PO file, such as po/de.po.`);

  for (const poPath of paths) {
    const file = new PoFile(readPo(readInput(poPath), shown(poPath)));
    const locale = requireTranslationLocale(
      flags.locale ?? localeOfFile(file, loader.locales()),
      settings,
    );
    const { unknown, steps, mayBeAnother } = planImport(
      file,
      locale,
      loader.soundUnits(locale),
      record,
      flags.force,
    );
    showDiagnostics(unknown);
    if (unknown.some(isError)) process.exitCode = EXIT.faults;
    if (mayBeAnother) record.forget(locale, file.author!);

    let unchanged = 0;
    for (const { unit, path, run } of steps) {
      unlessFaulty(path, () => {
        const imported = run();
        const { text, hasChanged, diagnostics, receipts } = imported;
        showDiagnostics(diagnostics);
        if (diagnostics.some(isError)) process.exitCode = EXIT.faults;
        if (!hasChanged && diagnostics.length === 0) unchanged++;
        if (hasChanged) saveTranslation(unit, locale, path, text);
        if (file.author !== undefined) record.add(locale, file.author, receipts);
        showImported(shown(path), imported);
      });
    }
    if (unchanged === steps.length && !unknown.some(isError))
      say(ui.nothingNew({ file: shown(poPath) }));
  }
}
