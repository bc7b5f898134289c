import { existsSync } from "node:fs";
import { resolve } from "node:path";
import { requireLocale } from "../../catalog/options.js";
import { printable, shorten } from "../../diagnostics/diagnostic.js";
import { UsageError } from "../../diagnostics/errors.js";
import { Adoption } from "../../migrate/adopt/adopt.js";
import { readCatalogues } from "../../migrate/adopt/catalogues.js";
import { Remarks, type Remark } from "../../migrate/adopt/item.js";
import type { JsonKind } from "../../migrate/adopt/json.js";
import { LIBRARIES } from "../../migrate/adopt/oracles/libraries.js";
import { Target } from "../../migrate/target.js";
import { configWith } from "../../project/config-edit.js";
import type { Config } from "../../project/config.js";
import { shown, writeAll } from "../../project/files.js";
import { loadSettings, readConfig } from "../../project/settings.js";
import { complain, EXIT, say } from "../output.js";
import * as ui from "../text/ui.gen.js";

export interface AdoptFlags extends Config {
  readonly dir?: string;
  readonly into: string;
  readonly map?: string;
  readonly from?: JsonKind;
  readonly locale?: string;
}

/** Remarks with one cause stand together. */
function showRemarks(remarks: readonly Remark[]): void {
  const causes = new Map<string, Remark[]>();
  for (const remark of remarks)
    if (!causes.get(remark.text)?.push(remark)) causes.set(remark.text, [remark]);
  for (const { place, key, text, detail, isLeftOut } of [...causes.values()].flat())
    complain(() =>
      ui.adoptRemark({
        place,
        key: key && JSON.stringify(shorten(key, 60)),
        text: printable(detail ? `${text}: ${detail}` : text),
        isLeftOut,
      }),
    );
}

export function adoptCommand(paths: readonly string[], flags: AdoptFlags): void {
  const settings = loadSettings(flags);
  const absent = paths.find((path) => !existsSync(path));
  if (absent)
    throw new UsageError(`${absent} does not exist. Name PO or JSON files, such as po/*.po.`);
  if (flags.map && paths.some((path) => resolve(path) === resolve(flags.map!)))
    throw new UsageError(`${flags.map} is one of the catalogues. Give --map another name.`);
  const target = new Target(settings, flags.into);
  const remarks = new Remarks();
  const { sourceLocale } = settings.checking;
  const saved = readConfig(".").sourceLocale;
  if (saved && requireLocale(saved) !== sourceLocale)
    throw new UsageError(
      `The config says that the source is in ${saved}. Change "sourceLocale" there, or leave out --source-locale.`,
    );
  const reading = {
    sourceLocale,
    from: flags.from,
    locale: flags.locale && requireLocale(flags.locale),
  };
  const catalogue = readCatalogues(paths, reading, remarks);
  const { files, names, compared } = new Adoption(
    catalogue,
    target,
    settings.checking,
    remarks,
  ).run();

  const output = new Map<string, Buffer | string>(
    [...files].map(([locale, { text }]) => [target.pathOf(locale), target.bytesOf(locale, text)]),
  );
  if (flags.map)
    output.set(resolve(flags.map), `${JSON.stringify(Object.fromEntries(names), null, 2)}\n`);
  const config = configWith({ sourceLocale: sourceLocale === "en" ? undefined : sourceLocale });
  if (config) output.set(...config);
  writeAll(output);

  const { kind, oracle } = catalogue;
  if (kind && !flags.from) say(ui.adoptGuess({ kind }));
  showRemarks(remarks.all);
  for (const [locale, { count }] of files)
    say(ui.adopted({ file: shown(target.pathOf(locale)), strings: count }));
  if (flags.map) say(ui.written({ file: shown(flags.map) }));
  if (config) say(ui.written({ file: shown(config[0]) }));
  const leftOut = remarks.all.filter(({ isLeftOut }) => isLeftOut).length;
  say(ui.adoptSummary({ strings: names.size, leftOut, differing: remarks.all.length - leftOut }));
  say(
    oracle
      ? ui.adoptCompared({ compared, tool: kind ? LIBRARIES[kind] : "gettext" })
      : ui.adoptUnproved({ tool: LIBRARIES[kind!] }),
  );
  if (flags.strict && remarks.all.length > 0) process.exitCode = EXIT.faults;
}
