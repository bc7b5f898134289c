import { existsSync } from "node:fs";
import { join, resolve } from "node:path";
import { COMMANDER_MODULE, COMMANDER_WORDS } from "../../codegen/commander-words.js";
import { importSuffix, runtimeName, writesCommonJs } from "../../codegen/runtime-files.js";
import { Target } from "../../migrate/target.js";
import { outputFormatOf } from "../../project/app-tools.js";
import { configWith } from "../../project/config-edit.js";
import type { Config } from "../../project/config.js";
import { readIfPresent, shown, writeAll } from "../../project/files.js";
import { ignoringGenerated } from "../../project/ignore-file.js";
import { hasRuntime } from "../../project/output-folder.js";
import { loadSettings, type Settings } from "../../project/settings.js";
import { say } from "../output.js";
import { alreadyStarted, alreadyThere, commanderCall, welcome, written } from "../text/ui.gen.js";

const STARTER = `Your program's text. Everything above the # line is a comment.
#
@welcome
@# A line like this one is a note for translators.
[~success]Welcome, **$\${name}**![/] Edit _ui.cticf_ to change this line.

@copied plural(count)
@[0] Nothing to copy.
@[one] Copied one file.
@[other] Copied $\${count} files.

@failure box(round error) titled stderr
Error
$\${reason}
`;

const manifestHas = (pattern: RegExp): boolean =>
  pattern.test(readIfPresent("package.json")?.toString() ?? "");

/** The settings under which this project's own tools take the output. A project that has some keeps its place. */
function fittingSettings({ out }: Settings, paths: Config["paths"]): Config {
  if (hasRuntime(out, "ts") || hasRuntime(out, "js")) return { paths, lenient: true };
  const runsTypeScript =
    ["tsconfig.json", "deno.json", "deno.jsonc"].some(existsSync) ||
    manifestHas(/"(typescript|tsx)"\s*:/);
  return {
    paths,
    out: "src",
    js: !runsTypeScript || undefined,
    lenient: true,
    plainTerminals: true,
  };
}

function ignoreFile(): [path: string, text: string] | undefined {
  const text = ignoringGenerated(readIfPresent(".prettierignore")?.toString() ?? "");
  return text === undefined ? undefined : [resolve(".prettierignore"), text];
}

async function addCommanderWords(folder: string | undefined): Promise<void> {
  const settings = loadSettings({ paths: folder === undefined ? undefined : [folder] });
  const target = new Target(settings, COMMANDER_MODULE);
  const path = target.pathOf(settings.checking.sourceLocale);
  if (!target.unit) writeAll(new Map([[path, COMMANDER_WORDS]]));
  say((target.unit ? alreadyThere : written)({ file: shown(path) }));
  const format = await outputFormatOf(settings);
  const module = `./${runtimeName("commander")}${importSuffix(format)}`;
  say(commanderCall({ module, requires: writesCommonJs(format) }));
}

export async function initCommand(folder: string | undefined, commander: boolean): Promise<void> {
  await start(folder);
  if (commander) await addCommanderWords(folder);
}

async function start(folder: string | undefined): Promise<void> {
  const paths = folder === undefined ? undefined : [folder];
  const before = loadSettings({ paths });
  const root = before.paths[0]!;
  const path = join(root, "ui.cticf");
  const existing = [path, join(root, "ui.en.cticf"), join(root, "en", "ui.cticf")].find((known) =>
    existsSync(known),
  );
  if (existing) return say(alreadyStarted({ file: shown(existing) }));

  const setUp = [configWith(fittingSettings(before, paths)), ignoreFile()].filter(
    (file) => file !== undefined,
  );
  writeAll(new Map([[path, STARTER], ...setUp]));
  for (const [file] of setUp) say(written({ file: shown(file) }));
  const settings = loadSettings({ paths });
  const format = await outputFormatOf(settings);
  say(
    welcome({
      file: shown(path),
      command: loadSettings({}).paths.includes(root) ? "npx cticfc" : `npx cticfc ${folder}`,
      folder: `${shown(settings.out)}/`,
      module: `./ui.gen${importSuffix(format)}`,
      requires: writesCommonJs(format),
      jest: !format.js && format.importExtension === "js" && manifestHas(/"(ts-)?jest"\s*:/),
    }),
  );
}
