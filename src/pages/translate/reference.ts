// Another language's finished texts, to read beside the source.
import type { ProjectData, Reference } from "../../translate/editing/protocol.js";
import { chosen } from "../shared/view.js";
import { request } from "./connection.js";

export class References {
  readonly #known: Map<string, Reference>;

  constructor({ references = {} }: ProjectData) {
    this.#known = new Map(Object.entries(references));
  }

  /** The chosen language with its texts, once they are here. */
  get shown(): readonly [locale: string, texts: Reference] | undefined {
    const locale = chosen("beside") ?? "";
    const texts = this.#known.get(locale);
    return texts && [locale, texts];
  }

  async load(): Promise<void> {
    const locale = chosen("beside");
    if (!locale || this.#known.has(locale)) return;
    const path = `/reference?${new URLSearchParams({ locale })}`;
    // The page says elsewhere that the server is gone.
    await request<Reference>(path).then(
      (texts) => this.#known.set(locale, texts),
      () => {},
    );
  }
}
