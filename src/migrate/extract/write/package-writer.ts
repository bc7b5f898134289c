// Works out every file of one package that changes.
import { join, relative } from "node:path";
import { importSuffix, textOf } from "../../../codegen/runtime-files.js";
import { isError } from "../../../diagnostics/diagnostic.js";
import { CticfError } from "../../../diagnostics/errors.js";
import { outputFormatOf } from "../../../project/app-tools.js";
import { Builder } from "../../../project/build.js";
import { configWith } from "../../../project/config-edit.js";
import type { Config } from "../../../project/config.js";
import { readIfPresent } from "../../../project/files.js";
import { Loader } from "../../../project/load.js";
import { loadSettings, readConfig } from "../../../project/settings.js";
import { transition } from "../../../style/sgr.js";
import { INHERIT, type Style } from "../../../style/style.js";
import { Theme } from "../../../style/theme.js";
import { StringTable } from "../../string-table.js";
import { Target } from "../../target.js";
import { levelSettingsIn } from "../find/color-leftovers.js";
import type { Analysis, StyleNames, Survey } from "../find/survey.js";
import { codeStyleOf } from "./code-style.js";
import { formatted } from "./formatter.js";
import { Rewriter } from "./rewrite.js";

export interface Written {
  /** By absolute path, the new text of the code, the resource file and the config. */
  readonly edited: Map<string, { readonly text: string; readonly bytes?: Buffer }>;
  readonly generated: Map<string, string>;
}

/** `red` must stay the terminal's red where the project has given that name another meaning. */
export function styleNamesOf(theme: Theme): StyleNames {
  const standard = new Theme();
  const codesIn = (own: Theme, style: string): string =>
    transition(INHERIT, own.style([style]) as Style, 3).escape.slice(2, -1);
  const spell = (style: string): string =>
    [theme, ...theme.variants.values()].every(
      (own) => codesIn(own, style) === codesIn(standard, style),
    )
      ? style
      : codesIn(standard, style);
  return { spell, has: (style) => spell(style) === style && [...theme.styleNames].includes(style) };
}

export async function writePackage(
  home: string,
  surveys: readonly Survey[],
  analysis: Analysis,
  needed: Config,
  flags: Config,
  into: string,
  { edited, generated }: Written,
): Promise<void> {
  const settings = loadSettings({ ...needed, ...readConfig(home), ...flags, strict: false }, home);
  const target = new Target(settings, into);
  const stringTable = new StringTable(target.unit?.module);
  const imports = {
    out: settings.out,
    module: into,
    extension: importSuffix(await outputFormatOf(settings)),
    isObject: settings.exports === "object",
    js: !!settings.js,
  };
  for (const survey of surveys) {
    const { file } = survey;
    const rewriter = new Rewriter(
      survey,
      analysis,
      stringTable,
      codeStyleOf(file, analysis.base.files),
      imports,
    );
    const text = rewriter.run(levelSettingsIn(file, analysis.base));
    edited.set(file.absolute, { text: await formatted(text, file.text, file.absolute, home) });
  }

  // `paint` needs a runtime too, and a runtime needs a module.
  const { sourceLocale } = settings.checking;
  const text =
    target.textWith(sourceLocale, stringTable.added) || "@# The strings of the program.\n";
  const path = target.pathOf(sourceLocale);
  if (text !== target.unit?.files.get(sourceLocale)?.text)
    edited.set(path, { text, bytes: target.bytesOf(sourceLocale, text) });
  await saveConfig(needed, home, edited);

  const units = new Loader(settings, { unsaved: new Map([[path, text]]) }).load();
  const changes = await new Builder(settings).changesFor(units);
  if (changes.diagnostics.some(isError)) throw new CticfError(changes.diagnostics.filter(isError));
  for (const file of changes.changed) generated.set(join(settings.out, file.path), textOf(file));
}

export async function saveConfig(
  settings: Config,
  home: string,
  edited: Written["edited"],
): Promise<void> {
  const [path, text] = configWith(settings, relative(".", home) || ".") ?? [];
  if (path)
    edited.set(path, { text: await formatted(text!, readIfPresent(path)?.toString(), path, home) });
}
