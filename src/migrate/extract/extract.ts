// Moves a program's text into resource files: finds the outputs, reads the messages, plans each package,
// and works out the new files. It does so again until nothing more moves, and writes nothing.
import { join, relative, resolve } from "node:path";
import type { Config } from "../../project/config.js";
import { readIfPresent, shown, toPosix } from "../../project/files.js";
import { parseCode, type CodeFile } from "../code/source-files.js";
import { colorLeftoversIn } from "./find/color-leftovers.js";
import { leftAt, type Left } from "./find/left.js";
import { REASONS } from "./find/reasons.js";
import { programFiles, wholeProgram } from "./find/scope.js";
import type { Move, Survey } from "./find/survey.js";
import { libraryNamed } from "./libraries/index.js";
import { tooOldEngines } from "./plan/engines.js";
import { ignoreGenerated, ProjectFiles } from "./plan/ignore-lists.js";
import { planPackage, type PackagePlan } from "./plan/packages.js";
import { workIn, type Work } from "./plan/work.js";
import { textOf } from "./read/model.js";
import { surveyProgram, type Round } from "./round.js";
import { formatted } from "./write/formatter.js";
import { PackageWriter, saveConfig, type Written } from "./write/package-writer.js";

export interface ExtractOptions {
  readonly into: string;
  /** Moves text without a style too. */
  readonly all: boolean;
  /** Also moves prose whose use could not be followed. */
  readonly unclear: boolean;
  /** `check` only finds what would move, and `write` gives places as they are in the new code. */
  readonly mode: "check" | "show" | "write";
}

export interface Extraction extends Written {
  readonly files: number;
  /** The files of code among the edited ones. */
  readonly rewritten: readonly string[];
  readonly moved: readonly Left[];
  readonly painted: number;
  readonly left: readonly Left[];
  /** The sentences that only `all` would move. */
  readonly remaining: number;
  /** The file of each message that is made while that file loads. */
  readonly early: readonly string[];
  /** The colour libraries that the program imports. */
  readonly colorLibraries: readonly string[];
  /** What the descriptions of its other libraries say of their own words. */
  readonly libraryNotes: readonly string[];
  /** The packages whose `engines` allow a Node that cannot load the runtime. */
  readonly oldEngines: readonly { readonly file: string; readonly range: string }[];
}

const MOST_ROUNDS = 10;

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

const placeOfMove = ({ file }: Survey, { message }: Move, reason: string): Left =>
  leftAt(file, message.path, textOf(message.parts), reason);

function leftIn({ analysis, packages }: Round, work: readonly Work[], isChecked: boolean): Left[] {
  const refused = work.flatMap((own) => own.refused);
  const hookups = isChecked ? work.flatMap((own) => own.hookups) : [];
  return [
    ...packages.flatMap(({ surveys }) =>
      surveys.flatMap(({ file, left, moves }) => [
        ...left,
        ...colorLeftoversIn(
          file,
          analysis.base,
          moves.map(({ message }) => message.path),
        ),
      ]),
    ),
    ...refused.flatMap(([survey, reason]) =>
      survey.moves.map((move) => placeOfMove(survey, move, reason)),
    ),
    ...hookups.map(({ file, path, library }) => leftAt(file, path, library, REASONS.ownWords)),
  ];
}

/** The configs, the resource files, the generated files, and the lists of the project's other tools. */
async function finish(writers: readonly PackageWriter[], written: Written): Promise<void> {
  const root = process.cwd();
  const members = writers.map(({ home }) => toPosix(relative(".", home)) || ".");
  const workspace = members.some((member) => member !== ".") ? { packages: members } : undefined;
  const projectFiles = new ProjectFiles();
  for (const writer of writers) {
    const { home, plan } = writer;
    const isUnignored = [...new Set([home, root])]
      .map((folder) => ignoreGenerated(folder, projectFiles))
      .includes(false);
    await writer.finish(
      {
        shared: workspace && true,
        prettier: isUnignored || undefined,
        ...(home === root && workspace),
      },
      written,
    );
    if (plan.unshipped)
      projectFiles.addToList(join(home, "package.json"), ["files"], plan.unshipped);
    projectFiles.addToIgnoreFile(join(root, ".gitattributes"), " linguist-generated");
  }
  if (workspace && !members.includes(".")) await saveConfig(workspace, root, written.edited);
  for (const [path, text] of projectFiles.texts)
    written.edited.set(path, {
      text: await formatted(text, readIfPresent(path)?.toString() ?? "", path, root),
    });
}

