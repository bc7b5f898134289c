// The places where a library that has words of its own is tied to the program's locale.
import type { CodeBase } from "../../code/code-base.js";
import { callOfMethod, isCall } from "../../code/paths.js";
import type { Binding, CodeFile, Path } from "../../code/source-files.js";
import { ordersIn } from "../find/comments.js";
import { libraryNamed } from "../libraries/index.js";

export interface Hookup {
  readonly library: "commander" | "yargs";
  readonly file: CodeFile;
  /** For commander a name that it exports, and for yargs the expression that gives a parser. */
  readonly path: Path;
}

function commanderIn(file: CodeFile, base: CodeBase): Hookup[] {
  const isCommander = (binding: Binding): boolean => {
    const origin = base.originIn(binding);
    return (
      origin?.kind === "library" &&
      libraryNamed(origin.name)?.name === "commander" &&
      origin.steps.every((step) => /^(Command|program|createCommand)$/.test(`${step}`)) &&
      ordersIn(file)(binding.path) !== "ignore"
    );
  };
  const path = Object.values(file.program.scope.bindings)
    .filter(isCommander)
    .flatMap(({ referencePaths }) => referencePaths)
    .find((use) => use.isIdentifier() && !/^(TS|Export)/.test(use.parent.type));
  return path ? [{ library: "commander", file, path }] : [];
}

function yargsIn(file: CodeFile, base: CodeBase): Hookup[] {
  const parsers: Path[] = [];
  const modules: Path[] = [];
  file.program.traverse({
    "Identifier|CallExpression"(path: Path) {
      const origin = isCall(path) || path.key === "object" ? base.originOf(path) : undefined;
      if (origin?.kind !== "library" || !/^yargs(\/yargs)?$/.test(origin.name)) return;
      const [step, further] = origin.steps;
      // Up to version 17, the module is a parser too.
      if (!step && path.key === "object" && callOfMethod(path.parentPath!)) modules.push(path);
      else if (Array.isArray(step) && !further && isCall(path)) parsers.push(path);
    },
  });
  return [...parsers, ...modules.slice(0, 1)]
    .filter((path) => ordersIn(file)(path) !== "ignore")
    .map((path) => ({ library: "yargs", file, path }));
}

/** What is still to be tied in the files of one package. */
export function hookupsIn(files: readonly CodeFile[], base: CodeBase): Hookup[] {
  const naming = (name: string): CodeFile[] => files.filter(({ text }) => text.includes(name));
  const commanders =
    naming("cticf-commander.gen").length > 0
      ? []
      : naming("commander").flatMap((file) => commanderIn(file, base));
  // One call serves the process, so it goes where the program starts parsing, if that is in sight.
  const parsing = commanders.filter(({ file }) => /\.parse(Async)?\(/.test(file.text));
  const choosesLocale = naming("yargs").some(({ text }) => /\.(locale|detectLocale)\(/.test(text));
  return [
    ...(parsing.length > 0 ? parsing : commanders),
    ...(choosesLocale ? [] : naming("yargs").flatMap((file) => yargsIn(file, base))),
  ];
}
