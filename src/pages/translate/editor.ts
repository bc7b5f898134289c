import { summaryOf } from "../../catalog/queries/plain-text.js";
import type { Texts } from "../../translate/editing/protocol.js";
import { sameTexts, textAt } from "../../translate/editing/strings.js";
import type { Trial } from "../../translate/editing/trial.js";
import { catchAllOf, OPTIONS_MARK, sourceTexts } from "../../translate/po/slots.js";
import { keyDescriber, notesFor } from "../../translate/stubs.js";
import { narrowestCutOf } from "../../translate/widths.js";
import { element, fill } from "../shared/dom.js";
import { Field } from "./field.js";
import type { Item } from "./item.js";
import { shortcutOf, type Command } from "./keys.js";
import { actions, button, notice, problemNotices, quoted, staleNotice } from "./notices.js";
import { screensOf } from "./screens.js";
import type { Session } from "./session.js";
import { directionOf, highlighted, insertablesOf, type Insertable } from "./source-view.js";

/** A translation with options of its own is one text. Any other has a field for each form. */
function keysFor({ string, texts }: Item): string[] {
  const catchAll = catchAllOf(string.message);
  if (textAt(texts, catchAll).startsWith(OPTIONS_MARK)) return [catchAll];
  return [...new Set([...string.keys, ...texts.map(([keys]) => keys)])];
}

function notesOf({ string: { module, message } }: Item): string[] {
  const cut = narrowestCutOf(module, message);
  return [
    ...notesFor(message),
    ...(cut ? [`It must fit ${cut.width} columns, or it is cut.`] : []),
  ];
}

