import { labelOf, needsNoTranslation } from "../../catalog/queries/messages.js";
import { sameWording } from "../../grammar/written.js";
import type { InFile } from "../../translate/editing/protocol.js";
import type { TranslatedString } from "../../translate/editing/strings.js";
import type { Syntax } from "../../translate/marks.js";
import { overlaid, type Texts } from "../../translate/merge.js";
import { isRemark, isUnsure, waitingTextIn } from "../../translate/notes.js";
import { isSameAsSource, type State } from "../../translate/status.js";
import type { Work } from "./storage.js";

/** One string in the page: what its file says, and what was done to it here. */
export class Item {
  readonly id: string;
  readonly string: TranslatedString;
  readonly label: string;
  readonly wording: string;
  readonly isWordless: boolean;
  readonly syntax: Syntax;
  file: InFile;
  work: Work | undefined;
  /** Whether it was typed in since it was opened. Leaving it then confirms the text. */
  isTouched: boolean = false;
  #sameAsSource: readonly [InFile, Work | undefined, boolean] | undefined;

  constructor(id: string, string: TranslatedString) {
    this.id = id;
    this.string = string;
    this.label = labelOf(string.message);
    this.wording = string.wording;
    this.isWordless = needsNoTranslation(string.message);
    this.syntax = { classic: string.module.classic, isRaw: string.message.isRaw };
    this.file = string.inFile;
  }

  /** The translation that users get. */
  get confirmed(): Texts {
    return this.work ? overlaid(this.file.texts, this.work.texts) : this.file.texts;
  }

  get notes(): readonly string[] {
    const { file, work } = this;
    if (!work) return file.notes;
    return [
      ...new Set([...file.notes.filter((note) => !work.dropped.includes(note)), ...work.notes]),
    ];
  }

  /** By form, the note of the draft that its field shows. */
  get draftNotes(): Map<string, string> {
    const drafts = new Map<string, string>();
    for (const note of this.notes) {
      const waiting = waitingTextIn(note);
      if (waiting?.kind === "Draft") drafts.set(waiting.keys, note);
    }
    return drafts;
  }

  /** The notes of the texts that wait and are in no field. */
  get offers(): string[] {
    const shown = [...this.draftNotes.values()];
    return this.notes.filter((note) => waitingTextIn(note) && !shown.includes(note));
  }

  /** What the fields show. */
  get texts(): Texts {
    const drafts = [...this.draftNotes].map(
      ([keys, note]) => [keys, waitingTextIn(note)!.text] as const,
    );
    return drafts.length > 0 ? overlaid(this.confirmed, drafts) : this.confirmed;
  }

  /** The source text that the translation was written for. */
  get translatedWording(): string {
    return this.work?.texts.length ? this.work.wording : this.file.wording;
  }

  /** Of the translation that users get. */
  get state(): State {
    if (!this.work?.texts.length) return this.file.state;
    const { state, wording } = this.work;
    const isDone = state === "translated" || state === "warned";
    return isDone && !sameWording(wording, this.wording) ? "stale" : state;
  }

  get hasDraft(): boolean {
    return this.notes.some(waitingTextIn);
  }

  get isUnsure(): boolean {
    return this.notes.some(isUnsure);
  }

  get remarks(): string[] {
    return this.notes.filter(isRemark);
  }

  get isSameAsSource(): boolean {
    const { file, work, string } = this;
    // The header asks this of every string at each keystroke.
    if (this.#sameAsSource?.[0] !== file || this.#sameAsSource[1] !== work)
      this.#sameAsSource = [
        file,
        work,
        isSameAsSource(string.module, string.message, this.confirmed),
      ];
    return this.#sameAsSource[2];
  }

  get needsWork(): boolean {
    return this.state !== "translated" || this.hasDraft;
  }
}
