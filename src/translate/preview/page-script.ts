import { RUNTIME_SOURCES } from "../../codegen/runtime-sources.gen.js";
import { STATES } from "./panes.js";

/** The page measures text with the code that apps use. */
const MEASURING = RUNTIME_SOURCES["layout"]!.esm.replace(/^import .*|^export /gm, "");

/** Draws the strings in view, and searches and filters them. The view lives in the address, so it outlasts a reload. */
export const PAGE_SCRIPT: string = `
const { units, widthOf } = (() => {${MEASURING}; return { units, widthOf }; })();
const STATES = ${JSON.stringify(STATES)};
const PANES_AT_ONCE = 200;
const WIDEST_PANE = 120;
const all = (selector, root = document) => [...root.querySelectorAll(selector)];
const byId = (id) => document.getElementById(id);
const view = new URLSearchParams(location.hash.slice(1));
const search = byId("search");
const fold = (text) => (/[^\\0-\\x7f]/.test(text) ? text.normalize("NFKD").replace(/[\\u0300-\\u036f]/g, "") : text).toLowerCase();
const escaped = (text) => text.replace(/[&<>"]/g, (character) => "&#" + character.charCodeAt(0) + ";");
const textOf = (html) => html.replace(/<[^>]*>/g, "").replace(/&#(\\d+);/g, (_, code) => String.fromCharCode(code));
const hiddenLocales = () => (view.get("hide") ?? "").split(",").filter(Boolean);
const isLight = () => (view.get("theme") ?? (matchMedia("(prefers-color-scheme: light)").matches ? "light" : "dark")) === "light";
let outline, columns, strings, found, drawn;

function load() {
  outline = JSON.parse(document.querySelector(".outline").textContent);
  columns = all("script.column").map((script) => JSON.parse(script.textContent));
  strings = outline.outlines.flatMap(({ strings }, file) => strings.map(([name, notes], index) => ({ name, notes, file, index })));
}

const paneIn = (column, { file, index }) => column.files[file].panes[index];

function screenOf(column, string) {
  const [, , own] = paneIn(column, string);
  const screen = own === 0 ? paneIn(columns[0], string)[2] : own;
  if (typeof screen === "string") return screen;
  return screen[byId("width").selectedIndex * outline.themes.length + (byId("palette")?.selectedIndex ?? 0)];
}

function wordsOf(string) {
  const screens = columns.map((column) => [paneIn(column, string)[2] || ""].flat().at(-1));
  return (string.words ??= fold(string.name + " " + string.notes + " " + textOf(screens.join(" "))));
}

// Each character beyond ASCII gets a cell, so columns line up in any font. Cells would break the joining of Arabic and Hebrew.
function inCells(html) {
  const cell = (unit) => (/^[\\0-\\x7f\\u0590-\\u08ff]+$/.test(unit) || !widthOf(unit) ? unit : '<i class="w' + Math.min(widthOf(unit), 3) + '">' + unit + "</i>");
  return html.replace(/<[^>]*>|&#\\d+;|[^<&]+/g, (run) => (/^[<&]/.test(run) ? run : units(run).map(cell).join("")));
}

function articleOf(string, shown) {
  let widest = 0;
  const panes = shown.map((column) => {
    const [state, line, , problems = ""] = paneIn(column, string);
    const parts = screenOf(column, string).split("\\t");
    if (STATES[state] !== "faulty")
      for (const row of parts.flatMap((part) => textOf(part).split("\\n"))) widest = Math.max(widest, widthOf(row));
    const screen = parts.map((part, at) => (parts.length > 1 && at % 2 === 0 ? '<div class="label">' + part + "</div>" : "<pre>\\n" + inCells(part) + "</pre>"));
    const remark = state ? "<em>" + STATES[state] + "</em>" : column === columns[0] ? "source" : "";
    const place = line ? escaped(column.files[string.file].path) + ":" + line : "";
    return '<div class="pane ' + STATES[state] + '" data-locale="' + column.locale + '"><div class="title"><b>' + column.locale + "</b>" + remark +
      "<small>" + place + '</small></div><div class="screen" lang="' + column.locale + '">' + screen.join("") + "</div>" + problems + "</div>";
  });
  return "<article><h3>" + escaped(string.name) + "</h3>" + (string.notes && '<p class="note">' + escaped(string.notes) + "</p>") +
    '<div class="panes" style="--columns:' + Math.min(widest, WIDEST_PANE) + '">' + panes.join("") + "</div></article>";
}

const shownColumns = () => columns.filter(({ locale }) => !hiddenLocales().includes(locale));

function drawMore(least = 0) {
  const shown = shownColumns();
  const end = Math.min(found.length, Math.max(least, drawn + Math.ceil(PANES_AT_ONCE / shown.length)));
  let html = "";
  for (; drawn < end; drawn++) {
    const { file } = found[drawn];
    if (file !== found[drawn - 1]?.file) html += "<h2>" + escaped(outline.outlines[file].path) + "</h2>";
    html += articleOf(found[drawn], shown);
  }
  byId("strings").insertAdjacentHTML("beforeend", html);
}

function show(least) {
  const filter = view.get("filter") ?? "all";
  const words = fold(search.value).split(/\\s+/).filter(Boolean);
  const shade = isLight() ? "light" : "dark";
  document.documentElement.dataset.theme = shade;
  byId("theme").textContent = isLight() ? "Dark background" : "Light background";
  if (outline.widths.includes(Number(view.get("width")))) byId("width").value = view.get("width");
  if (byId("palette")) byId("palette").value = [view.get("palette"), outline.theme, shade, "default"].find((name) => outline.themes.includes(name));
  for (const button of all("[data-filter]")) button.setAttribute("aria-pressed", button.dataset.filter === filter);
  for (const button of all("[data-toggle]")) button.setAttribute("aria-pressed", !hiddenLocales().includes(button.dataset.toggle));
  const shown = shownColumns();
  const fitsFilter = (string) => filter === "all" || shown.some((column) => STATES[paneIn(column, string)[0]] === filter);
  found = strings.filter((string) => fitsFilter(string) && words.every((word) => wordsOf(string).includes(word)));
  drawn = 0;
  byId("strings").replaceChildren();
  drawMore(least);
  byId("nothing").hidden = found.length > 0;
}

function change(key, value, least) {
  view.set(key, value);
  history.replaceState(null, "", "#" + view);
  show(least);
}

search.value = view.get("search") ?? "";
search.addEventListener("input", () => change("search", search.value));
document.addEventListener("change", ({ target }) => target.matches("select") && change(target.id, target.value, drawn));
document.addEventListener("click", ({ target }) => {
  const button = target.closest("button");
  const locale = button?.dataset.toggle;
  const hidden = hiddenLocales();
  if (locale) change("hide", hidden.includes(locale) ? hidden.filter((tag) => tag !== locale) : [...hidden, locale]);
  else if (button?.dataset.filter) change("filter", button.dataset.filter);
  else if (button?.id === "theme") change("theme", isLight() ? "dark" : "light", drawn);
});
document.addEventListener("keydown", (event) => {
  if (event.key !== "/" || event.target === search) return;
  event.preventDefault();
  search.focus();
});
addEventListener("scroll", () => scrollY + 3 * innerHeight > document.body.scrollHeight && drawMore());
load();
show();

if (document.body.dataset.version) {
  const events = new EventSource("/events");
  events.onerror = () => (byId("offline").hidden = false);
  events.onmessage = async ({ data }) => {
    byId("offline").hidden = true;
    if (data === document.body.dataset.version) return;
    const page = new DOMParser().parseFromString(await (await fetch("/")).text(), "text/html");
    const top = scrollY;
    for (const part of ["h1", "nav", "#choices", "main"]) document.querySelector(part).replaceWith(page.querySelector(part));
    document.body.dataset.version = page.body.dataset.version;
    load();
    show(drawn);
    scrollTo(0, top);
  };
}
`;
