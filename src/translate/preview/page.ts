import { languageName } from "../../catalog/locales/tags.js";
import type { Message } from "../../catalog/model.js";
import { labelOf } from "../../catalog/queries/messages.js";
import type { Diagnostic } from "../../diagnostics/diagnostic.js";
import { noteLines } from "../../grammar/written.js";
import { withOptions, type ColorLevel } from "../../runtime/core.js";
import { DRAWINGS } from "../../template/drawing.js";
import { dataHtml, pageOf, type PageAssets } from "../page-frame.js";
import {
  statusOf,
  translatable,
  translationIn,
  type LocaleStatus,
  type State,
  type LoadedModule,
} from "../status.js";
import { escapeHtml } from "./ansi-html.js";
import { STATES, type Choices, type LocaleColumn, type Outline } from "./page-data.js";
import { panesOf, problemHtml } from "./panes.js";

export const PREVIEW_TITLE = "cticfc preview";

export interface PageOptions {
  readonly shows: (message: Message) => boolean;
  readonly colorLevel: ColorLevel;
  /** The width, theme and drawing that the page starts with. */
  readonly columns: number;
  readonly theme: string | undefined;
  readonly drawing: string | undefined;
}

const WIDTHS = [40, 80, 120];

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

function selectHtml(
  id: string,
  label: string,
  options: readonly (string | number)[],
  first: string | number | undefined,
): string {
  const items = options.map(
    (option) => `<option${option === first ? " selected" : ""}>${option}</option>`,
  );
  return `<label>${label} <select id="${id}">${items.join("")}</select></label>`;
}

/**
 * One self-contained page with every string beside its translations. The strings are data, and the
 * page draws those in view. Locales are added one by one, so that a large project need not be in memory whole.
 */
export class PreviewPage {
  readonly #options: PageOptions;
  readonly #data: Buffer[] = [];
  readonly #statuses: LocaleStatus[] = [];
  readonly #unplaced = new Set<string>();
  #choices: Choices = { widths: WIDTHS, themes: ["default"], drawings: ["unicode"] };
  #strings = 0;
  #faulty = 0;

  constructor(options: PageOptions) {
    this.#options = options;
  }

  /** The source locale must come first. */
  add(modules: readonly LoadedModule[], locale: string, diagnostics: readonly Diagnostic[]): void {
    const { shows, colorLevel, columns } = this.#options;
    const shown = modules.map(({ module }) => translatable(module).filter(shows));
    if (this.#data.length === 0) {
      const widths = [...new Set([...WIDTHS, columns])].sort((a, b) => a - b);
      this.#choices = {
        widths,
        themes: ["default", ...(modules[0]?.module.theme.variants.keys() ?? [])],
        drawings: modules[0]?.module.theme.symbols ? DRAWINGS : ["unicode"],
      };
      const all = modules.flatMap(({ module }) => translatable(module));
      [this.#strings, this.#faulty] = [all.length, all.filter(({ faulty }) => faulty).length];
      const outlines = modules.map(({ module }, index) => ({
        path: module.source.file.path,
        strings: shown[index]!.map(
          (message) => [labelOf(message), noteLines(message.entry, "note").join("\n")] as const,
        ),
      }));
      this.#data.push(
        dataHtml("outline", {
          ...this.#choices,
          theme: this.#options.theme,
          outlines,
        } satisfies Outline),
      );
    } else this.#statuses.push(statusOf(modules, locale));

    // The page shows each missing string in its place.
    const unplaced = new Set(diagnostics.filter(({ code }) => code !== "translation-missing"));
    const options = {
      colorLevel,
      hyperlinks: true,
      locale,
      theme: "default",
      drawing: "unicode",
      stream: {},
    } as const;
    const files = modules.map((loaded, index) => ({
      path: (translationIn(loaded.module, locale) ?? loaded.module.source).file.path
        .split("/")
        .slice(-2)
        .join("/"),
      panes: withOptions(options, () =>
        panesOf(loaded, shown[index]!, locale, this.#choices, unplaced),
      ),
    }));
    this.#data.push(dataHtml("column", { locale, files } satisfies LocaleColumn));
    for (const problem of unplaced) this.#unplaced.add(problemHtml(problem));
  }

  /** `version` is set where a server tells the page of each new one. */
  html(assets: PageAssets, version?: string): Buffer {
    const { widths, themes, drawings } = this.#choices;
    const countOf = (state: State): number =>
      this.#statuses.reduce(
        (sum, status) => sum + status[state],
        state === "faulty" ? this.#faulty : 0,
      );
    const filters = (["missing", "stale", "warned", "faulty"] as const).map(
      (state) =>
        `<button data-filter="${state}">${state[0]!.toUpperCase()}${state.slice(1)} <small>${countOf(state)}</small></button>`,
    );
    const start = `<body${version ? ` data-version="${version}"` : ""}>
<header>
<h1><b>§</b> cticfc preview<small>${this.#strings === 1 ? "1 string" : `${this.#strings} strings`}</small></h1>
<input id="search" type="search" placeholder="Search names, notes and text" aria-label="Search">
<nav aria-label="Filter"><button data-filter="all">All</button>${filters.join("")}</nav>
<div id="choices">${selectHtml("width", "Columns", widths, this.#options.columns)}${themes.length > 1 ? selectHtml("palette", "Theme", themes, undefined) : ""}${drawings.length > 1 ? selectHtml("drawing", "Drawing", drawings, this.#options.drawing) : ""}</div>
<button id="theme">Light background</button>
<span id="offline" role="status" hidden>The preview has stopped, so saves no longer show.</span>
</header>
<main>
<div id="locales">${this.#statuses.map(progressHtml).join("\n")}</div>
${[...this.#unplaced].join("\n")}
<div id="strings"></div>
<p id="nothing" hidden>No string fits this search and filter.</p>
`;
    const frame = { title: PREVIEW_TITLE, assets, isServed: version !== undefined };
    return pageOf(frame, [start, ...this.#data, "</main>\n"]);
  }
}
