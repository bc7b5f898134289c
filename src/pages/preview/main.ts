// Draws the strings in view, and searches and filters them.
import { escapeHtml } from "../../translate/preview/ansi-html.js";
import {
  STATES,
  type LocaleColumn,
  type Outline,
  type Pane,
} from "../../translate/preview/page-data.js";
import { all, dataOf } from "../shared/dom.js";
import { screenHtml, textOfHtml, widestRowOf } from "../shared/screen.js";
import {
  choose,
  chosen,
  folded,
  searchWords,
  shade,
  showShade,
  toggleShade,
} from "../shared/view.js";
import { followSaves } from "./updates.js";

interface Listed {
  readonly name: string;
  readonly notes: string;
  readonly file: number;
  readonly index: number;
  words?: string;
}

const PANES_AT_ONCE = 200;
const WIDEST_PANE = 120;

const byId = (id: string): HTMLElement => document.getElementById(id)!;
const selectOf = (id: string): HTMLSelectElement | null => document.querySelector(`select#${id}`);
const search = byId("search") as HTMLInputElement;
const hiddenLocales = (): string[] => (chosen("hide") ?? "").split(",").filter(Boolean);

let outline: Outline;
let columns: LocaleColumn[];
let strings: Listed[];
let found: Listed[] = [];
let drawn = 0;

function load(): void {
  outline = dataOf<Outline>("outline")[0]!;
  columns = dataOf<LocaleColumn>("column");
  strings = outline.outlines.flatMap((own, file) =>
    own.strings.map(([name, notes], index) => ({ name, notes, file, index })),
  );
}

const paneIn = (column: LocaleColumn, { file, index }: Listed): Pane =>
  column.files[file]!.panes[index]!;
const shownColumns = (): LocaleColumn[] =>
  columns.filter(({ locale }) => !hiddenLocales().includes(locale));

function screenIn(column: LocaleColumn, string: Listed): string {
  const [, , own] = paneIn(column, string);
  const screen = (own === 0 ? paneIn(columns[0]!, string)[2] : own) || "";
  if (typeof screen === "string") return screen;
  const indexOf = (id: string): number => selectOf(id)?.selectedIndex ?? 0;
  const { themes, drawings } = outline;
  return screen[
    (indexOf("width") * themes.length + indexOf("palette")) * drawings.length + indexOf("drawing")
  ]!;
}

function wordsOf(string: Listed): string {
  const widest = (column: LocaleColumn): string | undefined => {
    const screens = [paneIn(column, string)[2] || ""].flat();
    return screens.at(-outline.drawings.length) ?? screens[0];
  };
  return (string.words ??= folded(
    `${string.name} ${string.notes} ${textOfHtml(columns.map(widest).join(" "))}`,
  ));
}

function paneHtml(column: LocaleColumn, string: Listed): string {
  const [state, line, , problems = ""] = paneIn(column, string);
  const { locale, files } = column;
  const remark = state ? `<em>${STATES[state]}</em>` : column === columns[0] ? "source" : "";
  const place = line ? `${escapeHtml(files[string.file]!.path)}:${line}` : "";
  const title = `<div class="title"><b>${locale}</b>${remark}<small>${place}</small></div>`;
  return `<div class="pane ${STATES[state]}" data-locale="${locale}">${title}${screenHtml(screenIn(column, string), locale)}${problems}</div>`;
}

function articleHtml(string: Listed, shown: readonly LocaleColumn[]): string {
  const widths = shown
    .filter((column) => STATES[paneIn(column, string)[0]] !== "faulty")
    .map((column) => widestRowOf(screenIn(column, string)));
  const width = Math.min(Math.max(0, ...widths), WIDEST_PANE);
  const notes = string.notes && `<p class="note">${escapeHtml(string.notes)}</p>`;
  const panes = shown.map((column) => paneHtml(column, string)).join("");
  return `<article><h3>${escapeHtml(string.name)}</h3>${notes}<div class="panes" style="--columns:${width}">${panes}</div></article>`;
}

function drawMore(least: number = 0): void {
  const shown = shownColumns();
  const end = Math.min(
    found.length,
    Math.max(least, drawn + Math.ceil(PANES_AT_ONCE / shown.length)),
  );
  let html = "";
  for (; drawn < end; drawn++) {
    const { file } = found[drawn]!;
    if (file !== found[drawn - 1]?.file)
      html += `<h2>${escapeHtml(outline.outlines[file]!.path)}</h2>`;
    html += articleHtml(found[drawn]!, shown);
  }
  byId("strings").insertAdjacentHTML("beforeend", html);
}

function select(id: string, ...wishes: (string | undefined)[]): void {
  const menu = selectOf(id);
  const value = wishes.find(
    (wish) => menu && [...menu.options].some((option) => option.value === wish),
  );
  if (value) menu!.value = value;
}

function show(least?: number): void {
  const filter = chosen("filter") ?? "all";
  const words = searchWords(search.value);
  showShade(byId("theme"));
  select("width", chosen("width"));
  select("drawing", chosen("drawing"));
  select("palette", chosen("palette"), outline.theme, shade(), "default");
  for (const button of all("[data-filter]"))
    button.ariaPressed = `${button.dataset["filter"] === filter}`;
  for (const button of all("[data-toggle]"))
    button.ariaPressed = `${!hiddenLocales().includes(button.dataset["toggle"]!)}`;
  const shown = shownColumns();
  const fitsFilter = (string: Listed): boolean =>
    filter === "all" || shown.some((column) => STATES[paneIn(column, string)[0]] === filter);
  found = strings.filter(
    (string) => fitsFilter(string) && words.every((word) => wordsOf(string).includes(word)),
  );
  drawn = 0;
  byId("strings").replaceChildren();
  drawMore(least);
  byId("nothing").hidden = found.length > 0;
}

function change(key: string, value: string, least?: number): void {
  choose(key, value);
  show(least);
}

search.value = chosen("search") ?? "";
search.addEventListener("input", () => change("search", search.value));
document.addEventListener("change", ({ target }) => {
  if (target instanceof HTMLSelectElement) change(target.id, target.value, drawn);
});
document.addEventListener("click", ({ target }) => {
  const button = (target as Element).closest("button");
  const { toggle: locale, filter } = button?.dataset ?? {};
  const hidden = hiddenLocales();
  if (locale)
    change(
      "hide",
      `${hidden.includes(locale) ? hidden.filter((tag) => tag !== locale) : [...hidden, locale]}`,
    );
  else if (filter) change("filter", filter);
  else if (button?.id === "theme") {
    toggleShade();
    show(drawn);
  }
});
document.addEventListener("keydown", (event) => {
  if (event.key !== "/" || event.target === search) return;
  event.preventDefault();
  search.focus();
});
addEventListener(
  "scroll",
  () => scrollY + 3 * innerHeight > document.body.scrollHeight && drawMore(),
);
load();
show();
followSaves(() => {
  load();
  show(drawn);
});
