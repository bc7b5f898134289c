import { createHash } from "node:crypto";
import { languageName } from "../../catalog/locale.js";
import type { LocaleFile, Message } from "../../catalog/model.js";
import { labelOf, phrasingFor } from "../../catalog/phrasing.js";
import { headOf } from "../../catalog/variants.js";
import type { Diagnostic } from "../../diagnostics/diagnostic.js";
import { placeOf } from "../../diagnostics/render.js";
import type { Entry } from "../../grammar/ast.js";
import { noteLines, oldWordingOf, writtenText } from "../../grammar/written.js";
import { plain, withOptions, type ColorLevel } from "../../runtime/core.js";
import { widthOf } from "../../runtime/width.js";
import { within } from "../problems.js";
import {
  stateOf,
  statusOf,
  translatable,
  translationIn,
  type LocaleStatus,
  type State,
  type Surveyed,
} from "../status.js";
import { ansiToHtml, escapeHtml } from "./ansi-html.js";
import { PAGE_SCRIPT } from "./page-script.js";
import { PAGE_STYLE } from "./page-style.js";
import { samplesOf, type Sample } from "./samples.js";

export interface PageContents {
  readonly modules: readonly Surveyed[];
  readonly diagnostics: readonly Diagnostic[];
  /** The translations to show beside the source. */
  readonly locales: readonly string[];
  readonly shows: (message: Message) => boolean;
  readonly colorLevel: ColorLevel;
  /** Set where a server tells the page of each new version. */
  readonly version?: string;
}

const STATES: readonly State[] = ["translated", "stale", "faulty", "missing"];
const WIDEST_PANE = 100;

/** Hands each diagnostic to the string that it is about. What is left belongs to no string. */
class Problems {
  readonly #unplaced: Set<Diagnostic>;

  constructor(diagnostics: readonly Diagnostic[]) {
    // The page shows each missing string in its place.
    this.#unplaced = new Set(diagnostics.filter(({ code }) => code !== "translation-missing"));
  }