/** One string: its source, its fields, its mistakes and its screen. */
export class Editor {
  readonly root: HTMLElement = element("article", { class: "editor" });
  item: Item;
  readonly #session: Session;
  readonly #oldWording: string;
  readonly #fields = new Map<string, Field>();
  readonly #forms = element("div");
  readonly #state = element("em");
  readonly #notices = element("div", { class: "notices", "aria-live": "polite" });
  /** The marks to insert and the notices, which follow the cursor from field to field. */
  readonly #helpers = element("div");
  readonly #screens = element("section", {
    class: "screens",
    "aria-label": "As users will see it",
  });
  readonly #insertables: readonly Insertable[];
  #current: Field | undefined;
  #trial: Trial;
  #shownNotices = "";

  constructor(
    session: Session,
    item: Item,
    similar: readonly Item[],
    run: (command: Command) => void,
  ) {
    const { module, message, locale } = item.string;
    this.#session = session;
    this.item = item;
    this.#oldWording = item.translatedWording;
    this.#trial = session.trial(item);
    const syntax = { classic: module.classic, isRaw: message.isRaw };
    this.#insertables = insertablesOf(item.string.keys.map(sourceTexts(module, message)), syntax);

    const chips = this.#insertables.map(([opener, closer], index) =>
      element(
        "button",
        {
          type: "button",
          class: "chip",
          dir: "ltr",
          title: index < 9 && shortcutOf(index),
          click: () => this.run(index),
        },
        closer ? `${opener}…${closer}` : opener,
        index < 9 && element("kbd", {}, `${index + 1}`),
      ),
    );
    const suggestions = similar.map((other) =>
      element(
        "li",
        {},
        element("small", {}, summaryOf(other.string.message)),
        quoted(other.texts, locale),
        button("Use", () => this.#use(other)),
      ),
    );
    const hint = element("small", {}, `Insert (${shortcutOf(0)}…9)`);
    fill(this.#helpers, chips.length > 0 && actions(hint, ...chips), this.#notices);
    fill(
      this.root,
      element(
        "section",
        { "aria-label": "Translation" },
        element("h2", {}, item.label, this.#state, element("small", {}, module.source.file.path)),
        ...notesOf(item).map((note) => element("p", { class: "note" }, note)),
        this.#forms,
        actions(
          button("Copy the source", () => run("copy"), "copy"),
          button("Previous", () => run("previous")),
          button("Next open string", () => run("next"), "next"),
        ),
        suggestions.length > 0 &&
          element(
            "div",
            { class: "similar" },
            element("h3", {}, "Similar strings"),
            element("ul", {}, ...suggestions),
          ),
      ),
      this.#screens,
    );
    this.#makeFields();
    this.redraw();
  }

  /** Goes on with the same string after the files or another tab changed it. */
  update(item: Item): void {
    this.item = item;
    this.#showTexts();
    this.#trial = this.#session.trial(item);
    this.redraw();
  }

  focus(): void {
    const fields = [...this.#fields.values()];
    (fields.find(({ text }) => !text) ?? fields[0]!).focus();
  }

  run(command: Command): void {
    const { module, message } = this.item.string;
    const insertable = typeof command === "number" && this.#insertables[command];
    const [fix] = this.#trial.problems.flatMap(({ fixes }) => fixes);
    if (insertable) this.#current!.insert(...insertable);
    else if (command === "copy") this.#fillCurrent(sourceTexts(module, message));
    else if (command === "check" && this.item.state === "stale") this.#apply(this.item.texts);
    else if (command === "fix" && fix) this.#apply(fix.texts);
  }

  redraw(): void {
    const { problems } = this.#trial;
    fill(this.#screens, ...screensOf(this.#trial, this.item.string.locale));
    for (const [keys, field] of this.#fields)
      field.underline(
        problems.flatMap(({ place, severity }) =>
          place?.keys === keys ? { ...place, severity } : [],
        ),
      );
    this.showStatus();
  }

  /** What may change without a keystroke, as when a save meets another change. */
  showStatus(): void {
    const { item } = this;
    this.#state.className = this.#state.textContent = item.state;
    const notices = [
      this.#rivalNotice(),
      ...problemNotices(this.#trial.problems, (texts) => this.#apply(texts)),
      staleNotice(item, this.#oldWording, () => this.run("check")),
    ];
    // Notices that stay are left in place, so that a screen reader says them once.
    const shown = JSON.stringify([
      notices.map((own) => own && own.textContent),
      this.#trial.problems.map(({ fixes }) => fixes),
    ]);
    if (shown !== this.#shownNotices) fill(this.#notices, ...notices);
    this.#shownNotices = shown;
  }

  destroy(): void {
    for (const field of this.#fields.values()) field.destroy();
    this.#fields.clear();
  }

  /** Where the string has two texts, both are shown until the translator chooses. */
  #rivalNotice(): HTMLElement | false {
    const { item } = this;
    const { stored, replaced, string } = item;
    if (replaced && !sameTexts(replaced, item.texts))
      return notice(
        "warning",
        "The opened file replaced what you had typed:",
        quoted(replaced, string.locale),
        actions(button("Take it back", () => this.#apply(replaced))),
      );
    if (!item.isInConflict && !item.isDraft) return false;
    const keepMine = button("Keep mine", () => this.#apply(this.item.texts, undefined, stored));
    const keepTheirs = button("Use the file's", () =>
      this.#apply(stored, string.translatedWording, stored),
    );
    if (item.isInConflict)
      return notice(
        "error",
        "The file changed meanwhile.",
        "Your text is kept as a draft. The file now says:",
        quoted(stored, string.locale),
        actions(keepMine, keepTheirs),
      );
    if (this.#trial.state === "faulty")
      return notice(
        "warning",
        "This is kept as a draft.",
        "Users get it once the mistake is mended.",
      );
    return notice(
      "warning",
      "This is a draft.",
      "The file says:",
      quoted(stored, string.locale),
      actions(keepMine, keepTheirs),
    );
  }

  #makeFields(): void {
    const { string, texts } = this.item;
    const { module, message, locale } = string;
    const syntax = { classic: module.classic, isRaw: message.isRaw };
    const [sourceOf, describe] = [sourceTexts(module, message), keyDescriber(message, locale)];
    this.destroy();
    fill(this.#forms);
    for (const keys of keysFor(this.item)) {
      const label =
        keys &&
        element("p", { class: "keys" }, element("b", {}, keys), " ", describe(keys.split(" ")));
      const form = element(
        "div",
        { class: "form" },
        label,
        highlighted(sourceOf(keys), module.source.locale, syntax),
      );
      this.#forms.append(form);
      const field: Field = new Field(form, {
        text: textAt(texts, keys),
        label: keys ? `Translation, ${keys}` : "Translation",
        locale,
        direction: directionOf(locale),
        syntax,
        onInput: () => this.#typed(),
        onFocus: () => {
          this.#current = field;
          if (!form.contains(this.#helpers)) form.append(this.#helpers);
        },
      });
      this.#fields.set(keys, field);
    }
    [this.#current] = this.#fields.values();
    this.#forms.firstElementChild!.append(this.#helpers);
  }

  #showTexts(): void {
    if (keysFor(this.item).join() !== [...this.#fields.keys()].join()) return this.#makeFields();
    for (const [keys, field] of this.#fields) {
      const text = textAt(this.item.texts, keys);
      // A save drops the space after which the translator is about to go on.
      if (text !== field.text.trimEnd()) field.text = text;
    }
  }

  #typed(): void {
    this.#trial = this.#session.edit(
      this.item,
      [...this.#fields].map(([keys, { text }]) => [keys, text]),
    );
    // A field takes no underlines while it reports its own change.
    queueMicrotask(() => this.redraw());
  }

  #fillCurrent(textFor: (keys: string) => string): void {
    for (const [keys, field] of this.#fields)
      if (field === this.#current) field.text = textFor(keys);
    this.#typed();
    this.#current!.focus();
  }

  #use({ texts }: Item): void {
    this.#fillCurrent((keys) => textAt(texts, keys) || texts.at(-1)![1]);
  }

  #apply(texts: Texts, wording?: string, base?: Texts): void {
    this.#trial = this.#session.edit(this.item, texts, wording, base);
    this.#showTexts();
    this.redraw();
    this.#current!.focus();
  }
}
