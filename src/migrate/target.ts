import { join } from "node:path";
import { EXTENSION } from "../catalog/grouping.js";
import { isError } from "../diagnostics/diagnostic.js";
import { CticfError, UsageError } from "../diagnostics/errors.js";
import { lineEndOf } from "../diagnostics/source.js";
import { nameLineLikeness } from "../grammar/outline/name-line.js";
import { isBlank } from "../grammar/parse-file.js";
import { encode } from "../project/encoding.js";
import { shown, statsOf } from "../project/files.js";
import { Loader, type Unit } from "../project/load.js";
import { translationPath } from "../project/locale-files.js";
import { withEveryLocale, type Settings } from "../project/settings.js";
import { appended } from "./string-table.js";

/** The module that strings move into, whether or not it exists yet. */
export class Target {
  readonly name: string;
  readonly unit: Unit | undefined;
  readonly #settings: Settings;
  readonly #units: readonly Unit[];

  constructor(settings: Settings, name: string) {
    if (!/^[\p{L}\d][\p{L}\d_/-]*$/u.test(name) || /^cticf(-|$)/i.test(name))
      throw new UsageError(`"${name}" cannot name a module. Write a word such as ui or errors.`);
    if (settings.checking.classic)
      throw new UsageError("Classic files have no names. Leave out --classic.");
    this.name = name;
    this.#settings = settings;
    const paths = settings.paths.filter((path) => statsOf(path));
    this.#units = new Loader(withEveryLocale({ ...settings, paths })).load();
    this.unit = this.#units.find(({ group }) => group.name === name);
    const errors = this.unit?.diagnostics.filter(isError) ?? [];
    if (errors.length > 0) throw new CticfError(errors);
    if (!this.unit && EXTENSION.test(settings.paths[0]!))
      throw new UsageError(
        `The config's paths name files, and none is the module ${name}. Name one of them with --into.`,
      );
  }

  pathOf(locale: string): string {
    const isSource = locale === this.#settings.checking.sourceLocale;
    if (this.unit)
      return isSource
        ? this.unit.group.source!.absolute
        : translationPath(this.unit, locale, this.#units);
    return join(this.#settings.paths[0]!, `${this.name}${isSource ? "" : `.${locale}`}.cticf`);
  }

  /** A locale's file as it is saved, with these strings after its own. */
  textWith(locale: string, entries: readonly string[]): string {
    const saved = this.unit?.files.get(locale)?.text ?? "";
    const { source, translations = [] } = this.unit?.module ?? {};
    const last = [source, ...translations]
      .find((file) => file?.locale === locale)
      ?.syntax.entries.at(-1);
    const endsUnnamed =
      !!last && !last.name && (!isBlank(last) || last.notes.length > 0 || saved.includes("$§"));
    const isFirstName =
      locale === source?.locale && endsUnnamed && !source.syntax.entries.some(({ name }) => name);
    return appended(
      saved,
      endsUnnamed,
      isFirstName ? this.#plainFirst(entries) : entries,
      lineEndOf(saved),
    );
  }

  /** After unnamed strings, only a name line that version 1 knew gives the file names. */
  #plainFirst(entries: readonly string[]): readonly string[] {
    const index = entries.findIndex(
      (entry) => nameLineLikeness(entry.split("\n", 1)[0]!) === "sure",
    );
    if (index < 0 && entries.length > 0)
      throw new UsageError(
        `The strings of ${this.name} have no names. Name a new module with --into.`,
      );
    return index > 0 ? [entries[index]!, ...entries.toSpliced(index, 1)] : entries;
  }

  bytesOf(locale: string, text: string): Buffer {
    return encode(
      text,
      this.unit?.files.get(locale)?.encoding ?? "utf-8",
      shown(this.pathOf(locale)),
    );
  }
}
