import { existsSync } from "node:fs";
import { resolve } from "node:path";
import { EXTENSION } from "../catalog/grouping.js";
import { localeShownTo } from "../catalog/kinship.js";
import { PSEUDO_LOCALE } from "../catalog/locale.js";
import type { Message } from "../catalog/model.js";
import { isCalled } from "../catalog/names.js";
import { requireLocale } from "../catalog/options.js";
import { labelOf } from "../catalog/phrasing.js";
import { diagnose, isError, type Diagnostic } from "../diagnostics/diagnostic.js";
import { CticfError, UsageError } from "../diagnostics/errors.js";
import { didYouMean } from "../diagnostics/suggest.js";
import { readIfPresent, shown, writeAll } from "../project/files.js";
import { Loader, type Unit } from "../project/load.js";
import type { Config, Settings } from "../project/settings.js";
import { localeKey, type ColorLevel } from "../runtime/core.js";
import { clearScreen } from "../terminal/cursor.js";
import { isPreviewPage, previewPage, type PageContents } from "../translate/preview/page.js";
import { within } from "../translate/problems.js";
import { translatedLocales } from "../translate/status.js";
import * as ui from "./text/ui.gen.js";
import { applyColorLevel, type ColorFlags } from "./color.js";
import { EXIT, say, showDiagnostics } from "./output.js";
import { PreviewServer } from "./preview-server.js";
import { terminalPreview } from "./preview-terminal.js";
import { watchProject } from "./watching.js";
import { surveyed, workbenchSettings } from "./workbench.js";

export interface PreviewFlags extends Config, ColorFlags {
  readonly dir?: string;
  readonly locale?: readonly string[];
  readonly html?: string;
  readonly serve?: boolean;
  readonly port?: string;
}

export async function previewCommand(words: readonly string[], flags: PreviewFlags): Promise<void> {
  applyColorLevel(flags);
  // A name holds no slash, so such a word is a path.
  const paths = words.filter((word) => /[\\/]/.test(word) || EXTENSION.test(word));
  const names = words.filter((word) => !paths.includes(word));
  const asked = (flags.locale ?? []).map(requireLocale);
  const pseudo = (flags.pseudo ?? false) || asked.includes(PSEUDO_LOCALE);
  const settingsOf = (): Settings =>
    workbenchSettings({ ...flags, pseudo, paths: paths.length > 0 ? paths : flags.paths });
  const server = flags.serve ? new PreviewServer() : undefined;

  const show = (units: readonly Unit[], settings: Settings): void => {
    const { sourceLocale } = settings.checking;
    const modules = surveyed(units);
    const present = translatedLocales(modules);
    const chosen = [
      ...new Set([
        ...asked.map((locale) => nearestOf(locale, sourceLocale, present)),
        ...(pseudo ? [PSEUDO_LOCALE] : []),
      ]),
    ];
    const contents: PageContents = {
      modules,
      diagnostics: units.flatMap((unit) =>
        visibleProblems(unit, asked.length > 0 ? chosen : present, names),
      ),
      locales: [...new Set([...(asked.length > 0 ? [] : present), ...chosen])].filter(
        (locale) => locale !== sourceLocale,
      ),
      shows: selection(units, names),
      colorLevel: Number(flags.colorLevel ?? 3) as ColorLevel,
    };
    server?.publish((version) => previewPage({ ...contents, version }));
    if (flags.html) writePage(resolve(flags.html), previewPage(contents));
    if (server) return;
    if (!flags.html) {
      if (flags.watch) clearScreen();
      say(terminalPreview(modules, chosen.length > 0 ? chosen : [sourceLocale], contents.shows));
    }
    const problems = units.flatMap((unit) => visibleProblems(unit, chosen, names));
    showDiagnostics(problems);
    if (!flags.watch && problems.some(isError)) process.exitCode = EXIT.faults;
  };

  const settings = settingsOf();
  if (!server && !flags.watch) return show(new Loader(settings).loadSome(), settings);
  await server?.listen(portOf(flags.port));
  try {
    const announce = (): void =>
      say(
        server
          ? ui.serving({ address: server.address })
          : ui.watching({ paths: settings.paths.map(shown) }),
      );
    await watchProject(settingsOf, (change) => show(change.units, change.settings), announce);
  } finally {
    server?.close();
  }
}

/** The errors of the languages that are shown, and their warnings about the strings that are. */
function visibleProblems(
  { group, module, diagnostics }: Unit,
  locales: readonly string[],
  names: readonly string[],
): Diagnostic[] {
  const files = [group.source, ...locales.map((locale) => group.translations.get(locale))];
  const places = (module?.messages ?? [])
    .filter((message) => names.some((name) => isCalled(message, name)))
    .flatMap((message) => [
      within(module!.source.file, message.entry),
      ...module!.translations.flatMap(({ locale, file }) => {
        const entry = message.translations.get(locale)?.entry;
        return entry ? [within(file, entry)] : [];
      }),
    ]);
  const others = new Set(
    [...group.translations.values()]
      .filter((file) => !files.includes(file))
      .map(({ path }) => path),
  );
  const isNamed = (diagnostic: Diagnostic): boolean =>
    names.length === 0 || places.some((holds) => holds(diagnostic));
  return diagnostics.filter((diagnostic) =>
    isError(diagnostic)
      ? locales.length === 0 || !others.has(diagnostic.file)
      : !others.has(diagnostic.file) && isNamed(diagnostic),
  );
}

function portOf(word: string = "0"): number {
  if (/^\d{1,5}$/.test(word) && Number(word) < 65536) return Number(word);
  throw new UsageError(`"${word}" is not a port. Write a number up to 65535.`);
}

/** The locale that an app would show for this one. */
function nearestOf(locale: string, sourceLocale: string, present: readonly string[]): string {
  if (locale === PSEUDO_LOCALE) return locale;
  const nearest = localeShownTo([localeKey(locale)], [sourceLocale, ...present]);
  if (nearest) return nearest;
  throw new UsageError(
    `There is no ${locale} translation yet. Start it with "cticfc add-locale ${locale}".`,
  );
}

function selection(
  units: readonly Unit[],
  names: readonly string[],
): (message: Message) => boolean {
  const messages = units.flatMap(({ module }) => module?.messages ?? []);
  const unknown = names.find((name) => !messages.some((message) => isCalled(message, name)));
  if (unknown === undefined)
    return (message) => names.length === 0 || names.some((name) => isCalled(message, name));
  const cure = existsSync(unknown)
    ? `For the folder, write ${unknown}/.`
    : didYouMean(unknown, messages.map(labelOf)).trim();
  throw new UsageError(
    `There is no string "${unknown}". ${cure || "Leave out the name to see them all."}`,
  );
}

function writePage(path: string, page: string): void {
  const present = readIfPresent(path)?.toString();
  if (present && !isPreviewPage(present))
    throw new CticfError([diagnose("output-foreign", shown(path), {})]);
  if (present !== page) writeAll(new Map([[path, page]]));
  say(ui.written({ file: shown(path) }));
}
