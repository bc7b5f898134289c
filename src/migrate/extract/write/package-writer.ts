// Works out every file of one package that changes.
import { join, relative } from "node:path";
import { COMMANDER_MODULE, COMMANDER_WORDS } from "../../../codegen/commander-words.js";
import { importSuffix, textOf } from "../../../codegen/runtime-files.js";
import { isError } from "../../../diagnostics/diagnostic.js";
import { CticfError } from "../../../diagnostics/errors.js";
import { outputFormatOf } from "../../../project/app-tools.js";
import { Builder } from "../../../project/build.js";
import { configWith } from "../../../project/config-edit.js";
import type { Config } from "../../../project/config.js";
import { readIfPresent } from "../../../project/files.js";
import { Loader } from "../../../project/load.js";
import { loadSettings, readConfig, type Settings } from "../../../project/settings.js";
import { transition } from "../../../style/sgr.js";
import { INHERIT, type Style } from "../../../style/style.js";
import { Theme } from "../../../style/theme.js";
import { StringTable } from "../../string-table.js";
import { Target } from "../../target.js";
import { levelSettingsIn } from "../find/color-leftovers.js";
import type { Analysis, StyleNames, Survey } from "../find/survey.js";
import type { Hookup } from "../plan/hookups.js";
import type { PackagePlan } from "../plan/packages.js";
import { codeStyleOf } from "./code-style.js";
import { formatted } from "./formatter.js";
import type { ImportTarget } from "./import-editor.js";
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

export class PackageWriter {
  readonly home: string;
  readonly plan: PackagePlan;
  readonly #flags: Config;
  readonly #target: Target;
  readonly #stringTable: StringTable;
  readonly #imports: ImportTarget;
  #needsCommanderWords = false;

  private constructor(
    home: string,
    plan: PackagePlan,
    flags: Config,
    target: Target,
    imports: ImportTarget,
  ) {
    this.home = home;
    this.plan = plan;
    this.#flags = flags;
    this.#target = target;
    this.#stringTable = new StringTable(target.unit?.module);
    this.#imports = imports;
  }

  static async open(
    home: string,
    plan: PackagePlan,
    flags: Config,
    into: string,
  ): Promise<PackageWriter> {
    const settings = settingsWith(plan.config, flags, home);
    return new PackageWriter(home, plan, flags, new Target(settings, into), {
      out: settings.out,
      module: into,
      extension: importSuffix(await outputFormatOf(settings)),
      isObject: settings.exports === "object",
      js: !!settings.js,
      wholeErrors: !!settings.wholeErrors,
    });
  }

  /** A file's new text. Its strings join the package's. */
  async rewrite(survey: Survey, analysis: Analysis, hookups: readonly Hookup[]): Promise<string> {
    const { file } = survey;
    const own = hookups.filter((hookup) => hookup.file === file);
    this.#needsCommanderWords ||= own.some(({ library }) => library === "commander");
    const style = codeStyleOf(file, analysis.base.files);
    const rewriter = new Rewriter(survey, analysis, this.#stringTable, style, this.#imports);
    const settings = file.text.includes("setColorLevel")
      ? []
      : levelSettingsIn(file, analysis.base);
    return formatted(rewriter.run(settings, own), file.text, file.absolute, this.home);
  }

  /** Adds the resource files, the config with these further settings, and what they compile to. */
  async finish(more: Config, { edited, generated }: Written): Promise<void> {
    const needed = { ...this.plan.config, ...more };
    const settings = settingsWith(needed, this.#flags, this.home);
    const { sourceLocale } = settings.checking;
    const unsaved = new Map<string, string>();
    const add = (target: Target, text: string): void => {
      const path = target.pathOf(sourceLocale);
      unsaved.set(path, text);
      edited.set(path, { text, bytes: target.bytesOf(sourceLocale, text) });
    };
    const { added } = this.#stringTable;
    if (added.length > 0) add(this.#target, this.#target.textWith(sourceLocale, added));
    const words = this.#needsCommanderWords && new Target(settings, COMMANDER_MODULE);
    if (words && !words.unit) add(words, COMMANDER_WORDS);
    await saveConfig(needed, this.home, edited);

    const units = new Loader(settings, { unsaved }).load();
    const changes = await new Builder(settings).changesFor(units);
    const errors = changes.diagnostics.filter(isError);
    if (errors.length > 0) throw new CticfError(errors);
    for (const file of changes.changed) generated.set(join(settings.out, file.path), textOf(file));
  }
}

const settingsWith = (needed: Config, flags: Config, home: string): Settings =>
  loadSettings({ ...needed, ...readConfig(home), ...flags, strict: false }, home);

export async function saveConfig(
  settings: Config,
  home: string,
  edited: Written["edited"],
): Promise<void> {
  const [path, text] = configWith(settings, relative(".", home) || ".") ?? [];
  if (path)
    edited.set(path, { text: await formatted(text!, readIfPresent(path)?.toString(), path, home) });
}
