import { labelOf, needsNoTranslation } from "../../catalog/queries/messages.js";
import { sameWording } from "../../grammar/written.js";
import type { Texts } from "../../translate/editing/protocol.js";
import { sameTexts, type TranslatedString } from "../../translate/editing/strings.js";
import { stateOf, type State } from "../../translate/status.js";
import type { Work } from "./storage.js";

/** One string in the page: what its file says, and what was typed for it. */
export class Item {
  readonly id: string;
  readonly string: TranslatedString;
  readonly label: string;
  readonly wording: string;
  readonly isWordless: boolean;
  work: Work | undefined;
  /** Whether the project's file has the work, as the translation or as a draft. */
  isSaved: boolean = true;
  /** Whether the file has the work only as a draft. */
  isDraft: boolean = false;
  /** What was typed before an opened file took its place. */
  replaced: Texts | undefined;
  readonly #fileState: State;
  #stored: Texts | undefined;

  constructor(id: string, string: TranslatedString) {
    const { module, message, locale, draft } = string;
    this.id = id;
    this.string = string;
    this.label = labelOf(message);
    this.wording = string.wording;
    this.isWordless = needsNoTranslation(message);
    this.#fileState = stateOf({ module, unreadable: [] }, message, locale);
    if (!draft) return;
    this.work = { id, texts: draft, base: this.stored, wording: this.wording, state: "faulty" };
    this.isDraft = true;
  }

  /** What the file says. */
  get stored(): Texts {
    return (this.#stored ??= this.string.stored);
  }

  set stored(texts: Texts) {
    this.#stored = texts;
  }

  get texts(): Texts {
    return this.work?.texts ?? this.stored;
  }

  /** The source text that `texts` were written for. */
  get translatedWording(): string {
    return this.work?.wording ?? this.string.translatedWording;
  }

  /** Whether the file has changed under the work. */
  get isInConflict(): boolean {
    const { work, stored } = this;
    return !!work && !sameTexts(stored, work.base) && !sameTexts(stored, work.texts);
  }

  get state(): State {
    if (!this.work) return this.#fileState;
    const { state, wording } = this.work;
    if (this.isInConflict || this.isDraft) return "faulty";
    const isDone = state === "translated" || state === "warned";
    return isDone && !sameWording(wording, this.wording) ? "stale" : state;
  }
}
