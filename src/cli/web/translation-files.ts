import { basename } from "node:path";
import type { LocaleFile } from "../../catalog/model.js";
import { attempt, CticfError, UsageError } from "../../diagnostics/errors.js";
import { digestOf } from "../../project/cache/store.js";
import { shown } from "../../project/files.js";
import { saveTranslation, translationPath } from "../../project/locale-files.js";
import { manifestIn } from "../../project/manifest.js";
import type { Settings } from "../../project/settings.js";
import type {
  Change,
  FileText,
  ProjectData,
  Reference,
  SaveAnswer,
} from "../../translate/editing/protocol.js";
import { withChange } from "../../translate/editing/save.js";
import { stringsOf } from "../../translate/editing/strings.js";
import { stateOf, translationIn } from "../../translate/status.js";
import { starterFor, syncTranslation } from "../../translate/sync.js";
import { ImportRecord } from "../import-record.js";
import { LocaleLoader, localesOf, requireReadable, type SoundUnit } from "../locale-loader.js";

/** A page to send takes no further language once it has this many characters of them. */
const LARGEST_REFERENCES = 500_000;

const fileTextOf = ({ locale, file: { path, text } }: LocaleFile): FileText => ({
  locale,
  path,
  text,
});

/** One locale's files, read anew for each request. They are all that the translator's page can write. */
export class TranslationFiles {
  readonly #settings: Settings;
  readonly #locale: string;
  readonly #loader: LocaleLoader;
  readonly #otherLocales: readonly string[];
  readonly #digests = new WeakMap<SoundUnit, string>();

  constructor(settings: Settings, locale: string, loader: LocaleLoader) {
    this.#settings = settings;
    this.#locale = locale;
    this.#loader = loader;
    this.#otherLocales = localesOf(loader.units()).filter((other) => other !== locale);
  }

  /** Changes whenever a file does. */
  revision(units: readonly SoundUnit[] = this.#units()): string {
    for (const unit of units.filter((own) => !this.#digests.has(own)))
      this.#digests.set(
        unit,
        digestOf(
          [unit.module.name, ...[...unit.files.values()].map(({ text }) => text)].join("\0"),
        ),
      );
    return digestOf(units.map((unit) => this.#digests.get(unit)!).join());
  }

  /** For a page that saves through a server. */
  served(): ProjectData {
    const units = this.#units();
    return {
      ...this.#data(units, ({ module }) => module.translations.map(fileTextOf)),
      revision: this.revision(units),
    };
  }

  /** For a page to send away: the files as `sync` would leave them. */
  detached(): ProjectData {
    const [units, locale] = [this.#units(), this.#locale];
    const data = this.#data(units, (unit) => {
      const { module } = unit;
      const own = translationIn(module, locale);
      const synced = own && attempt(() => syncTranslation(module, own, own.file.text));
      const text = !synced
        ? starterFor(module, locale)
        : synced instanceof CticfError
          ? own.file.text
          : synced.text;
      const fallbacks = module.translations.filter((other) => other !== own).map(fileTextOf);
      return [{ locale, path: shown(translationPath(unit, locale, units)), text }, ...fallbacks];
    });
    const references: Record<string, Reference> = {};
    let size = 0;
    for (const other of data.otherLocales) {
      if (size > LARGEST_REFERENCES) break;
      references[other] = this.reference(other);
      size += JSON.stringify(references[other]).length;
    }
    const delivered = new ImportRecord().deliveredIn(locale);
    return { ...data, otherLocales: Object.keys(references), references, delivered };
  }

  /** Another language's finished texts. */
  reference(locale: string): Reference {
    // The page's own loader keeps one locale's results for the next request.
    const modules = new LocaleLoader(this.#settings)
      .units(locale)
      .flatMap(({ module }) => module ?? []);
    const finished = [...stringsOf(modules, locale)].filter(
      ([, { module, message, entry }]) =>
        entry && stateOf({ module, unreadable: [] }, message, locale) === "translated",
    );
    return Object.fromEntries(finished.map(([id, { stored }]) => [id, stored]));
  }

  save(change: Change): SaveAnswer {
    const [units, locale] = [this.#units(), this.#locale];
    const unit = units.find(
      ({ module }) =>
        change.id.startsWith(`${module.name}:`) && stringsOf([module], locale).has(change.id),
    );
    if (!unit) throw new UsageError("The source no longer has this string.");
    const path = translationPath(unit, locale, units);
    const saved = unit.files.get(locale)?.text;
    const { text, ...result } = withChange(
      unit.module,
      { locale, path: shown(path), saved },
      change,
    );
    if (text !== saved) saveTranslation(unit, locale, path, text);
    return { ...result, revisions: [this.revision(units), this.revision()] };
  }

  #units(): SoundUnit[] {
    const units = this.#loader.soundUnits(this.#locale);
    for (const unit of units) requireReadable(unit, this.#locale);
    return units;
  }

  #data(units: readonly SoundUnit[], translationsOf: (unit: SoundUnit) => FileText[]): ProjectData {
    const { sourceLocale, classic, styles, colors, themes, plainTerminals, symbols } =
      this.#settings;
    return {
      name: basename(process.cwd()),
      id: digestOf(`${process.cwd()}\0${manifestIn(".").name}`),
      locale: this.#locale,
      otherLocales: this.#otherLocales,
      settings: { sourceLocale, classic, styles, colors, themes, plainTerminals, symbols },
      modules: units.map((unit) => ({
        name: unit.module.name,
        source: fileTextOf(unit.module.source),
        translations: translationsOf(unit),
      })),
    };
  }
}
