// Works out every file that moving an app's styled strings changes. It writes nothing.
import { dirname, join, relative, sep } from "node:path";
import { importSuffix, textOf } from "../../codegen/runtime-files.js";
import { isError } from "../../diagnostics/diagnostic.js";
import { CticfError } from "../../diagnostics/errors.js";
import { outputFormatOf, packageTypeAt } from "../../project/app-tools.js";
import { Builder } from "../../project/build.js";
import { configWith } from "../../project/config-edit.js";
import { isInside, toPosix } from "../../project/files.js";
import { Loader } from "../../project/load.js";
import { hasRuntime } from "../../project/output-folder.js";
import { loadSettings, readConfig, type Config, type Settings } from "../../project/settings.js";
import { transition } from "../../style/sgr.js";
import { INHERIT, type Style } from "../../style/style.js";
import { Theme } from "../../style/theme.js";
import { isTypeScript, parseCode, type Leftover } from "../code/source-files.js";
import { Shelf } from "../shelf.js";
import { Target } from "../target.js";
import { Rewriter, type Rewritten } from "./rewrite.js";

export interface Extraction {
  /** By absolute path, the new text of the code, the resource file and the config. */
  readonly edited: ReadonlyMap<string, { readonly text: string; readonly bytes?: Buffer }>;
  readonly generated: ReadonlyMap<string, string>;
  readonly moved: number;
  readonly painted: number;
  readonly leftovers: readonly Leftover[];
}

/** `red` must stay the terminal's red where the project has given that name another meaning. */
function speller(theme: Theme): (style: string) => string {
  const standard = new Theme();
  const codesIn = (own: Theme, style: string): string =>
    transition(INHERIT, own.style([style]) as Style, 3).escape.slice(2, -1);
  return (style) =>
    [theme, ...theme.variants.values()].every(
      (own) => codesIn(own, style) === codesIn(standard, style),
    )
      ? style
      : codesIn(standard, style);
}

/** The settings under which the rewritten files can load the output, where the project names none. */
function neededSettings(
  flags: Config,
  settings: Settings,
  changed: readonly { absolute: string; usesRequire: boolean }[],
): Config {
  const hasJs = hasRuntime(settings.out, "js");
  let folder = dirname(changed[0]!.absolute);
  while (!changed.every(({ absolute }) => isInside(absolute, folder))) folder = dirname(folder);
  const top = relative(process.cwd(), folder).split(sep)[0]!;
  const isRoot = settings.out === process.cwd() && !hasRuntime(settings.out, "ts") && !hasJs;
  const out = flags.out ?? (isRoot && top !== "" && top !== ".." ? toPosix(top) : undefined);
  const js =
    flags.js || hasJs || changed.some(({ absolute }) => !isTypeScript(absolute)) || undefined;
  const needsRequire =
    js &&
    packageTypeAt(settings.out) !== "module" &&
    changed.some(({ usesRequire }) => usesRequire);
  return { paths: flags.paths, out, js, module: needsRequire ? "cjs" : undefined };
}

export async function extract(
  paths: readonly string[],
  flags: Config,
  into: string,
): Promise<Extraction> {
  const { default: MagicString } = await import("magic-string");
  const given = loadSettings(flags);
  const target = new Target(given, into);
  const { theme, sourceLocale } = given.checking;
  const around = {
    shelf: new Shelf(target.unit?.module),
    theme,
    spell: speller(theme),
    moduleName: into,
  };
  const leftovers: Leftover[] = [];
  const changed: (Rewritten & {
    absolute: string;
    usesRequire: boolean;
    code: InstanceType<typeof MagicString>;
  })[] = [];
  for (const absolute of paths) {
    const file = parseCode(absolute);
    if ("reason" in file) leftovers.push(file);
    if ("reason" in file || !/chalk|picocolors|ansis|kleur|styleText/.test(file.text)) continue;
    const code = new MagicString(file.text);
    const result = new Rewriter(file, code, around).run();
    leftovers.push(...result.leftovers);
    if (result.moved + result.painted > 0)
      changed.push({ ...result, absolute, usesRequire: result.imports.usesRequire, code });
  }
  const sum = (count: "moved" | "painted"): number =>
    changed.reduce((total, file) => total + file[count], 0);
  const counts = { moved: sum("moved"), painted: sum("painted"), leftovers };
  if (changed.length === 0) return { edited: new Map(), generated: new Map(), ...counts };

  const needed = neededSettings(flags, given, changed);
  const config = configWith(needed);
  const settings = loadSettings({
    ...needed,
    ...readConfig("."),
    ...withoutUnset(flags),
    strict: false,
  });
  const extension = importSuffix(await outputFormatOf(settings));
  const edited = new Map<string, { text: string; bytes?: Buffer }>();
  for (const { absolute, imports, code } of changed) {
    imports.addImports(settings.out, extension);
    edited.set(absolute, { text: code.toString() });
  }
  // `paint` needs a runtime too, and a runtime needs a module.
  const text =
    target.textWith(sourceLocale, around.shelf.added) || "@# The strings of the program.\n";
  const path = target.pathOf(sourceLocale);
  if (text !== target.unit?.files.get(sourceLocale)?.text)
    edited.set(path, { text, bytes: target.bytesOf(sourceLocale, text) });
  if (config) edited.set(config[0], { text: config[1] });

  const units = new Loader(settings, { unsaved: new Map([[path, text]]) }).load();
  const changes = await new Builder(settings).changesFor(units);
  if (changes.diagnostics.some(isError)) throw new CticfError(changes.diagnostics.filter(isError));
  const generated = new Map(
    changes.changed.map((file) => [join(settings.out, file.path), textOf(file)]),
  );
  return { edited, generated, ...counts };
}

function withoutUnset(flags: Config): Config {
  return Object.fromEntries(Object.entries(flags).filter(([, value]) => value !== undefined));
}
