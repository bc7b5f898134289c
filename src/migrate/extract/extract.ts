// Moves a program's text into resource files, in four stages: find the outputs, read the messages,
// plan each package, and work out the new files. It writes nothing.
import { join, relative, resolve } from "node:path";
import type { Config } from "../../project/config.js";
import { readIfPresent, toPosix } from "../../project/files.js";
import { manifestIn } from "../../project/manifest.js";
import { loadSettings, readConfig } from "../../project/settings.js";
import { CodeBase } from "../code/code-base.js";
import { parseCode, placeOf, type CodeFile, type Leftover } from "../code/source-files.js";
import { colorLeftoversIn, levelSettingsIn } from "./find/color-leftovers.js";
import { Escapes } from "./find/escapes.js";
import { Outputs } from "./find/outputs.js";
import { programFiles, workspaceEntries } from "./find/scope.js";
import { Survey, type Analysis, type Move } from "./find/survey.js";
import { Judge } from "./find/verdict.js";
import { ignoreGenerated, ProjectFiles } from "./plan/ignore-lists.js";
import { commandsOf, packageOf } from "./plan/manifest.js";
import { planPackage } from "./plan/packages.js";
import { isColorLibrary } from "./read/stylers.js";
import { Types } from "./read/types.js";
import { formatted } from "./write/formatter.js";
import { saveConfig, styleNamesOf, writePackage, type Written } from "./write/package-writer.js";

export interface ExtractOptions {
  readonly into: string;
  /** Moves text without a style too. */
  readonly all: boolean;
  /** Only finds what would move. */
  readonly check: boolean;
}

export interface Extraction extends Written {
  readonly files: number;
  /** The place of each message that moves. */
  readonly moved: readonly string[];
  readonly painted: number;
  readonly leftovers: readonly Leftover[];
  /** The sentences that only `all` would move. */
  readonly remaining: number;
  /** By file, the first message that is made while the file loads, and how many are. */
  readonly early: readonly { readonly place: string; readonly count: number }[];
  /** The colour libraries that the program imports. */
  readonly libraries: readonly string[];
}

function analysisOf(
  files: readonly CodeFile[],
  homes: readonly string[],
  movesAll: boolean,
): Analysis {
  const base = new CodeBase(files, workspaceEntries(files.map(({ absolute }) => absolute)));
  const outputs = new Outputs(
    base,
    [".", ...homes].flatMap((home) => readConfig(home).outputs ?? []),
  );
  const judge = new Judge(base, outputs, homes.map(manifestIn).flatMap(commandsOf));
  return {
    base,
    outputs,
    judge,
    escapes: new Escapes(base, outputs),
    types: new Types(base),
    movesAll,
  };
}

/** Such a message is fixed in the language that was detected, before the program can choose another. */
function isEarly({ message: { path }, kind }: Move): boolean {
  return (
    !path.getFunctionParent() && (kind === "help" || !!path.getStatementParent()?.isDeclaration())
  );
}

/** Paths on the command line are relative to the working folder, and not to each package. */
function settingsIn({ paths, out, js, sourceLocale, encoding, classic }: Config): Config {
  const given = {
    paths: paths?.map((path) => resolve(path)),
    out: out && resolve(out),
    js,
    sourceLocale,
    encoding,
    classic,
  };
  return Object.fromEntries(Object.entries(given).filter(([, value]) => value !== undefined));
}

export async function extract(
  paths: readonly string[],
  given: Config,
  { into, all, check }: ExtractOptions,
): Promise<Extraction> {
  const flags = settingsIn(given);
  const parsed = programFiles(paths).map(parseCode);
  const leftovers = parsed.filter((file) => "reason" in file);
  const files = parsed.filter((file) => "program" in file);
  const packages = new Map<string, CodeFile[]>();
  for (const file of files) {
    const home = packageOf(file.absolute);
    if (!packages.get(home)?.push(file)) packages.set(home, [file]);
  }
  const analysis = analysisOf(files, [...packages.keys()], all);

  let remaining = 0;
  const plans = [...packages].flatMap(([home, own]) => {
    const styles = styleNamesOf(loadSettings(flags, home).checking.theme);
    const surveys = own.map((file) => new Survey(file, analysis, styles));
    for (const survey of surveys) {
      leftovers.push(
        ...survey.leftovers,
        ...colorLeftoversIn(
          survey.file,
          analysis.base,
          survey.moves.map(({ message }) => message.path),
        ),
      );
      remaining += survey.remaining;
    }
    const changed = surveys.filter(({ moves, paintings }) => moves.length + paintings.length > 0);
    if (changed.length === 0) return [];
    const setsLevel = ({ file }: Survey): boolean =>
      levelSettingsIn(file, analysis.base).length > 0;
    const touched = surveys.filter((survey) => changed.includes(survey) || setsLevel(survey));
    const plan = planPackage(
      home,
      touched.map(({ file }) => file),
      own,
      flags,
    );
    for (const [{ absolute, program }, reason] of plan.refused)
      leftovers.push({ place: placeOf(absolute, program.node), reason });
    const served = touched.filter(({ file }) => !plan.refused.has(file));
    return served.length > 0 ? [{ home, plan, surveys: served }] : [];
  });

  const written: Written = { edited: new Map(), generated: new Map() };
  const members = plans.map(({ home }) => toPosix(relative(".", home)) || ".");
  const workspace = members.some((member) => member !== ".") ? { packages: members } : undefined;
  const projectFiles = new ProjectFiles();
  for (const { home, plan, surveys } of check ? [] : plans) {
    const config = {
      ...plan.config,
      shared: workspace && true,
      ...(home === process.cwd() && workspace),
    };
    await writePackage(home, surveys, analysis, config, flags, into, written);
    if (plan.unshipped)
      projectFiles.addToList(join(home, "package.json"), ["files"], plan.unshipped);
    for (const folder of new Set([home, process.cwd()])) ignoreGenerated(folder, projectFiles);
  }
  if (workspace && !check && !members.includes("."))
    await saveConfig(workspace, process.cwd(), written.edited);
  for (const [path, text] of projectFiles.texts)
    written.edited.set(path, {
      text: await formatted(text, readIfPresent(path)?.toString() ?? "", path, process.cwd()),
    });

  const surveys = plans.flatMap((plan) => plan.surveys);
  const placesOf = ({ file }: Survey, moves: readonly Move[]): string[] =>
    moves.map(({ message }) => placeOf(file.absolute, message.path.node));
  const early = surveys.map((survey) => placesOf(survey, survey.moves.filter(isEarly)));
  return {
    ...written,
    files: files.length,
    moved: surveys.flatMap((survey) => placesOf(survey, survey.moves)),
    painted: surveys.reduce((sum, { paintings }) => sum + paintings.length, 0),
    leftovers,
    remaining,
    early: early.flatMap((places) => (places[0] ? { place: places[0], count: places.length } : [])),
    libraries: [...analysis.base.libraries].filter(
      (name) =>
        isColorLibrary(name) ||
        (name === "util" && files.some(({ text }) => text.includes("styleText"))),
    ),
  };
}
