import { existsSync } from "node:fs";
import { join } from "node:path";
import { detectImportExtension } from "../project/app-tools.js";
import { shown, writeAll } from "../project/files.js";
import { loadSettings } from "../project/settings.js";
import { alreadyStarted, welcome } from "./text/ui.gen.js";
import { say } from "./output.js";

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

export async function initCommand(folder: string | undefined): Promise<void> {
  const { paths, out, js, importExtension } = loadSettings({
    paths: folder === undefined ? undefined : [folder],
  });
  const path = join(paths[0]!, "ui.cticf");
  const file = shown(path);
  const existing = [path, join(paths[0]!, "ui.en.cticf"), join(paths[0]!, "en", "ui.cticf")].find(
    (known) => existsSync(known),
  );
  if (existing) return say(alreadyStarted({ file: shown(existing) }));
  writeAll(new Map([[path, STARTER]]));
  const extension = js ? "js" : (importExtension ?? (await detectImportExtension(out)));
  const command = folder === undefined ? "npx cticfc" : `npx cticfc ${folder}`;
  say(
    welcome({ file, command, module: extension === "none" ? "./ui.gen" : `./ui.gen.${extension}` }),
  );
}
