import { languageName } from "../../catalog/locales/tags.js";
import { DRAWINGS } from "../../template/drawing.js";
import { STATES } from "../../translate/preview/page-data.js";
import { element, fill } from "../shared/dom.js";
import { choose, chosen, showShade, toggleShade } from "../shared/view.js";
import { FILTERS } from "./filters.js";
import { isCounted } from "./list.js";
import { columnsChosen } from "./screens.js";
import type { Session } from "./session.js";

export interface HeaderHandlers {
  readonly onFilter: () => void;
  readonly onScreenChoice: () => void;
  readonly onReference: () => void;
}

/** Progress, and the choices of what to list and how to draw it. */
export class Header {
  readonly root: HTMLElement;
  readonly #session: Session;
  readonly #progress = element("div", { class: "progress" });
  readonly #meaning = element("small", { class: "meaning" });
  readonly #filters: readonly HTMLElement[];

  constructor(
    session: Session,
    { onFilter, onScreenChoice, onReference }: HeaderHandlers,
    ...more: HTMLElement[]
  ) {
    const { name, locale, settings, otherLocales } = session.project;
    const choosing =
      (key: string, then: () => void) =>
      ({ target }: Event): void => {
        const input = target as HTMLInputElement;
        choose(key, input.type === "checkbox" ? `${input.checked}` : input.value);
        then();
        this.refresh();
      };
    this.#session = session;
    this.#filters = Object.entries(FILTERS).map(([value, { meaning }]) =>
      element("button", {
        type: "button",
        value,
        title: meaning,
        click: choosing("filter", onFilter),
      }),
    );
    const shadeButton = element("button", {
      type: "button",
      click() {
        toggleShade();
        showShade(shadeButton);
        onScreenChoice();
      },
    });
    const drawings = DRAWINGS.map((drawing) =>
      element("option", { selected: drawing === chosen("drawing") && "" }, drawing),
    );
    const languages = ["", ...otherLocales].map((value) =>
      element(
        "option",
        { value, selected: value === chosen("beside") && "" },
        value ? languageName(value) : "no other language",
      ),
    );
    showShade(shadeButton);
    this.root = element(
      "header",
      {},
      element(
        "h1",
        {},
        element("b", {}, "§ "),
        name,
        element("small", {}, `into ${languageName(locale)}`),
      ),
      this.#progress,
      ...more,
      element(
        "div",
        { class: "tools" },
        element("input", {
          id: "search",
          type: "search",
          placeholder: "Search",
          "aria-label": "Search",
          value: chosen("search"),
          input: choosing("search", onFilter),
        }),
        element("nav", { "aria-label": "Filter" }, ...this.#filters),
        element(
          "label",
          {},
          element("input", {
            type: "checkbox",
            checked: chosen("wordless") === "true" && "",
            change: choosing("wordless", onFilter),
          }),
          " Strings with no words",
        ),
        element(
          "label",
          {},
          "Columns ",
          element("input", {
            type: "number",
            min: "10",
            max: "300",
            value: `${columnsChosen()}`,
            input: choosing("width", onScreenChoice),
          }),
        ),
        settings.plainTerminals &&
          element(
            "label",
            {},
            "Drawing ",
            element("select", { change: choosing("drawing", onScreenChoice) }, ...drawings),
          ),
        otherLocales.length > 0 &&
          element(
            "label",
            {},
            "Also show ",
            element("select", { change: choosing("beside", onReference) }, ...languages),
          ),
        shadeButton,
      ),
      this.#meaning,
    );
    this.refresh();
  }

  refresh(): void {
    const items = [...this.#session.items.values()].filter(isCounted);
    const counts = { all: items.length, translated: 0, missing: 0, stale: 0, warned: 0, faulty: 0 };
    for (const { state } of items) counts[state]++;
    const current = chosen("filter") ?? "all";
    Object.entries(FILTERS).forEach(([name, { label, isLasting, fits }], index) => {
      const [own, count] = [this.#filters[index]!, items.filter(fits).length];
      own.textContent = `${label} ${count}`;
      own.ariaPressed = `${name === current}`;
      own.hidden = !isLasting && count === 0 && name !== current;
    });
    const { label, meaning } = FILTERS[current] ?? FILTERS["all"]!;
    this.#meaning.textContent = current === "all" ? "" : `${label}: ${meaning}`;
    const parts = STATES.map((state) =>
      element("span", { class: state, style: `flex:${counts[state]}` }),
    );
    fill(
      this.#progress,
      element("small", {}, `${counts.translated} of ${counts.all} translated`),
      element("span", { class: "bar" }, ...parts),
    );
  }
}
