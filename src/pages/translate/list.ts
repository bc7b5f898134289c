import { summaryOf } from "../../catalog/queries/plain-text.js";
import { element, fill } from "../shared/dom.js";
import { chosen, folded, searchWords } from "../shared/view.js";
import { FILTERS, standingOf } from "./filters.js";
import type { Item } from "./item.js";
import { joined } from "./notices.js";
import type { Session } from "./session.js";
import { highlighted } from "./source-view.js";

/** Only these rows are in the page at once, around the open string or the scrolled-to place. */
const ROWS_AT_ONCE = 60;
const ROW_HEIGHT = 48;

export const isCounted = (item: Item): boolean => !item.isWordless || item.needsWork;

/** The strings that fit the search and the filter. A string stays in it while it is worked on. */
export class StringList {
  readonly root: HTMLElement;
  found: readonly Item[] = [];
  readonly #session: Session;
  readonly #open: (item: Item) => void;
  readonly #rows = element("ul");
  readonly #sourceWords = new WeakMap<Item, string>();
  #current: Item | undefined;
  #first = -1;

  constructor(session: Session, open: (item: Item) => void) {
    this.#session = session;
    this.#open = open;
    this.root = element(
      "nav",
      { class: "list", "aria-label": "Strings", scroll: () => this.#drawInView() },
      this.#rows,
    );
  }

  filter(): void {
    const [filter, words] = [
      FILTERS[chosen("filter") ?? ""] ?? FILTERS["all"]!,
      searchWords(chosen("search") ?? ""),
    ];
    const fits = (item: Item): boolean => {
      if (!this.#sourceWords.has(item))
        this.#sourceWords.set(item, folded(`${item.label} ${item.wording}`));
      const text = `${this.#sourceWords.get(item)} ${folded(joined(item.texts))}`;
      return words.every((word) => text.includes(word));
    };
    this.found = [...this.#session.items.values()].filter(
      (item) =>
        (isCounted(item) || chosen("wordless") === "true") &&
        filter.fits(item) &&
        (words.length === 0 || fits(item)),
    );
    this.#rows.style.height = `${this.found.length * ROW_HEIGHT}px`;
    this.#first = -1;
    this.#drawInView();
  }

  select(item: Item | undefined): void {
    const top = this.found.indexOf(item!) * ROW_HEIGHT;
    const { scrollTop, clientHeight } = this.root;
    this.#current = item;
    if (top >= 0 && (top < scrollTop || top + ROW_HEIGHT > scrollTop + clientHeight))
      this.root.scrollTop = top - clientHeight / 3;
    this.#first = -1;
    this.#drawInView();
  }

  /** Shows the open string's present state. */
  refresh(): void {
    const row = this.#rows.querySelector("[aria-current]")?.parentElement;
    if (row && this.#current)
      row.replaceWith(this.#row(this.#current, this.found.indexOf(this.#current)));
  }

  #drawInView(): void {
    const step = ROWS_AT_ONCE / 6;
    const first = Math.max(0, (Math.floor(this.root.scrollTop / ROW_HEIGHT / step) - 1) * step);
    if (first === this.#first) return;
    this.#first = first;
    fill(
      this.#rows,
      ...this.found
        .slice(first, first + ROWS_AT_ONCE)
        .map((item, index) => this.#row(item, first + index)),
    );
  }

  #row(item: Item, position: number): HTMLElement {
    const isCurrent = item === this.#current;
    // One row takes the Tab key, so that the fields are never far.
    const isTabStop = isCurrent || position === this.#first;
    const attributes = {
      type: "button",
      class: standingOf(item),
      tabindex: isTabStop ? "0" : "-1",
      "aria-current": isCurrent && "true",
      click: () => this.#open(item),
    };
    const standing = standingOf(item);
    const state = element(
      "em",
      { title: FILTERS[standing]?.meaning },
      standing === "translated" ? "✓" : standing,
    );
    const { locale, module, message } = item.string;
    const own = item.texts.findLast(([, text]) => text)?.[1];
    // Each mark is set off, so that it keeps its order in a text that runs from right to left.
    const summary = highlighted(
      (own ?? summaryOf(message)).slice(0, 120),
      own ? locale : module.source.locale,
      item.syntax,
      "small",
    );
    return element(
      "li",
      { style: `top:${position * ROW_HEIGHT}px;height:${ROW_HEIGHT}px` },
      element("button", attributes, element("b", {}, item.label), state, summary),
    );
  }
}