  take({ file }: LocaleFile, entry: Entry): Diagnostic[] {
    const taken = [...this.#unplaced].filter(within(file, entry));
    for (const diagnostic of taken) this.#unplaced.delete(diagnostic);
    return taken;
  }

  rest(): Diagnostic[] {
    return [...this.#unplaced];
  }
}

function quotedHtml({ code, excerpt }: Diagnostic, entry: Entry | undefined): string {
  if (code === "translation-stale" && entry)
    return `<pre><del>${escapeHtml(plain(oldWordingOf(entry)))}</del></pre>`;
  if (!excerpt) return " ";
  return `<pre>${escapeHtml(excerpt.before)}<mark>${escapeHtml(excerpt.marked)}</mark>${escapeHtml(excerpt.after)}</pre>`;
}

function problemHtml(diagnostic: Diagnostic, entry?: Entry): string {
  const { severity, message, help } = diagnostic;
  const quoted = quotedHtml(diagnostic, entry);
  return `<div class="problem ${severity}"><b>${escapeHtml(message)}</b>${quoted}${escapeHtml(help)} <small>${escapeHtml(placeOf(diagnostic))}</small></div>`;
}

function paneOf(
  surveyed: Surveyed,
  message: Message,
  locale: string,
  problems: Problems,
): { html: string; columns: number } {
  const { module } = surveyed;
  const isSource = locale === module.source.locale;
  const file = isSource ? module.source : translationIn(module, locale);
  const entry = isSource ? message.entry : message.translations.get(locale)?.entry;
  const state = isSource
    ? message.faulty
      ? "faulty"
      : "translated"
    : stateOf(surveyed, message, locale);
  // What cannot be rendered shows as it is written.
  const isFaulty = message.faulty || state === "faulty";
  const samples: Sample[] = isFaulty
    ? [{ label: "", text: file && entry ? plain(writtenText(file.file.text, entry)) : "" }]
    : samplesOf(module, message, phrasingFor(message, locale));

  const place =
    file && entry
      ? `${file.file.path.split("/").slice(-2).join("/")}:${file.file.locate(headOf(entry).start).line}`
      : "";
  const remark = state === "translated" ? (isSource ? "source" : "") : `<em>${state}</em>`;
  const screen = samples.map(
    ({ label, text }) =>
      `${label && `<div class="label">${escapeHtml(label)}</div>`}<pre>\n${ansiToHtml(text)}</pre>`,
  );
  const found =
    file && entry ? problems.take(file, entry).map((problem) => problemHtml(problem, entry)) : [];
  const html = `<div class="pane ${state}" data-locale="${locale}">
<div class="title"><b>${locale}</b>${remark}<small>${escapeHtml(place)}</small></div>
<div class="screen" lang="${locale}">${screen.join("")}</div>${found.join("")}</div>`;
  return {
    html,
    columns: (isFaulty ? [] : samples)
      .flatMap(({ text }) => text.split("\n"))
      .reduce((most, line) => Math.max(most, widthOf(line)), 0),
  };
}

function sectionHtml(
  surveyed: Surveyed,
  { locales, shows }: PageContents,
  problems: Problems,
): string {
  const { module } = surveyed;
  const articles = translatable(module)
    .filter(shows)
    .map((message) => {
      const panes = [module.source.locale, ...locales].map((locale) =>
        paneOf(surveyed, message, locale, problems),
      );
      const notes = noteLines(message.entry, "note").join("\n");
      return `<article><h3>${escapeHtml(labelOf(message))}</h3>${notes && `<p class="note">${escapeHtml(notes)}</p>`}
<div class="panes" style="--columns:${Math.min(WIDEST_PANE, Math.max(...panes.map(({ columns }) => columns)))}">${panes.map(({ html }) => html).join("")}</div></article>`;
    });
  return `<section><h2>${escapeHtml(module.source.file.path)}</h2>\n${articles.join("\n")}</section>`;
}

function progressHtml(status: LocaleStatus): string {
  const { locale, total, translated } = status;
  const left = STATES.slice(1)
    .filter((state) => status[state] > 0)
    .map((state) => ` · ${status[state]} ${state}`);
  return `<button data-toggle="${locale}" title="Show or hide this language"><strong>${Math.floor((100 * translated) / (total || 1))}%</strong>
<b>${escapeHtml(languageName(locale, locale))}</b> <small>${locale}</small>
<span class="bar">${STATES.map((state) => `<span class="${state}" style="flex:${status[state]}"></span>`).join("")}</span>
<small>${translated} of ${total} translated${left.join("")}</small></button>`;
}

/** One self-contained page with every string beside its translations. */
export function previewPage(contents: PageContents): string {
  const { modules, locales, colorLevel, version } = contents;
  const problems = new Problems(contents.diagnostics);
  const sections = withOptions({ colorLevel, hyperlinks: true }, () =>
    modules.map((module) => sectionHtml(module, contents, problems)),
  );
  const statuses = locales.map((locale) => statusOf(modules, locale));
  const strings = modules.flatMap(({ module }) => translatable(module));
  const countOf = (state: State): number =>
    statuses.reduce(
      (sum, status) => sum + status[state],
      state === "faulty" ? strings.filter(({ faulty }) => faulty).length : 0,
    );
  const filters = (["missing", "stale", "faulty"] as const).map(
    (state) =>
      `<button data-filter="${state}">${state[0]!.toUpperCase()}${state.slice(1)} <small>${countOf(state)}</small></button>`,
  );
  const unplaced = problems.rest().map((problem) => problemHtml(problem));
  const scriptHash = createHash("sha256").update(PAGE_SCRIPT).digest("base64");

  return `<!doctype html>
<html lang="en">
<head>
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<meta http-equiv="Content-Security-Policy" content="default-src 'none'; img-src data:; style-src 'unsafe-inline'; script-src 'sha256-${scriptHash}'; connect-src 'self'">
<link rel="icon" href="data:,">
<title>cticfc preview</title>
<style>${PAGE_STYLE}</style>
</head>
<body${version ? ` data-version="${version}"` : ""}>
<header>
<h1><b>§</b> cticfc preview<small>${strings.length === 1 ? "1 string" : `${strings.length} strings`}</small></h1>
<input id="search" type="search" placeholder="Search names, notes and text" aria-label="Search">
<nav aria-label="Filter"><button data-filter="all">All</button>${filters.join("")}</nav>
<button id="theme">Light background</button>
<span id="offline" role="status" hidden>The preview has stopped, so saves no longer show.</span>
</header>
<main>
<div id="locales">${statuses.map(progressHtml).join("\n")}</div>
${unplaced.join("\n")}
${sections.join("\n")}
<p id="nothing" hidden>No string fits this search and filter.</p>
</main>
<script>${PAGE_SCRIPT}</script>
</body>
</html>
`;
}

export function isPreviewPage(text: string): boolean {
  return text.startsWith("<!doctype html>") && text.includes("<title>cticfc preview</title>");
}
