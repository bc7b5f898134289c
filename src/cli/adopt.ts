import { existsSync } from "node:fs";
import { resolve } from "node:path";
import { requireLocale } from "../catalog/options.js";
import { printable, shorten } from "../diagnostics/diagnostic.js";
import { UsageError } from "../diagnostics/errors.js";
import { Adoption } from "../migrate/adopt/adopt.js";
import { readCatalogues } from "../migrate/adopt/catalogues.js";
import { Remarks } from "../migrate/adopt/item.js";
import type { JsonKind } from "../migrate/adopt/json.js";
import { Target } from "../migrate/target.js";
import { shown, writeAll } from "../project/files.js";
import { loadSettings, type Config } from "../project/settings.js";
import { complain, EXIT, say } from "./output.js";
import * as ui from "./text/ui.gen.js";

export interface AdoptFlags extends Config {
  readonly dir?: string;
  readonly into: string;
  readonly map?: string;
  readonly from?: JsonKind;
  readonly locale?: string;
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
  const items = readCatalogues(
    paths,
    { sourceLocale, from: flags.from, locale: flags.locale && requireLocale(flags.locale) },
    remarks,
  );
  const { files, names } = new Adoption(target, settings.checking, remarks).run(items);

  const output = new Map<string, Buffer | string>(
    [...files].map(([locale, { text }]) => [target.pathOf(locale), target.bytesOf(locale, text)]),
  );
  if (flags.map)
    output.set(resolve(flags.map), `${JSON.stringify(Object.fromEntries(names), null, 2)}\n`);
  writeAll(output);

  for (const { place, key, text, isLeftOut } of remarks.all)
    complain(() =>
      ui.adoptRemark({
        place,
        key: key && JSON.stringify(shorten(key, 60)),
        text: printable(text),
        isLeftOut,
      }),
    );
  for (const [locale, { count }] of files)
    say(ui.adopted({ file: shown(target.pathOf(locale)), strings: count }));
  if (flags.map) say(ui.written({ file: shown(flags.map) }));
  const leftOut = remarks.all.filter(({ isLeftOut }) => isLeftOut).length;
  say(ui.adoptSummary({ strings: names.size, leftOut, differing: remarks.all.length - leftOut }));
  if (flags.strict && remarks.all.length > 0) process.exitCode = EXIT.faults;
}
