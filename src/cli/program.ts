import { existsSync } from "node:fs";
import { Command, Option } from "commander";
import manifest from "../../package.json" with { type: "json" };
import { UsageError } from "../diagnostics/errors.js";
import { nearest } from "../diagnostics/suggest.js";
import type { Config } from "../project/settings.js";
import { compileCommand } from "./compile.js";
import { write } from "./output.js";

const examples = (...lines: string[]): string =>
  `\nExamples:\n${lines.map((line) => `  ${line}`).join("\n")}`;
const list = (value: string, earlier: string[] = []): string[] => [
  ...earlier,
  ...value
    .split(",")
    .map((item) => item.trim())
    .filter(Boolean),
];

function withReadingOptions(command: Command): Command {
  return command
    .option("--classic", "read directives, $$, $§ and the header only")
    .option("--encoding <name>", "the encoding of files that are not Unicode")
    .option("--source-locale <tag>", "the language of the source files (default: en)");
}

/** Each command but the compiler is loaded when it runs. */
export function createProgram(): Command {
  const program = new Command("cticfc")
    .description("Compiles .cticf files into typed modules of pre-rendered terminal text.")
    .version(manifest.version)
    .enablePositionalOptions()
    .helpCommand(true)
    .exitOverride()
    .configureOutput({
      writeOut: (text) => write("stdout", text),
      writeErr: (text) => write("stderr", text),
    })
    .argument("[paths...]", "folders or files to compile (default: resources/)")
    .option("-w, --watch", "compile again on each save")
    .option("-o, --out <dir>", "where to write (default: src/ if it exists, else .)")
    .option("--check", "write nothing; fail on errors or outdated output")
    .option("--strict", "warnings fail too")
    .option("--js", "write .gen.js with .gen.d.ts")
    .option("--prettier", "format the output with your Prettier config")
    .option("--json", "print the result as JSON")
    .option("--locales <tags>", "ship only these translations, as in de,ja", list)
    .option("--pseudo", "add the pseudo-locale en-XA")
    .addOption(
      new Option(
        "--import-extension <ext>",
        "how modules import the runtime (default: from tsconfig)",
      ).choices(["js", "ts", "none"]),
    )
    .addHelpText(
      "after",
      examples(
        "cticfc init                    write a starter file",
        "cticfc resources/ --watch      compile on each save",
        "cticfc --check --strict        in CI: fail on stale output or warnings",
        "cticfc add-locale de           start a German translation",
        "cticfc preview --serve         see every string in a browser",
        "cticfc print '**Done:** $$' 3  styled text in a shell script",
      ),
    );
  withReadingOptions(program).action((paths: string[], flags: Config) => {
    const [first] = paths;
    const meant =
      first &&
      !existsSync(first) &&
      nearest(
        first,
        program.commands.map((command) => command.name()),
      );
    if (meant)
      throw new UsageError(
        `${first} is neither a path nor a command here. Did you mean "cticfc ${meant}"?`,
      );
    return compileCommand({ ...flags, paths });
  });

  program
    .command("init [folder]")
    .description("write a starter resources/ui.cticf")
    .action(async (folder?: string) => (await import("./init.js")).initCommand(folder));

  return program;
}
