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
  /** Whether its linter refuses `"" + value`. */
  readonly forbidsCoercion: boolean;
  /** Whether it wants the keys of an object in order. */
  readonly sortsKeys: boolean;
}

export function quoted(text: string, { quote }: CodeStyle): string {
  const escaped = JSON.stringify(text).slice(1, -1).replaceAll('\\"', '"');
  const mark = text.includes(quote) ? (quote === "'" ? '"' : "'") : quote;
  return mark + escaped.replaceAll(mark, `\\${mark}`) + mark;
}

const count = (text: string, pattern: RegExp): number => text.match(pattern)?.length ?? 0;

const LINT_CONFIGS = [
  ".oxlintrc.json",
  ".eslintrc.json",
  ".eslintrc.js",
  "eslint.config.js",
  "eslint.config.mjs",
];

/** oxlint's pedantic rules hold this limit without naming it. */
const limitsImports = (config: string): boolean =>
  /max-dependencies|"pedantic":\s*"(?:warn|error)/.test(config) && config.includes("import");

/** By the file itself, or where that does not tell, by the others. */
export function codeStyleOf(file: CodeFile, others: readonly CodeFile[]): CodeStyle {
  const prefers = (own: RegExp, usual: RegExp): boolean => {
    const leadIn = ({ text }: CodeFile): number => count(text, own) - count(text, usual);
    return (leadIn(file) || others.slice(0, 50).reduce((sum, other) => sum + leadIn(other), 0)) > 0;
  };
  const lintConfig = LINT_CONFIGS.map((name) => readIfPresent(name) ?? "").join();
  const manifest = readIfPresent("package.json") ?? "";
  return {
    quote: prefers(/(?:from |[(=,] ?)'[^'\n]*'/g, /(?:from |[(=,] ?)"[^"\n]*"/g) ? "'" : '"',
    semicolon: prefers(/^(?:import|const|let) .*['")\w]\r?$/gm, /;\r?$/gm) ? "" : ";",
    padding: prefers(/(?<!\$)\{\w+[:,}] /g, /\{ \w+[:, ]/g) ? "" : " ",
    indent: /^[ \t]+(?=[^\s*])/m.exec(file.text)?.[0] ?? "  ",
    mostImports: limitsImports(lintConfig) ? 10 : Infinity,
    forbidsCoercion: /no-implicit-coercion|"(eslint-config-)?(xo|oclif)"/.test(
      lintConfig + manifest,
    ),
    sortsKeys: /sort-keys|perfectionist|eslint-config-oclif/.test(lintConfig),
    groupsImports: prefers(
      /from ['"][^.].*\n\r?\nimport .*['"]\./g,
      /from ['"][^.].*\nimport .*['"]\./g,
    ),
  };
}
