import type { Message } from "../../catalog/model.js";
import { labelOf } from "../../catalog/queries/messages.js";
import { isBlank } from "../../grammar/parse-file.js";
import { noteLines } from "../../grammar/written.js";
import { getColorLevel, withOptions } from "../../runtime/core.js";
import { samplesOf } from "../../translate/preview/samples.js";
import { stateOf, type LoadedModule } from "../../translate/status.js";
import * as ui from "../text/ui.gen.js";

function messageLines(loaded: LoadedModule, message: Message, locale: string): string[] {
  const { module } = loaded;
  const isSource = locale === module.source.locale;
  const state = message.faulty
    ? "faulty"
    : isSource
      ? "translated"
      : stateOf(loaded, message, locale);
  const remark = [isSource ? "" : locale, state === "translated" ? "" : state]
    .filter(Boolean)
    .join(", ");
  const lines = [ui.previewName({ name: labelOf(message), remark: remark && ` ${remark}` })];
  for (const note of noteLines(message.entry, "note"))
    lines.push(ui.previewLabel({ label: `# ${note}` }));
  if (state === "faulty") return lines;

  // A directive that is left on would colour the rest of the preview.
  const reset = getColorLevel() > 0 ? "\x1b[0m" : "";
  const samples = withOptions({ locale, stream: process.stdout }, () =>
    samplesOf(module, message, locale),
  );
  for (const { label, text } of samples) {
    if (label) lines.push(ui.previewLabel({ label: `[${label}]` }));
    lines.push(text + reset);
  }
  return lines;
}

/** The strings with sample values. They are not indented, so that they wrap as they will in the app. */
export function terminalPreview(
  byLocale: readonly (readonly [locale: string, modules: readonly LoadedModule[]])[],
  shows: (message: Message) => boolean,
): string {
  const modules = byLocale[0]![1];
  const blocks = modules.flatMap(({ module }, file) => {
    const strings = module.messages.flatMap((message, index) =>
      isBlank(message.entry) || !shows(message)
        ? []
        : byLocale.map(([locale, own]) =>
            messageLines(own[file]!, own[file]!.module.messages[index]!, locale).join("\n"),
          ),
    );
    return strings.length > 0 && modules.length > 1
      ? [ui.previewFile({ file: module.source.file.path }), ...strings]
      : strings;
  });
  return blocks.join("\n\n");
}
