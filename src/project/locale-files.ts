import { join } from "node:path";
import { EXTENSION } from "../catalog/grouping.js";
import { parseLocale } from "../catalog/locales/tags.js";
import { diagnose } from "../diagnostics/diagnostic.js";
import { CticfError } from "../diagnostics/errors.js";
import { encode } from "./encoding.js";
import { shown, statsOf, writeAll } from "./files.js";
import type { FoundFile } from "./find.js";
import type { Unit } from "./load.js";

function rootOf({ absolute, name }: FoundFile): string {
  return join(absolute, ...name.split("/").map(() => ".."));
}

/** Where in a file's path its locale is a folder, or -1. */
function localeFolderAt(file: FoundFile, locale: string, moduleName: string): number {
  const parts = file.name.replace(EXTENSION, "").normalize().split("/");
  return parts.findIndex(
    (part, index) =>
      parseLocale(part) === locale && parts.toSpliced(index, 1).join("/") === moduleName,
  );
}

/** Where a module's translation is, or would go: a new one follows the layout of its neighbours. */
export function translationPath(unit: Unit, locale: string, units: readonly Unit[]): string {
  const { name, source, translations } = unit.group;
  const existing = translations.get(locale);
  if (existing) return existing.absolute;

  const examples = [unit, ...units].flatMap(({ group }) =>
    [...group.translations].map(([tag, file]) => ({
      tag,
      file,
      at: localeFolderAt(file, tag, group.name),
    })),
  );
  const ownFolder = localeFolderAt(source!, unit.module!.source.locale, name);
  const example = examples.find(({ tag }) => tag === locale) ?? examples[0];
  const at = ownFolder >= 0 ? ownFolder : Math.min(example?.at ?? -1, name.split("/").length - 1);
  if (at < 0) return join(rootOf(source!), `${name}.${locale}.cticf`);
  const folder =
    example?.tag === locale && example.at >= 0 ? example.file.name.split("/")[example.at]! : locale;
  return `${join(rootOf(source!), ...name.split("/").toSpliced(at, 0, folder))}.cticf`;
}

/** Saves a translation in the encoding that it had. A new one is UTF-8. */
export function saveTranslation(unit: Unit, locale: string, path: string, text: string): void {
  // A file is replaced by renaming, which its own permissions would not stop.
  const mode = statsOf(path)?.mode;
  if (mode !== undefined && !(mode & 0o222))
    throw new CticfError([
      diagnose("output-unwritable", shown(path), { reason: "it is read-only" }),
    ]);
  writeAll(
    new Map([[path, encode(text, unit.files.get(locale)?.encoding ?? "utf-8", shown(path))]]),
  );
}
