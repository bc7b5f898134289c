import { existsSync } from "node:fs";
import { Command, Option } from "commander";
import manifest from "../../package.json" with { type: "json" };
import { UsageError } from "../diagnostics/errors.js";
import { nearest } from "../diagnostics/suggest.js";
import type { Config } from "../project/config.js";
import { eachPackage } from "../project/packages.js";
import { expanded } from "../project/patterns.js";
import { DRAWINGS } from "../template/drawing.js";
import type { AdoptFlags } from "./commands/adopt.js";
import type { ExportFlags } from "./commands/export.js";
import type { ExtractFlags } from "./commands/extract.js";
import type { PreviewFlags } from "./commands/preview.js";
import type { PrintFlags } from "./commands/print.js";
import type { TranslateFlags } from "./commands/translate.js";
import { formatHelp } from "./help.js";
import { write } from "./output.js";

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

/** For commands whose arguments are not resource paths. */
function withFolderOption(command: Command): Command {
  return command.option("-d, --dir <path>", "the resource folder (default: resources/)");
}

const withDir = <Flags extends { dir?: string }>(flags: Flags): Flags & Config => ({
  ...flags,
  paths: flags.dir === undefined ? undefined : [flags.dir],
});

const columnsOption = (): Option =>
  new Option("--columns <number>", "the width to lay out for (default: the terminal's)");
const themeOption = (): Option => new Option("--theme <name>", "a theme from the config");
const drawingOption = (): Option =>
  new Option("--drawing <name>", "how to draw frames and symbols (default: detect)").choices(
    DRAWINGS,
  );
const levelOption = (): Option =>
  new Option("--color-level <level>", "0 none, 1 sixteen, 2 256, 3 RGB (default: detect)").choices([
    "0",
    "1",
    "2",
    "3",
  ]);

