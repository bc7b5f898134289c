/** Search, filters and the background. The view lives in the address, so it outlasts a reload. */
export const PAGE_SCRIPT: string = `
const all = (selector, root = document) => [...root.querySelectorAll(selector)];
const view = new URLSearchParams(location.hash.slice(1));
const search = document.getElementById("search");
const fold = (text) => text.normalize("NFKD").replace(/[\\u0300-\\u036f]/g, "").toLowerCase();
const hiddenLocales = () => (view.get("hide") ?? "").split(",").filter(Boolean);
const isLight = () => (view.get("theme") ?? (matchMedia("(prefers-color-scheme: light)").matches ? "light" : "dark")) === "light";

function show() {
  const filter = view.get("filter") ?? "all";
  const hidden = hiddenLocales();
  const words = fold(search.value).split(/\\s+/).filter(Boolean);
  document.documentElement.dataset.theme = isLight() ? "light" : "dark";
  document.getElementById("theme").textContent = isLight() ? "Dark background" : "Light background";
  for (const button of all("[data-filter]")) button.setAttribute("aria-pressed", button.dataset.filter === filter);
  for (const button of all("[data-toggle]")) button.setAttribute("aria-pressed", !hidden.includes(button.dataset.toggle));
  for (const article of all("article")) {
    const panes = all(".pane", article);
    for (const pane of panes) pane.hidden = hidden.includes(pane.dataset.locale);
    article.words ??= fold(all("h3, .note, pre", article).map((part) => part.textContent).join(" "));
    const fitsFilter = filter === "all" || panes.some((pane) => !pane.hidden && pane.classList.contains(filter));
    article.hidden = !fitsFilter || !words.every((word) => article.words.includes(word));
  }
  for (const section of all("section")) section.hidden = !section.querySelector("article:not([hidden])");
  document.getElementById("nothing").hidden = !!document.querySelector("article:not([hidden])");
}

function change(key, value) {
  view.set(key, value);
  history.replaceState(null, "", "#" + view);
  show();
}

search.value = view.get("search") ?? "";
search.addEventListener("input", () => change("search", search.value));
document.addEventListener("click", ({ target }) => {
  const button = target.closest("button");
  const locale = button?.dataset.toggle;
  const hidden = hiddenLocales();
  if (locale) change("hide", hidden.includes(locale) ? hidden.filter((tag) => tag !== locale) : [...hidden, locale]);
  else if (button?.dataset.filter) change("filter", button.dataset.filter);
  else if (button?.id === "theme") change("theme", isLight() ? "dark" : "light");
});
document.addEventListener("keydown", (event) => {
  if (event.key !== "/" || event.target === search) return;
  event.preventDefault();
  search.focus();
});
show();

if (document.body.dataset.version) {
  const events = new EventSource("/events");
  events.onerror = () => (document.getElementById("offline").hidden = false);
  events.onmessage = async ({ data }) => {
    document.getElementById("offline").hidden = true;
    if (data === document.body.dataset.version) return;
    const page = new DOMParser().parseFromString(await (await fetch("/")).text(), "text/html");
    const top = scrollY;
    for (const part of ["h1", "nav", "main"]) document.querySelector(part).replaceWith(page.querySelector(part));
    document.body.dataset.version = page.body.dataset.version;
    show();
    scrollTo(0, top);
  };
}
`;
