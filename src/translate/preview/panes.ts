// What the page shows of one string in one language, as data for its script.
import { headOf } from "../../catalog/analysis/variants.js";
import type { Message } from "../../catalog/model.js";
import { phrasingFor } from "../../catalog/queries/messages.js";
import { printable, type Diagnostic } from "../../diagnostics/diagnostic.js";
import { placeOf } from "../../diagnostics/render.js";
import type { Entry } from "../../grammar/ast.js";
import { oldWordingOf, writtenText } from "../../grammar/written.js";
import { plain, withOptions, type Theme } from "../../runtime/core.js";
import { within } from "../problems.js";
import { stateOf, translationIn, type LoadedModule } from "../status.js";
import { ansiToHtml, escapeHtml } from "./ansi-html.js";
import { STATES, type Choices, type Pane } from "./page-data.js";
import { samplesOf, screenOf } from "./samples.js";

function quotedHtml({ code, excerpt }: Diagnostic, entry: Entry | undefined): string {
  if (code === "translation-stale" && entry)
    return `<pre><del>${escapeHtml(plain(oldWordingOf(entry)))}</del></pre>`;
  if (!excerpt) return " ";
  return `<pre>${escapeHtml(excerpt.before)}<mark>${escapeHtml(excerpt.marked)}</mark>${escapeHtml(excerpt.after)}</pre>`;
}

export function problemHtml(diagnostic: Diagnostic, entry?: Entry): string {
  const { severity, message, help } = diagnostic;
  const quoted = quotedHtml(diagnostic, entry);
  return `<div class="problem ${severity}"><b>${escapeHtml(message)}</b>${quoted}${escapeHtml(help)} <small>${escapeHtml(placeOf(diagnostic))}</small></div>`;
}

function screensOf(
  { module }: LoadedModule,
  message: Message,
  locale: string,
  { widths, themes, drawings }: Choices,
): string | string[] {
  const render = (): string => screenOf(samplesOf(module, message, locale));
  const { usesRoom } = phrasingFor(message, locale);
  const usual = usesRoom ? "" : render();
  const mayVary =
    usesRoom ||
    (themes.length > 1 && usual.includes("<")) ||
    (drawings.length > 1 && (message.parameters.length > 0 || /[^\0-\x7f\p{L}\p{M}]/u.test(usual)));
  if (!mayVary) return usual;
  const at = (columns: number): string[] =>
    themes.flatMap((theme) =>
      drawings.map((drawing) => withOptions({ columns, theme: theme as Theme, drawing }, render)),
    );
  const atAnyWidth = usesRoom ? undefined : at(widths[0]!);
  const screens = widths.flatMap((columns) => atAnyWidth ?? at(columns));
  return screens.every((screen) => screen === screens[0]) ? screens[0]! : screens;
}

/** A module's panes in one locale. It takes from `unplaced` the diagnostics that belong to them. */
export function panesOf(
  loaded: LoadedModule,
  messages: readonly Message[],
  locale: string,
  choices: Choices,
  unplaced: Set<Diagnostic>,
): Pane[] {
  const { module } = loaded;
  const isSource = locale === module.source.locale;
  const file = (isSource ? module.source : translationIn(module, locale))?.file;
  const own = [...unplaced].filter(
    (diagnostic) => file && diagnostic.file === printable(file.path),
  );

  return messages.map((message): Pane => {
    const entry = isSource ? message.entry : message.translations.get(locale)?.entry;
    const state = isSource
      ? message.faulty
        ? "faulty"
        : "translated"
      : stateOf(loaded, message, locale);
    const line = file && entry ? file.locate(headOf(entry).start).line : 0;
    // What cannot be rendered shows as it is written.
    const screen =
      message.faulty || state === "faulty"
        ? ansiToHtml(file && entry ? plain(writtenText(file.text, entry)) : "")
        : state === "missing" && phrasingFor(message, locale) === message.source
          ? 0
          : screensOf(loaded, message, locale, choices);
    const problems = file && entry && own.length > 0 ? own.filter(within(file, entry)) : [];
    for (const problem of problems) unplaced.delete(problem);
    const html = problems.map((problem) => problemHtml(problem, entry)).join("");
    return html
      ? [STATES.indexOf(state), line, screen, html]
      : [STATES.indexOf(state), line, screen];
  });
}
