import { languageName } from "../../catalog/locales/tags.js";
import { STATES } from "../../translate/preview/page-data.js";
import { element, fill } from "../shared/dom.js";
import { choose, chosen, showShade, toggleShade } from "../shared/view.js";
import { isCounted } from "./list.js";
import { columnsChosen } from "./screens.js";
import type { Session } from "./session.js";

export interface HeaderHandlers {
  readonly onFilter: () => void;
  readonly onScreenChoice: () => void;
}

const FILTERS = ["all", "missing", "stale", "warned", "faulty"] as const;

/** Progress, and the choices of what to list and how to draw it. */
export class Header {
  readonly root: HTMLElement;
  readonly #session: Session;
  readonly #progress = element("div", { class: "progress" });
  readonly #filters: readonly HTMLElement[];

  constructor(
    session: Session,
    { onFilter, onScreenChoice }: HeaderHandlers,
    ...more: HTMLElement[]
  ) {
    const { name, locale, settings } = session.project;
    const choosing =
      (key: string, then: () => void) =>
      ({ target }: Event): void => {
        const input = target as HTMLInputElement;
        choose(key, input.type === "checkbox" ? `${input.checked}` : input.value);
        then();
        this.refresh();
      };
    this.#session = session;
    this.#filters = FILTERS.map((value) =>
      element("button", { type: "button", value, click: choosing("filter", onFilter) }),
    );
    const shadeButton = element("button", {
      type: "button",
      click() {
        toggleShade();
        showShade(shadeButton);
        onScreenChoice();
      },
    });
    const drawings = ["unicode", "ascii", "none"].map((drawing) =>
      element("option", { selected: drawing === chosen("drawing") && "" }, drawing),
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
        shadeButton,
      ),
    );
    this.refresh();
  }

  refresh(): void {
    const counts = { all: 0, translated: 0, missing: 0, stale: 0, warned: 0, faulty: 0 };
    for (const item of this.#session.items.values()) {
      if (!isCounted(item)) continue;
      counts.all++;
      counts[item.state]++;
    }
    FILTERS.forEach((name, index) => {
      this.#filters[index]!.textContent =
        `${name[0]!.toUpperCase()}${name.slice(1)} ${counts[name]}`;
      this.#filters[index]!.ariaPressed = `${name === (chosen("filter") ?? "all")}`;
    });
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
