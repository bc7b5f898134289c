import { languageName } from "../../catalog/locales/tags.js";
import { summaryOf } from "../../catalog/queries/plain-text.js";
import type { Trial } from "../../translate/editing/trial.js";
import { sameTexts, textAt, type Texts } from "../../translate/merge.js";
import { isUnsure, UNSURE } from "../../translate/notes.js";
import { catchAllOf, OPTIONS_MARK, sourceTexts } from "../../translate/po/slots.js";
import { keyDescriber, notesFor } from "../../translate/stubs.js";
import { narrowestCutOf } from "../../translate/widths.js";
import { element, fill } from "../shared/dom.js";
import { Field } from "./field.js";
import { FILTERS, standingOf } from "./filters.js";
import type { Item } from "./item.js";
import { shortcutOf, type Command } from "./keys.js";
import { actions, button, notice, problemNotices, quoted, staleNotice } from "./notices.js";
import type { References } from "./reference.js";
import { Remarks } from "./remarks.js";
import { screensOf } from "./screens.js";
import type { Session } from "./session.js";
import { directionOf, highlighted, insertablesOf, type Insertable } from "./source-view.js";
import { versionNotices } from "./versions.js";

export interface EditorContext {
  readonly similar: readonly Item[];
  /** What the string said under the name that it had a moment ago. */
  readonly former: readonly Texts[];
  readonly references: References;
  run(command: Command): void;
}

/** By string and form, what its field can undo. */
const memories = new Map<string, unknown>();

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
  readonly #former: readonly Texts[];
  readonly #references: References;
  readonly #beside = element("div");
  readonly #meaning = element("p", { class: "note" });
  readonly #remarks: Remarks;
  readonly #unsure = button("Unsure", () => this.run("unsure"), "unsure");
  /** The translation that users get, tried once for as long as it stays. */
  #shipping: readonly [Texts, Trial] | undefined;
  #current: Field | undefined;
  #trial: Trial;
  #shownNotices = "";

  constructor(session: Session, item: Item, { similar, former, references, run }: EditorContext) {
    const { module, message, locale } = item.string;
    const { syntax } = item;
    this.#former = [...former, ...(item.confirmed.length > 0 ? [] : item.string.formerTexts)];
    this.#references = references;
    this.#remarks = new Remarks(session, item);
    this.#session = session;
    this.item = item;
    this.#oldWording = item.translatedWording;
    this.#trial = session.trial(item);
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
        quoted(other.confirmed, locale, syntax),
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
        this.#meaning,
        ...notesOf(item).map((note) => element("p", { class: "note" }, note)),
        this.#beside,
        this.#forms,
        actions(
          button("Copy the source", () => this.#fillCurrent(sourceTexts(module, message)), "copy"),
          !module.classic && this.#unsure,
          button("Previous", () => run("previous")),
          button("Done, next", () => run("next"), "next"),
        ),
        !module.classic && this.#remarks.root,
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
    this.#shipping = undefined;
    this.#trial = this.#session.trial(item);
    this.redraw();
  }

  /** What was typed becomes the translation, unless it has a mistake. */
  leave(): void {
    this.#remarks.add();
    this.#session.leave(this.item);
    this.update(this.item);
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
    else if (command === "bold" && !module.classic) this.#current!.insert("**", "**");
    // A key is soon pressed by mistake, so it replaces no text.
    else if (command === "copy" && !this.#current!.text)
      this.#fillCurrent(sourceTexts(module, message));
    else if (command === "check") this.#confirm();
    else if (command === "unsure" && !module.classic) this.#toggleUnsure();
    else if (command === "fix" && fix) this.#apply(fix.texts);
  }

  redraw(): void {
    const { problems } = this.#trial;
    const { item } = this;
    const { confirmed } = item;
    const hasDraft = !sameTexts(item.texts, confirmed);
    if (hasDraft && !(this.#shipping && sameTexts(this.#shipping[0], confirmed)))
      this.#shipping = [confirmed, this.#session.trial(item, confirmed)];
    fill(
      this.#screens,
      ...screensOf(this.#trial, hasDraft ? this.#shipping![1] : undefined, item.string.locale),
    );
    const [other, texts] = this.#references.shown ?? [];
    const label =
      other &&
      element(
        "p",
        { class: "keys" },
        languageName(other),
        !texts![item.id]?.length && " has no finished text for this.",
      );
    const sourceLabel =
      other && element("p", { class: "keys" }, languageName(item.string.module.source.locale));
    fill(
      this.#beside,
      label,
      !!texts?.[item.id]?.length && quoted(texts[item.id]!, other!, item.syntax),
      sourceLabel,
    );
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
    // A save may have brought another person's text.
    if (!sameTexts(item.texts, this.#typedTexts())) return this.update(item);
    const standing = standingOf(item);
    this.#state.className = this.#state.textContent = standing;
    this.#meaning.textContent = FILTERS[standing]?.meaning ?? "Users see this translation.";
    this.#unsure.ariaPressed = `${item.isUnsure}`;
    this.#remarks.show(item);
    const use = (texts: Texts): void => this.#apply(texts);
    const notices = [
      ...problemNotices(this.#trial.problems, use),
      this.#draftNotice(),
      staleNotice(item, this.#oldWording, () => this.run("check")),
      ...versionNotices(this.#session, item, { former: this.#former, use }),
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
    for (const [keys, field] of this.#fields) {
      memories.set(`${this.item.id} ${keys}`, field.memory);
      field.destroy();
    }
    this.#fields.clear();
  }

  #draftNotice(): HTMLElement | false {
    const { item } = this;
    if (item.draftNotes.size === 0) return false;
    const discard = button("Discard the draft", () => this.#apply(this.item.confirmed));
    if (this.#trial.state === "faulty")
      return notice(
        "warning",
        "This is kept as a draft.",
        "Users get it once the mistake is mended.",
        actions(discard),
      );
    const confirm = button("Make it the translation", () => this.#confirm(), "check");
    return (
      !item.isTouched &&
      notice("warning", "This is a draft.", "Users do not see it yet.", actions(confirm, discard))
    );
  }

  #confirm(): void {
    this.#session.confirm(this.item);
    this.update(this.item);
  }

  #toggleUnsure(): void {
    const dropped = this.item.notes.filter(isUnsure);
    this.#session.annotate(this.item, { notes: dropped.length > 0 ? [] : [UNSURE], dropped });
  }

  #makeFields(): void {
    const { id, string, texts, syntax } = this.item;
    const { module, message, locale } = string;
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
        memory: memories.get(`${id} ${keys}`),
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
      if (text.trimEnd() !== field.text.trimEnd()) field.text = text;
    }
  }

  #typedTexts(): Texts {
    return [...this.#fields].map(([keys, { text }]) => [keys, text]);
  }

  #typed(): void {
    // The text is kept first, whatever then becomes of the check.
    this.#session.type(this.item, this.#typedTexts());
    this.#trial = this.#session.trial(this.item);
    // A field takes no underlines while it reports its own change.
    queueMicrotask(() => this.redraw());
  }

  #fillCurrent(textFor: (keys: string) => string): void {
    for (const [keys, field] of this.#fields)
      if (field === this.#current) field.text = textFor(keys);
    this.#typed();
    this.#current!.focus();
  }

  #use({ confirmed: texts }: Item): void {
    this.#fillCurrent((keys) => textAt(texts, keys) || texts.at(-1)![1]);
  }

  /** Puts texts into the fields, as if they were typed. */
  #apply(texts: Texts): void {
    this.#session.type(this.item, texts);
    this.update(this.item);
    this.#current!.focus();
  }
}
