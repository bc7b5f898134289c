// One look at the whole program: what would move in each package, and what would stay.
import type { Config } from "../../project/config.js";
import { manifestIn } from "../../project/manifest.js";
import { loadSettings, readConfig } from "../../project/settings.js";
import { CodeBase } from "../code/code-base.js";
import type { CodeFile } from "../code/source-files.js";
import { Contents } from "./find/contents.js";
import { Outputs } from "./find/outputs.js";
import { workspaceEntries } from "./find/scope.js";
import { Survey, type Analysis } from "./find/survey.js";
import { Judge } from "./find/verdict.js";
import { hookupsIn, type Hookup } from "./plan/hookups.js";
import { namesOf, packageOf } from "./plan/manifest.js";
import { Types } from "./read/types.js";
import { styleNamesOf } from "./write/package-writer.js";

export interface SurveyedPackage {
  readonly home: string;
  /** All of its files, of which only the chosen ones have a survey. */
  readonly files: readonly CodeFile[];
  readonly surveys: readonly Survey[];
  readonly hookups: readonly Hookup[];
}

export interface Round {
  readonly analysis: Analysis;
  readonly packages: readonly SurveyedPackage[];
}

/** Every file is read, since any may compare a text. Only the `chosen` ones change. */
export function surveyProgram(
  files: readonly CodeFile[],
  chosen: ReadonlySet<string>,
  flags: Config,
  reach: Pick<Analysis, "movesAll" | "movesUnclear">,
): Round {
  const byHome = new Map<string, CodeFile[]>();
  for (const file of files) {
    const home = packageOf(file.absolute);
    if (!byHome.get(home)?.push(file)) byHome.set(home, [file]);
  }
  const homes = [...byHome.keys()];
  const base = new CodeBase(files, workspaceEntries(files.map(({ absolute }) => absolute)));
  const outputs = new Outputs(
    base,
    [".", ...homes].flatMap((home) => readConfig(home).outputs ?? []),
  );
  const analysis: Analysis = {
    ...reach,
    base,
    outputs,
    judge: new Judge(base, outputs, namesOf(homes.map(manifestIn))),
    contents: new Contents(base, outputs),
    types: new Types(base),
  };
  const isChosen = ({ absolute }: CodeFile): boolean => chosen.has(absolute);
  const packages = [...byHome]
    .filter(([, own]) => own.some(isChosen))
    .map(([home, own]) => {
      const styles = styleNamesOf(loadSettings(flags, home).checking.theme);
      return {
        home,
        files: own,
        surveys: own.filter(isChosen).map((file) => new Survey(file, analysis, styles)),
        hookups: reach.movesAll ? hookupsIn(own, base).filter(({ file }) => isChosen(file)) : [],
      };
    });
  return { analysis, packages };
}
