import { headOf } from "../../catalog/analysis/variants.js";
import { labelOf } from "../../catalog/queries/messages.js";
import { COMMANDER_MODULE } from "../../codegen/commander-words.js";
import { findCode } from "../../migrate/code/source-files.js";
import { findUnused, readFacts } from "../../migrate/unused/unused.js";
import type { Config } from "../../project/config.js";
import { LocaleLoader, translatorSettings } from "../locale-loader.js";
import { complain, EXIT, say } from "../output.js";
import * as ui from "../text/ui.gen.js";

export function unusedCommand(paths: readonly string[], flags: Config): void {
  const settings = translatorSettings(flags);
  const modules = new LocaleLoader(settings)
    .everySoundUnit()
    .map(({ module }) => module)
    // Generated code shows these.
    .filter(({ name }) => name !== COMMANDER_MODULE);
  const { byFile, unreadable } = readFacts(findCode(paths, true));
  if (unreadable.length > 0) {
    // Such a file may use any string.
    for (const leftover of unreadable)
      complain(() => ui.cannotTell({ ...leftover, module: "any module" }));
    process.exitCode = EXIT.faults;
    return;
  }

  const usages = findUnused(modules, settings.out, byFile);
  const strings = usages.flatMap(({ module: { source }, unused }) =>
    unused.map((message) => ({
      place: `${source.file.path}:${source.file.locate(headOf(message.entry).start).line}`,
      name: labelOf(message),
    })),
  );
  for (const { module, doubt } of usages)
    if (doubt) say(ui.cannotTell({ ...doubt, module: module.name }));
  if (strings.length > 0 || usages.some(({ doubt }) => !doubt))
    say(ui.unused({ strings, count: strings.length }));
  if (flags.strict && strings.length > 0) process.exitCode = EXIT.faults;
}
