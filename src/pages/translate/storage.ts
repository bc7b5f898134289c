import type { Change } from "../../translate/editing/protocol.js";
import type { State } from "../../translate/status.js";

/** A change, with what the compiler made of it. */
export interface Work extends Change {
  readonly state: State;
}

/** Keeps work in the browser, each string under its own key, so that two tabs never overwrite each other's. */
export class WorkStorage {
  readonly #prefix: string;
  /** Set once the browser has refused to keep something. */
  hasFailed: boolean = false;

  constructor(project: string, locale: string) {
    this.#prefix = `cticfc ${JSON.stringify(project)} ${locale} `;
  }

  all(): Work[] {
    const read = (): Work[] =>
      Object.keys(localStorage)
        .filter((key) => key.startsWith(this.#prefix))
        .map((key) => JSON.parse(localStorage.getItem(key)!) as Work);
    return this.#guarded(read) ?? [];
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

  #guarded<Result>(action: () => Result): Result | undefined {
    try {
      return action();
    } catch {
      this.hasFailed = true;
      return undefined;
    }
  }
}
