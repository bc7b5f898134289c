import { existsSync } from "node:fs";
import { resolve } from "node:path";
import { EXTENSION } from "../../catalog/grouping.js";
import { localeShownTo } from "../../catalog/locales/fallbacks.js";
import { PSEUDO_LOCALE } from "../../catalog/locales/tags.js";
import type { Message } from "../../catalog/model.js";
import { requireLocale } from "../../catalog/options.js";
import { labelOf } from "../../catalog/queries/messages.js";
import { isCalled } from "../../catalog/queries/names.js";
import { isError, type Diagnostic } from "../../diagnostics/diagnostic.js";
import { UsageError } from "../../diagnostics/errors.js";
import { didYouMean } from "../../diagnostics/suggest.js";
import type { Config } from "../../project/config.js";
import { shown } from "../../project/files.js";
import type { Unit } from "../../project/load.js";
import type { Settings } from "../../project/settings.js";
import { localeKey, type ColorLevel } from "../../runtime/core.js";
import { clearScreen } from "../../terminal/cursor.js";
import { PREVIEW_TITLE, PreviewPage } from "../../translate/preview/page.js";
import { within } from "../../translate/problems.js";
import { translationIn } from "../../translate/status.js";
import {
  localesOf,
  problemsOf,
  loadedModules,
  LocaleLoader,
  translatorSettings,
} from "../locale-loader.js";
import { EXIT, say, showDiagnostics } from "../output.js";
import { applyColorLevel, applyScreen, type ColorFlags } from "../printing/display-flags.js";
import { terminalPreview } from "../printing/preview.js";
import * as ui from "../text/ui.gen.js";
import { watchProject } from "../watching.js";
import { portOf } from "../web/loopback-server.js";
import { assetsOf, writePage } from "../web/pages.js";
import { PreviewServer } from "../web/preview-server.js";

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
    translatorSettings({ ...flags, pseudo, paths: paths.length > 0 ? paths : flags.paths });
  const server = flags.serve ? new PreviewServer() : undefined;

  const show = (unitsIn: (locale?: string) => readonly Unit[], settings: Settings): void => {
    const { sourceLocale, theme } = settings.checking;
    applyScreen(flags, theme);
    const sources = unitsIn();
    const present = localesOf(sources);
    const shows = selection(sources, names);
    const nearest = asked.map((locale) => nearestOf(locale, sourceLocale, present));
    const chosen = [...new Set([...nearest, ...(pseudo ? [PSEUDO_LOCALE] : [])])];
    const isPage = flags.html !== undefined || server !== undefined;
    const translations = [
      ...new Set([...(isPage && asked.length === 0 ? present : []), ...chosen]),
    ];
    const colorLevel = Number(flags.colorLevel ?? 3) as ColorLevel;
    const page = new PreviewPage({
      shows,
      colorLevel,
      columns: Number(flags.columns ?? 80),
      theme: flags.theme,
      drawing: flags.drawing,
    });

    const problems: Diagnostic[] = [];
    for (const locale of [undefined, ...translations.filter((tag) => tag !== sourceLocale)]) {
      const units = unitsIn(locale);
      const own = units.flatMap((unit) => visibleProblems(unit, locale, names));
      problems.push(
        ...own.filter((problem) => !locale || chosen.includes(locale) || isError(problem)),
      );
      if (isPage) page.add(loadedModules(units), locale ?? sourceLocale, own);
    }
    server?.publish((version) => page.html(assetsOf("preview"), version));
    if (flags.html) writePage(resolve(flags.html), page.html(assetsOf("preview")), PREVIEW_TITLE);
    if (server) return;
    if (!isPage) {
      if (flags.watch) clearScreen();
      const locales = chosen.length > 0 ? chosen : [sourceLocale];
      say(
        terminalPreview(
          locales.map((locale) => [locale, loadedModules(unitsIn(locale))]),
          shows,
        ),
      );
    }
    showDiagnostics(problems);
    if (!flags.watch && problems.some(isError)) process.exitCode = EXIT.faults;
  };

  const settings = settingsOf();
  const loader = new LocaleLoader(settings);
  if (!server && !flags.watch) return show((locale) => loader.units(locale), settings);
  await server?.listen(portOf(flags.port ?? "0"));
  try {
    const announce = (): void =>
      say(
        server
          ? ui.serving({ address: server.address })
          : ui.watching({ paths: settings.paths.map(shown) }),
      );
    await watchProject(settingsOf, (change) => show(() => change.units, change.settings), announce);
  } finally {
    server?.close();
  }
}

/** One file's errors, and its warnings about the strings that are shown. */
function visibleProblems(
  unit: Unit,
  locale: string | undefined,
  names: readonly string[],
): Diagnostic[] {
  const { module } = unit;
  const file =
    module && (locale === undefined ? module.source : translationIn(module, locale))?.file;
  const places = (file && names.length > 0 ? module.messages : []).flatMap((message) => {
    const entry = locale === undefined ? message.entry : message.translations.get(locale)?.entry;
    return entry && names.some((name) => isCalled(message, name)) ? [within(file!, entry)] : [];
  });
  return problemsOf(unit, locale).filter(
    (problem) => isError(problem) || names.length === 0 || places.some((holds) => holds(problem)),
  );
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
