// Which files of a package change, given what its output can serve.
import type { CodeBase } from "../../code/code-base.js";
import type { CodeFile } from "../../code/source-files.js";
import { levelSettingsIn } from "../find/color-leftovers.js";
import type { Survey } from "../find/survey.js";
import type { SurveyedPackage } from "../round.js";
import type { Hookup } from "./hookups.js";
import type { PackagePlan } from "./packages.js";

export interface Work {
  readonly home: string;
  readonly plan: PackagePlan;
  readonly surveys: readonly Survey[];
  readonly hookups: readonly Hookup[];
  /** The files that could not load the output, each with the reason. */
  readonly refused: readonly (readonly [Survey, reason: string])[];
}

/** `hasStrings` says that an earlier round has given the package some. */
export function workIn(
  { home, surveys, hookups }: SurveyedPackage,
  base: CodeBase,
  planFor: (changed: readonly CodeFile[]) => PackagePlan,
  hasStrings: boolean,
): Work | undefined {
  const hookupsOf = ({ file }: Survey): Hookup[] => hookups.filter((own) => own.file === file);
  const changed = surveys.filter(
    (survey) => survey.moves.length + survey.paintings.length + hookupsOf(survey).length > 0,
  );
  if (changed.length === 0) return undefined;
  const setsLevel = ({ file }: Survey): boolean =>
    !file.text.includes("setColorLevel") && levelSettingsIn(file, base).length > 0;
  const touched = surveys.filter((survey) => changed.includes(survey) || setsLevel(survey));
  const plan = planFor(touched.map(({ file }) => file));
  const served = touched.filter(({ file }) => !plan.refusalOf(file));
  // A runtime is not worth its lines to a package that only paints.
  const getsStrings = served.some(
    (survey) =>
      survey.moves.length > 0 || hookupsOf(survey).some(({ library }) => library === "commander"),
  );
  const changes =
    (getsStrings || hasStrings || plan.hasRuntime) &&
    served.some((survey) => changed.includes(survey));
  return {
    home,
    plan,
    surveys: changes ? served : [],
    hookups: changes ? served.flatMap(hookupsOf) : [],
    refused: touched.flatMap((survey) => {
      const reason = plan.refusalOf(survey.file);
      return reason ? [[survey, reason] as const] : [];
    }),
  };
}
