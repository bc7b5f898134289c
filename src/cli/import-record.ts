// Remembers what each author's PO files have brought, so that the next one can be merged by that.
import { resolve } from "node:path";
import { readIfPresent, writeAll } from "../project/files.js";
import type { Receipts } from "../translate/po/changes.js";

const RECORD_FILE = "cticf.imports.json";

export class ImportRecord {
  /** By locale and author. */
  readonly #receipts: Map<string, Receipts>;

  constructor() {
    try {
      this.#receipts = new Map(
        Object.entries(JSON.parse(`${readIfPresent(RECORD_FILE)}`) as object),
      );
    } catch {
      // Without it no text is lost: a change that it would have explained is a conflict.
      this.#receipts = new Map();
    }
  }

  of(locale: string, author: string): Receipts | undefined {
    const receipts = this.#receipts.get(`${locale} ${author}`);
    return receipts?.strings ? receipts : undefined;
  }

  /** By string, the digests that any author has brought. */
  deliveredIn(locale: string): Record<string, string[]> {
    const delivered: Record<string, string[]> = {};
    for (const [key, receipts] of this.#receipts)
      for (const [id, digests] of Object.entries(
        key.startsWith(`${locale} `) ? (receipts.strings ?? {}) : {},
      ))
        (delivered[id] ??= []).push(...digests);
    return delivered;
  }

  forget(locale: string, author: string): void {
    this.#receipts.delete(`${locale} ${author}`);
  }

  add(locale: string, author: string, receipts: Receipts): void {
    const known = this.of(locale, author);
    const strings = { ...known?.strings, ...receipts.strings };
    if (JSON.stringify(strings) === JSON.stringify(known?.strings ?? {})) return;
    this.#receipts.set(`${locale} ${author}`, {
      revised: Math.max(receipts.revised, known?.revised ?? 0),
      strings,
    });
    const text = JSON.stringify(Object.fromEntries(this.#receipts), null, 2);
    const compact = text.replace(/\[\n[^\]]*\]/g, (list) =>
      list.replace(/,\n */g, ", ").replace(/\n */g, ""),
    );
    writeAll(new Map([[resolve(RECORD_FILE), `${compact}\n`]]));
  }
}
