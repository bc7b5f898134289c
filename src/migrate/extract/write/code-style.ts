// How a project writes its code, so that what is added looks like the rest.
import { readIfPresent } from "../../../project/files.js";
import type { CodeFile } from "../../code/source-files.js";

export interface CodeStyle {
  readonly quote: string;
  readonly semicolon: string;
  /** What stands inside the braces of an object on one line. */
  readonly padding: string;
  /** Whether an empty line parts the imports of packages from those of own files. */
  readonly groupsImports: boolean;
  readonly indent: string;
  /** How many files its linter lets one import. */
  readonly mostImports: number;
}

const count = (text: string, pattern: RegExp): number => text.match(pattern)?.length ?? 0;

/** oxlint's pedantic rules hold this limit without naming it. */
function limitsImports(): boolean {
  const config = [".oxlintrc.json", ".eslintrc.json", "eslint.config.js"]
    .map((name) => readIfPresent(name) ?? "")
    .join();
  return /max-dependencies|"pedantic":\s*"(?:warn|error)/.test(config) && config.includes("import");
}

/** By the file itself, or where that does not tell, by the others. */
export function codeStyleOf(file: CodeFile, others: readonly CodeFile[]): CodeStyle {
  const prefers = (own: RegExp, usual: RegExp): boolean => {
    const leadIn = ({ text }: CodeFile): number => count(text, own) - count(text, usual);
    return (leadIn(file) || others.slice(0, 50).reduce((sum, other) => sum + leadIn(other), 0)) > 0;
  };
  return {
    quote: prefers(/(?:from |[(=,] ?)'[^'\n]*'/g, /(?:from |[(=,] ?)"[^"\n]*"/g) ? "'" : '"',
    semicolon: prefers(/^(?:import|const|let) .*['")\w]\r?$/gm, /;\r?$/gm) ? "" : ";",
    padding: prefers(/(?<!\$)\{\w+[:,}] /g, /\{ \w+[:, ]/g) ? "" : " ",
    indent: /^[ \t]+(?=[^\s*])/m.exec(file.text)?.[0] ?? "  ",
    mostImports: limitsImports() ? 10 : Infinity,
    groupsImports: prefers(
      /from ['"][^.].*\n\r?\nimport .*['"]\./g,
      /from ['"][^.].*\nimport .*['"]\./g,
    ),
  };
}
