import { text as readAll } from "node:stream/consumers";
import { checkMarkup } from "../../catalog/analysis/markup.js";
import { localeShownTo } from "../../catalog/locales/fallbacks.js";
import { parseLocale } from "../../catalog/locales/tags.js";
import type { Message, Module } from "../../catalog/model.js";
import { labelOf } from "../../catalog/queries/messages.js";
import { isCalled } from "../../catalog/queries/names.js";
import { isError, type Diagnostic } from "../../diagnostics/diagnostic.js";
import { CticfError, UsageError } from "../../diagnostics/errors.js";
import { didYouMean } from "../../diagnostics/suggest.js";
import type { Config } from "../../project/config.js";
import { isFolder } from "../../project/files.js";
import { diagnosticsForBuild, Loader, type LoaderOptions } from "../../project/load.js";
import { loadSettings, type Settings } from "../../project/settings.js";
import { setLocale, wantedLocales, withOptions } from "../../runtime/core.js";
import { render } from "../../template/render.js";
import { say, showDiagnostics, write } from "../output.js";
import { applyColorLevel, applyScreen, type ColorFlags } from "../printing/display-flags.js";
import { paletteSections } from "../printing/palette.js";
import { valuesFrom } from "../printing/values.js";

export interface PrintFlags extends Config, ColorFlags {
  readonly file?: string;
  readonly locale?: string;
  readonly newline: boolean;
  readonly palette?: boolean;
}

export async function printCommand(
  subject: string | undefined,
  words: readonly string[],
  flags: PrintFlags,
): Promise<void> {
  applyColorLevel(flags);
  if (flags.file && isFolder(flags.file))
    throw new UsageError(`${flags.file} is a folder. Give --file a .cticf file.`);
  const settings = loadSettings({
    ...flags,
    paths: flags.file === undefined ? undefined : [flags.file],
  });
  applyScreen(flags, settings.checking.theme);
  if (flags.palette) return printPalette(settings);

  if (flags.locale) setLocale(flags.locale);
  const [module, message] = flags.file
    ? stringInFile(subject, settings, flags)
    : await givenMarkup(subject, settings, flags);
  const locale = localeAmong(module.locales);
  const values = valuesFrom(words, message.parameters, module);
  // Whatever a string is meant for, here it goes to standard output.
  const text = withOptions({ stream: process.stdout }, () =>
    render(module, message, locale, values),
  );
  write("stdout", flags.newline ? `${text}\n` : text);
}

/** The source locale comes first. Matching starts Intl, which one locale can do without. */
function localeAmong(locales: readonly [string, ...string[]]): string {
  return (locales.length > 1 && localeShownTo(wantedLocales(), locales)) || locales[0];
}

function printPalette({ checking }: Settings): void {
  const sections = paletteSections(checking.theme).map(([heading, markup]) => {
    const module = checkMarkup(markup, { ...checking, classic: false });
    return `${heading}\n${render(module, module.messages[0]!, checking.sourceLocale, () => "")}`;
  });
  say(sections.join("\n\n"));
}

async function givenMarkup(
  subject: string | undefined,
  { checking }: Settings,
  { locale }: PrintFlags,
): Promise<[Module, Message]> {
  if (subject === undefined && process.stdin.isTTY)
    throw new UsageError("There is nothing to print. Try: cticfc print '**Hello**'");
  const markup =
    subject === undefined || subject === "-"
      ? (await readAll(process.stdin)).replace(/\r?\n$/, "")
      : subject;
  const sourceLocale = parseLocale(locale?.replace(/[.@].*/, "") ?? "") ?? checking.sourceLocale;
  const module = checkMarkup(markup, { ...checking, sourceLocale });
  showDiagnostics(module.diagnostics);
  return [module, module.messages[0]!];
}

function stringInFile(
  subject: string | undefined,
  settings: Settings,
  { file }: PrintFlags,
): [Module, Message] {
  const [group] = new Loader(settings).someGroups();
  const locale = localeAmong([settings.checking.sourceLocale, ...group!.translations.keys()]);
  // Other warnings are the build's business, but a wrong guess at the encoding garbles this very text.
  let guessed: Diagnostic[] = [];
  const loaded = (options: LoaderOptions): Module => {
    const [unit] = new Loader(settings, options).load([locale], [group!]);
    const errors = diagnosticsForBuild(unit!, settings).filter(isError);
    if (!unit!.module || errors.length > 0) throw new CticfError(errors);
    guessed = unit!.diagnostics.filter(({ code }) => code.startsWith("encoding-"));
    return unit!.module;
  };
  if (subject === undefined)
    throw new UsageError(
      `Name the string to print, or give its index. "cticfc preview ${file}" lists them.`,
    );
  const part = loaded({ string: subject });
  showDiagnostics(guessed);
  const message = part.messages.find((candidate) => isCalled(candidate, subject));
  if (message) return [part, message];
  const module = loaded({});
  const cure =
    didYouMean(subject, module.messages.map(labelOf)).trim() ||
    `"cticfc preview ${file}" lists them.`;
  throw new UsageError(`${file} has no string "${subject}". ${cure}`);
}
