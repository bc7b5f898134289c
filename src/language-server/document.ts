import type { Location, Position, Range, TextEdit } from "vscode-languageserver";
import type { Definition, LocaleFile, Message, Module, Placed } from "../catalog/model.js";
import { exportNameOf } from "../catalog/queries/names.js";
import type { Diagnostic } from "../diagnostics/diagnostic.js";
import { lineEndOf, type Span } from "../diagnostics/source.js";
import type { Entry } from "../grammar/ast.js";
import type { Unit } from "../project/load.js";
import type { Edit } from "../translate/edits.js";

/** How an editor knows a file, by its absolute path. */
export interface Addresses {
  uriOf(path: string): string;
  /** The length of the byte-order mark, in an editor that shows it as text. */
  leadOf(path: string): number;
  isOpen(path: string): boolean;
}

/** A string, and the file that defines it. */
export interface Found extends Placed {
  readonly document: CheckedDocument;
  /** Absent for a translation's own private string. */
  readonly message: Message | undefined;
}

/** One checked file of a module, in an editor's positions. */
export class CheckedDocument {
  readonly unit: Unit;
  readonly module: Module;
  readonly own: LocaleFile;
  readonly uri: string;
  readonly absolute: string;
  readonly #addresses: Addresses;
  readonly #lead: number;

  constructor(unit: Unit, own: LocaleFile, addresses: Addresses) {
    const { absolute } = unit.group.translations.get(own.locale) ?? unit.group.source!;
    this.absolute = absolute;
    this.unit = unit;
    this.module = unit.module!;
    this.own = own;
    this.uri = addresses.uriOf(absolute);
    this.#addresses = addresses;
    this.#lead = addresses.leadOf(absolute);
  }

  /** The source first. */
  static allOf(unit: Unit, addresses: Addresses): CheckedDocument[] {
    const files = unit.module ? [unit.module.source, ...unit.module.translations] : [];
    return files.map((own) => new CheckedDocument(unit, own, addresses));
  }

  get all(): CheckedDocument[] {
    return CheckedDocument.allOf(this.unit, this.#addresses);
  }

  get isOpen(): boolean {
    return this.#addresses.isOpen(this.absolute);
  }

  get isSource(): boolean {
    return this.own === this.module.source;
  }

  get text(): string {
    return this.own.file.text;
  }

  get diagnostics(): Diagnostic[] {
    return this.unit.diagnostics.filter(({ file }) => file === this.own.file.path);
  }

  offsetAt({ line, character }: Position): number {
    const column = character + 1 - (line === 0 ? this.#lead : 0);
    return this.own.file.offsetOf({ line: line + 1, column });
  }

  rangeOf({ start, end }: Span): Range {
    const positionAt = (offset: number): Position => {
      const { line, column } = this.own.file.locate(offset);
      return { line: line - 1, character: column - 1 + (line === 1 ? this.#lead : 0) };
    };
    return { start: positionAt(start), end: positionAt(end) };
  }

  locationOf(span: Span): Location {
    return { uri: this.uri, range: this.rangeOf(span) };
  }

  textEdits(edits: readonly Edit[]): TextEdit[] {
    const lineEnd = lineEndOf(this.unit.files.get(this.own.locale)!.text);
    return edits.map((edit) => ({
      range: this.rangeOf(edit),
      newText: edit.text.replaceAll("\n", lineEnd),
    }));
  }

  entryAt(offset: number): Entry | undefined {
    return this.own.syntax.entries.findLast(({ start }) => start <= offset);
  }

  /** This file's text for a message. */
  entryOf(message: Message): Entry | undefined {
    return this.isSource ? message.entry : message.translations.get(this.own.locale)?.entry;
  }

  /** The string that an entry of this file defines or translates. */
  stringOf(entry: Entry | undefined): Found | undefined {
    return this.#find(
      (placed) => placed.entry === entry,
      (message) => !!entry && this.entryOf(message) === entry,
    );
  }

  /** The string that a reference in this file would name. */
  named(name: string): Found | undefined {
    const isCalled = ({ exportName }: Definition): boolean => exportName === exportNameOf(name);
    return this.#find(({ definition }) => isCalled(definition), isCalled);
  }

  #find(
    isOwn: (placed: Placed) => boolean,
    isMessage: (message: Message) => boolean,
  ): Found | undefined {
    const placed = this.own.privates.find(isOwn);
    if (placed) return { ...placed, document: this, message: undefined };
    const message = this.module.messages.find(isMessage);
    const document = new CheckedDocument(this.unit, this.module.source, this.#addresses);
    return message && { definition: message, entry: message.entry, document, message };
  }
}
