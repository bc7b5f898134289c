import type { Change, ProjectData } from "../../translate/editing/protocol.js";
import { waitingNotes } from "../../translate/notes.js";
import type { State } from "../../translate/status.js";

/** A change that the project's files may not have yet. */
export interface Work extends Required<Change> {
  /** What the compiler made of its texts. */
  readonly state: State;
  /** Whether a server has had it as it is. */
  readonly isSent?: boolean;
}

/** Version 3 kept all that was typed as one text, under the project's name alone. */
function fromVersion3(work: Omit<Work, "notes" | "dropped">): Work {
  const isDraft = work.state === "faulty";
  const notes = isDraft ? waitingNotes("Draft", work.texts) : [];
  return { ...work, texts: isDraft ? [] : work.texts, notes, dropped: [] };
}

/** Keeps work in the browser, each string under its own key, so that two tabs never overwrite each other's. */
export class WorkStorage {
  readonly #prefix: string;
  readonly #oldPrefix: string;
  readonly #authorKey: string;
  /** Tells this browser's downloads from those of others. */
  readonly author: string;
  /** Set once the browser has refused to keep something. */
  hasFailed: boolean = false;
  #isFirstVisit: boolean;

  constructor({ id, name, locale }: ProjectData) {
    this.#prefix = `cticfc ${id} ${locale} `;
    this.#oldPrefix = `cticfc ${JSON.stringify(name)} ${locale} `;
    this.#authorKey = `cticfc-author ${id} ${locale}`;
    const known = this.#guarded(() => localStorage.getItem(this.#authorKey));
    this.#isFirstVisit = !known;
    this.author = known ?? `page-${Math.random().toString(36).slice(2, 10)}`;
    this.#guarded(() => localStorage.setItem(this.#authorKey, this.author));
  }

  all(): Work[] {
    return this.#under(this.#prefix);
  }

  /** On the first visit, the work that a page of version 3 has left for a project of this name. */
  inherited(): Work[] {
    return this.#isFirstVisit ? this.#under(this.#oldPrefix).map(fromVersion3) : [];
  }

  keep(work: Work): void {
    this.#guarded(() => localStorage.setItem(this.#prefix + work.id, JSON.stringify(work)));
  }

  forget(id: string): void {
    this.#guarded(() => localStorage.removeItem(this.#prefix + id));
  }

  /** Tells of work that another tab has done. */
  watch(onWork: (work: Work) => void): void {
    addEventListener("storage", ({ key, newValue }) => {
      if (key?.startsWith(this.#prefix) && newValue) onWork(JSON.parse(newValue) as Work);
    });
  }

  #under(prefix: string): Work[] {
    const read = (): Work[] =>
      Object.keys(localStorage)
        .filter((key) => key.startsWith(prefix))
        .map((key) => JSON.parse(localStorage.getItem(key)!) as Work);
    return this.#guarded(read) ?? [];
  }

  #guarded<Result>(action: () => Result): Result | undefined {
    try {
      return action();
    } catch {
      this.hasFailed = true;
      return undefined;
    }
  }
}
