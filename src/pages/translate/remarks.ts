// The notes under a string, by which a translator and a developer ask and answer.
import { element, fill } from "../shared/dom.js";
import type { Item } from "./item.js";
import { button } from "./notices.js";
import type { Session } from "./session.js";

export class Remarks {
  readonly root: HTMLElement;
  readonly #session: Session;
  readonly #list = element("ul");
  readonly #input = element("input", {
    type: "text",
    dir: "auto",
    "aria-label": "New note",
    placeholder: "Ask the developer, or leave a note",
  });
  #item: Item;
  #shown: string | undefined;

  constructor(session: Session, item: Item) {
    this.#session = session;
    this.#item = item;
    const submit = (event: Event): void => {
      event.preventDefault();
      this.add();
    };
    const form = element(
      "form",
      { class: "actions", submit },
      this.#input,
      element("button", {}, "Add the note"),
    );
    this.root = element("div", { class: "remarks" }, element("h3", {}, "Notes"), this.#list, form);
  }

  /** Adds what is typed, so that leaving the string loses no question. */
  add(): void {
    const note = this.#input.value.trim();
    this.#input.value = "";
    if (note) this.#session.annotate(this.#item, { notes: [note] });
  }

  show(item: Item): void {
    this.#item = item;
    const { remarks } = item;
    if (this.#shown === (this.#shown = remarks.join("\n"))) return;
    const rows = remarks.map((note) => {
      const remove = button("Remove", () =>
        this.#session.annotate(this.#item, { dropped: [note] }),
      );
      return element("li", {}, element("span", { dir: "auto" }, note), remove);
    });
    fill(this.#list, ...rows);
  }
}