/** Each command but the compiler is loaded when it runs. */
export function createProgram(): Command {
  const program = new Command("cticfc")
    .description("Compiles .cticf files into typed modules of pre-rendered terminal text.")
    .version(manifest.version)
    .enablePositionalOptions()
    .helpCommand(true)
    .exitOverride()
    .configureHelp({ formatHelp })
    .configureOutput({
      writeOut: (text) => write("stdout", text),
      writeErr: (text) => write("stderr", text),
      getOutHasColors: () => true,
    })
    .argument("[paths...]", "folders or files to compile (default: resources/)")
    .option("-w, --watch", "compile again on each save")
    .option("-o, --out <dir>", "where to write (default: src/ if it exists, else .)")
    .option("--check", "write nothing; fail on errors or outdated output")
    .option("--strict", "warnings fail too")
    .option("--lenient", "a faulty translated string is a warning, and falls back")
    .option("--js", "write .gen.js with .gen.d.ts")
    .addOption(
      new Option("--module <kind>", "the module system (default: from package.json)").choices([
        "esm",
        "cjs",
      ]),
    )
    .option("--split", "write each translation to a file that is loaded on demand")
    .option("--shared", "share locale, colour level and theme with other packages")
    .addOption(
      new Option("--exports <style>", "object gives one default export, for large modules").choices(
        ["named", "object"],
      ),
    )
    .option("--no-cache", "neither read nor keep results in node_modules/.cache/cticfc")
    .option("--prettier", "format the output with your Prettier config")
    .option("--json", "print the result as JSON")
    .option("--locales <tags>", "ship only these translations, as in de,ja", list)
    .option("--pseudo", "add the pseudo-locale en-XA")
    .addOption(
      new Option(
        "--import-extension <ext>",
        "how modules import the runtime (default: from tsconfig)",
      ).choices(["js", "ts", "none"]),
    );
  withReadingOptions(program).action((paths: string[], flags: Config) => {
    const [first] = paths;
    const meant =
      first &&
      !existsSync(expanded([first])[0]!) &&
      nearest(
        first,
        program.commands.map((command) => command.name()),
      );
    if (meant)
      throw new UsageError(
        `${first} is neither a path nor a command here. Did you mean "cticfc ${meant}"?`,
      );
    // commander turns the cache on where --no-cache is not given, which must not override the config.
    const cache = flags.cache && undefined;
    return import("./commands/compile.js").then(({ compileCommand }) =>
      compileCommand({ ...flags, cache, paths }),
    );
  });

  const add = (usage: string, description: string): Command =>
    withReadingOptions(program.command(usage).description(description));

  program
    .command("init [folder]")
    .description("write a starter resources/ui.cticf")
    .option("--commander", "also write commander's own words, so that they can be translated")
    .action(async (folder: string | undefined, flags: { commander?: boolean }) =>
      (await import("./commands/init.js")).initCommand(folder, !!flags.commander),
    );

  add("print [markup] [values...]", "print styled text from a shell script")
    .option("-f, --file <path>", "print a string of this file, by name or index")
    .option("-l, --locale <tag>", "the language to print in (default: detect)")
    .option("-n, --no-newline", "leave out the last line feed")
    .option("--palette", "show the colours and styles")
    .addOption(levelOption())
    .addOption(columnsOption())
    .addOption(themeOption())
    .addOption(drawingOption())
    .action(async (markup: string | undefined, values: string[], flags: PrintFlags) =>
      (await import("./commands/print.js")).printCommand(markup, values, flags),
    );

  withFolderOption(add("preview [names...]", "show strings as the terminal will"))
    .option("-l, --locale <tags>", "show these languages (default: the source)", list)
    .option("--pseudo", "show accented text that is 40% longer")
    .addOption(levelOption())
    .addOption(columnsOption())
    .addOption(themeOption())
    .addOption(drawingOption())
    .option("-w, --watch", "show again on each save")
    .option("--html <file>", "write one page with every language side by side")
    .option("--serve", "serve that page on this computer, and follow each save")
    .option("--port <number>", "the port for --serve (default: any free one)")
    .action(async (names: string[], flags: PreviewFlags) =>
      (await import("./commands/preview.js")).previewCommand(names, withDir(flags)),
    );

  add("translate <tag> [paths...]", "translate in a browser, and see each screen as you type")
    .option("--html <file>", "write the page as one file, to send to a translator")
    .option("--port <number>", "the port to serve it on (default: a free one)")
    .action(async (tag: string, paths: string[], flags: TranslateFlags) =>
      (await import("./commands/translate.js")).translateCommand(tag, { ...flags, paths }),
    );

  add("status [paths...]", "show how far each translation is")
    .option("--json", "print the figures as JSON")
    .option("--strict", "fail unless everything is translated")
    .action(async (paths: string[], flags: Config) =>
      eachPackage({ ...flags, paths }).forEach(
        (await import("./commands/status.js")).statusCommand,
      ),
    );

  add("add-locale <tag> [paths...]", "write a translation that is ready to fill in").action(
    async (tag: string, paths: string[], flags: Config) =>
      eachPackage({ ...flags, paths }).forEach(
        (await import("./commands/add-locale.js")).addLocaleCommand.bind(undefined, tag),
      ),
  );

  add("sync [paths...]", "add new strings to the translations, and mark changed ones").action(
    async (paths: string[], flags: Config) =>
      eachPackage({ ...flags, paths }).forEach((await import("./commands/sync.js")).syncCommand),
  );

  add("export [paths...]", "write PO files for Poedit, Weblate or Crowdin")
    .option("-l, --locale <tags>", "these languages (default: all, and a template)", list)
    .option("-o, --out <dir>", "where to write", "po")
    .option("--no-line-numbers", "name only the source file, so that diffs stay small")
    .option("--force", "replace PO files that hold work not yet imported")
    .action(async (paths: string[], flags: ExportFlags) =>
      (await import("./commands/export.js")).exportCommand({ ...flags, paths }),
    );

  withFolderOption(add("import <files...>", "bring translations back from PO files"))
    .option("-l, --locale <tag>", "their language (default: what each file says)")
    .option("--force", "take each text, also where the translation has changed meanwhile")
    .action(async (files: string[], flags: Config & { locale?: string; dir?: string }) =>
      (await import("./commands/import.js")).importCommand(expanded(files), withDir(flags)),
    );

  const intoOption = (): Option =>
    new Option("--into <module>", "the resource file to add to").default("ui");
  withFolderOption(add("extract [paths...]", "move text out of your code into resource files"))
    .option("--all", "move every sentence that users see, and not only styled ones")
    .option("--unclear", "also move the prose in these paths whose use cannot be followed")
    .option("--check", "write nothing; fail if any text would move")
    .option("--strict", "with --check, also fail while any text is listed as left")
    .option("--write", "apply the changes, in place of showing them")
    .addOption(intoOption())
    .option("-o, --out <dir>", "where the generated modules are")
    .option("--js", "generate JavaScript (default: if your code is)")
    .action(async (paths: string[], flags: ExtractFlags) =>
      (await import("./commands/extract.js")).extractCommand(expanded(paths), withDir(flags)),
    );

  withFolderOption(
    add("adopt <files...>", "turn PO, y18n, i18next or ICU catalogues into resource files"),
  )
    .option("--map <file>", "write each old key with its export name, as JSON")
    .addOption(intoOption())
    .addOption(
      new Option("--from <kind>", "the kind of JSON (default: detect)").choices([
        "y18n",
        "i18next",
        "icu",
      ]),
    )
    .option("-l, --locale <tag>", "the language of files whose names give none")
    .option("--strict", "fail if anything is left out or has no equal")
    .action(async (files: string[], flags: AdoptFlags) =>
      (await import("./commands/adopt.js")).adoptCommand(expanded(files), withDir(flags)),
    );

  withFolderOption(add("unused [paths...]", "list the strings that no code uses"))
    .option("-o, --out <dir>", "where the generated modules are")
    .option("--strict", "fail if there are any")
    .action(async (paths: string[], flags: Config & { dir?: string }) =>
      (await import("./commands/unused.js")).unusedCommand(expanded(paths), withDir(flags)),
    );

  program
    .command("lsp")
    .description("serve an editor as its language server")
    .option("--stdio", "speak over standard input and output (the default)")
    .addOption(new Option("--clientProcessId <id>").hideHelp())
    .action(async () => (await import("../language-server/server.js")).serve());

  // The runtime reads these from the arguments itself.
  for (const command of [program, ...program.commands]) {
    command.addOption(new Option("--color <when>").choices(["always", "never", "auto"]).hideHelp());
    command.addOption(new Option("--no-color").hideHelp());
  }
  return program;
}