export async function extract(
  paths: readonly string[],
  given: Config,
  { into, all, unclear, mode }: ExtractOptions,
): Promise<Extraction> {
  const flags = settingsIn(given);
  const chosen = new Set(programFiles(paths));
  const unreadable: Left[] = [];
  let files = wholeProgram(paths, chosen).flatMap((absolute) => {
    const file = parseCode(absolute);
    if ("program" in file) return file;
    const reason = `It was not read, since ${file.reason}.`;
    if (chosen.has(absolute))
      unreadable.push({
        file: shown(absolute),
        place: file.place,
        excerpt: "",
        reason,
        isStyle: false,
      });
    return [];
  });

  const written: Written = { edited: new Map(), generated: new Map() };
  const plans = new Map<string, PackagePlan>();
  const writers = new Map<string, PackageWriter>();
  const done: Survey[] = [];
  let left: Left[] | undefined;
  let round: Round;
  for (let count = 0; ; count++) {
    if (count === MOST_ROUNDS)
      throw new Error("extract still finds text to move after its last round");
    round = surveyProgram(files, chosen, flags, { movesAll: all, movesUnclear: unclear });
    const { analysis } = round;
    const work = round.packages.flatMap((own) => {
      const planFor = (changed: readonly CodeFile[]): PackagePlan =>
        plans.get(own.home) ?? planPackage(own.home, changed, own.files, flags);
      return workIn(own, analysis.base, planFor, writers.has(own.home)) ?? [];
    });
    if (!left || mode === "write") left = leftIn(round, work, mode === "check");
    const changing = work.filter(({ surveys }) => surveys.length > 0);
    done.push(...changing.flatMap(({ surveys }) => surveys));
    if (mode === "check" || changing.length === 0) break;

    const texts = new Map<string, string>();
    for (const own of changing) {
      plans.set(own.home, own.plan);
      const writer =
        writers.get(own.home) ?? (await PackageWriter.open(own.home, own.plan, flags, into));
      writers.set(own.home, writer);
      for (const survey of own.surveys)
        texts.set(survey.file.absolute, await writer.rewrite(survey, analysis, own.hookups));
    }
    for (const [absolute, text] of texts) written.edited.set(absolute, { text });
    files = files.map((file) => reparsed(file, texts.get(file.absolute)));
  }
  await finish([...writers.values()], written);

  const { libraries } = round.analysis.base;
  const colorLibraries = [...new Set(done.flatMap((survey) => survey.colorLibraries))];
  return {
    ...written,
    rewritten: [...written.edited.keys()].filter((path) => chosen.has(path)),
    files: chosen.size - unreadable.length,
    moved: done.flatMap((survey) =>
      survey.moves.map((move) => placeOfMove(survey, move, REASONS.hardCoded)),
    ),
    painted: done.reduce((sum, { paintings }) => sum + paintings.length, 0),
    left: [...unreadable, ...left],
    remaining: round.packages
      .flatMap(({ surveys }) => surveys)
      .reduce((sum, own) => sum + own.remaining, 0),
    early: done.flatMap(({ file, moves }) => moves.filter(isEarly).map(() => shown(file.absolute))),
    colorLibraries,
    libraryNotes: all
      ? [...new Set([...libraries].flatMap((name) => libraryNamed(name)?.note ?? []))]
      : [],
    oldEngines: [...writers.keys()].flatMap((home) => {
      const range = tooOldEngines(home);
      return range === undefined ? [] : { file: shown(join(home, "package.json")), range };
    }),
  };
}

function reparsed(file: CodeFile, text: string | undefined): CodeFile {
  const parsed = text === undefined ? file : parseCode(file.absolute, text);
  if ("reason" in parsed)
    throw new Error(`extract would break ${parsed.place}, since ${parsed.reason}`);
  return parsed;
}
