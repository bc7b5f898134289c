import { statSync } from "node:fs";
import { basename, resolve } from "node:path";
import { diagnose, isError } from "../../diagnostics/diagnostic.js";
import { CticfError } from "../../diagnostics/errors.js";
import { lineEndOf } from "../../diagnostics/source.js";
import type { Config } from "../../project/config.js";
import { readIfPresent, shown, writeAll } from "../../project/files.js";
import { readPo } from "../../translate/po/decode.js";
import { exportPo, isAsExported } from "../../translate/po/export.js";
import { PoFile } from "../../translate/po/read.js";
import { errorsIn } from "../../translate/problems.js";
import { ImportRecord } from "../import-record.js";
import {
  requireReadable,
  requireTranslationLocale,
  LocaleLoader,
  unlessFaulty,
  translatorSettings,
  type SoundUnit,
} from "../locale-loader.js";
import { say } from "../output.js";
import * as ui from "../text/ui.gen.js";
import { planImport } from "./import.js";

export interface ExportFlags extends Config {
  readonly locale?: readonly string[];
  readonly out: string;
  readonly force?: boolean;
  readonly lineNumbers: boolean;
}

export function exportCommand(flags: ExportFlags): void {
  const settings = translatorSettings(flags);
  const loader = new LocaleLoader(settings);
  const locales = flags.locale?.map((tag) => requireTranslationLocale(tag, settings)) ?? [
    undefined,
    ...loader.locales(),
  ];

  for (const locale of locales) {
    const units = loader.soundUnits(locale);
    const modules = units.map(({ module }) => module);
    const path = resolve(flags.out, locale === undefined ? "messages.pot" : `${locale}.po`);
    unlessFaulty(path, () => {
      if (locale !== undefined) requireWhole(units, locale);
      if (!flags.force) requireReplaceable(path, units, locale);
      // Dated by its files, so that an export with nothing new changes nothing.
      const files = units.flatMap(({ group }) => [
        group.source!,
        group.translations.get(locale ?? "") ?? group.source!,
      ]);
      const revised = new Date(
        Math.max(...files.map(({ absolute }) => statSync(absolute).mtimeMs)),
      );
      const text = exportPo(modules, locale, basename(process.cwd()), revised, flags.lineNumbers);
      const lineEnd = lineEndOf(readIfPresent(path)?.toString("latin1", 0, 4096) ?? "");
      writeAll(new Map([[path, text.replaceAll("\n", lineEnd)]]));
      say(ui.written({ file: shown(path) }));
    });
  }
}

/** A translation with errors may hold text that no entry would carry. */
function requireWhole(units: readonly SoundUnit[], locale: string): void {
  for (const unit of units) {
    requireReadable(unit, locale);
    const errors = errorsIn(unit.module, unit.group.translations.get(locale)?.path ?? "");
    if (errors.length > 0) throw new CticfError(errors);
  }
}

function requireReplaceable(
  path: string,
  units: readonly SoundUnit[],
  locale: string | undefined,
): void {
  const bytes = readIfPresent(path);
  if (!bytes?.length) return;
  const po = readPo(bytes, shown(path));
  if (isAsExported(po)) return;
  const plan =
    locale === undefined
      ? undefined
      : planImport(new PoFile(po), locale, units, new ImportRecord());
  const isImported =
    plan?.unknown.length === 0 &&
    plan.steps
      .map(({ run }) => run())
      .every(({ hasChanged, diagnostics }) => !hasChanged && !diagnostics.some(isError));
  if (!isImported)
    throw new CticfError([diagnose(plan ? "po-not-imported" : "output-foreign", shown(path), {})]);
}
