import {
  TOKEN_HEADER,
  type ProjectData,
  type SaveAnswer,
} from "../../translate/editing/protocol.js";
import type { Session } from "./session.js";

const PAUSE_BEFORE_SAVING_MS = 400;
const POLL_MS = 1500;

class Refused extends Error {}

export async function request<Answer>(path: string, body?: object): Promise<Answer> {
  const headers = { [TOKEN_HEADER]: new URLSearchParams(location.search).get("token") ?? "" };
  const response = await fetch(
    path,
    body ? { method: "POST", headers, body: JSON.stringify(body) } : { headers },
  );
  if (!response.ok) throw new Refused(await response.text());
  return (await response.json()) as Answer;
}

/** Saves work through the server, and follows the files on disk. One request runs at a time. */
export class Connection {
  /** Why work cannot be saved at present. */
  trouble: string | undefined;
  readonly #session: Session;
  readonly #onStatus: () => void;
  #revision: string | undefined;
  #queue: Promise<void> = Promise.resolve();
  #timer: number | undefined;

  constructor(session: Session, onStatus: () => void) {
    this.#session = session;
    this.#onStatus = onStatus;
    this.#revision = session.project.revision;
    session.addEventListener("change", () => this.#schedule(PAUSE_BEFORE_SAVING_MS));
    this.#schedule(0);
  }

  saveNow(): void {
    this.#schedule(0);
  }

  #schedule(delay: number): void {
    clearTimeout(this.#timer);
    this.#timer = setTimeout(() => {
      this.#timer = undefined;
      this.#queue = this.#queue.then(() => this.#round());
    }, delay);
  }

  async #round(): Promise<void> {
    try {
      const refusal = await this.#saveAll();
      if ((await request<string>("/revision")) !== this.#revision) {
        const project = await request<ProjectData>("/project");
        this.#revision = project.revision;
        this.#session.load(project);
      }
      this.trouble = refusal;
    } catch (error) {
      this.trouble =
        error instanceof Refused
          ? error.message
          : "The server is gone. Run cticfc translate again, and open the address that it prints.";
    }
    this.#onStatus();
    if (this.#timer === undefined) this.#schedule(POLL_MS);
  }

  /** Returns the reason if a string was refused. The others still get their turn. */
  async #saveAll(): Promise<string | undefined> {
    let refusal: string | undefined;
    for (const item of this.#session.unsaved) {
      if (!item.work) continue;
      const work = this.#session.send(item);
      try {
        const answer = await request<SaveAnswer>("/save", work);
        if (answer.revisions[0] === this.#revision) this.#revision = answer.revisions[1];
        this.#session.saved(work, answer);
      } catch (error) {
        if (!(error instanceof Refused)) throw error;
        refusal = `${item.label}: ${error.message}`;
      }
    }
    return refusal;
  }
}
