import { checkModule } from "../../catalog/analysis/module.js";
import type { Message } from "../../catalog/model.js";
import { checkOptionsOf } from "../../catalog/options.js";
import { SourceFile } from "../../diagnostics/source.js";
import { sameWording } from "../../grammar/written.js";
import type {
  FileText,
  NoteChange,
  ProjectData,
  SaveResult,
} from "../../translate/editing/protocol.js";
import { stringsOf } from "../../translate/editing/strings.js";
import { trialOf, type Trial } from "../../translate/editing/trial.js";
import {
  baseOf,
  changedForms,
  merge,
  overlaid,
  sameTexts,
  textAt,
  type Texts,
} from "../../translate/merge.js";
import { waitingNotes, waitingTextIn } from "../../translate/notes.js";
import { digest } from "../../translate/po/bases.js";
import { identifierOf } from "../../translate/status.js";
import { Item } from "./item.js";
import { WorkStorage, type Work } from "./storage.js";

const fileOf = ({ path, text }: FileText): SourceFile => new SourceFile(path, text);
const unique = <Entry>(entries: readonly Entry[]): Entry[] => [
  ...new Map(entries.map((entry) => [JSON.stringify(entry), entry])).values(),
];

/**
 * The project's strings with the translator's work. Typing only ever changes a draft, which is a note.
 * It sends `load` for new strings, and `change` for new work.
 */
export class Session extends EventTarget {
  readonly storage: WorkStorage;
  project: ProjectData;
  items: ReadonlyMap<string, Item> = new Map();
  /** Work on strings that the source no longer has. */
  orphans: Work[] = [];
  /** By string, its translation when the page was opened. */
  readonly opened: Map<string, Texts> = new Map();
  #byMessage = new Map<Message, Item>();

  constructor(project: ProjectData) {
    super();
    this.project = project;
    this.storage = new WorkStorage(project);
    this.load(project, this.storage.all());
    // Another project may have the same name, so only work on the very same text is taken over.
    for (const work of this.storage.inherited())
      if (this.items.get(work.id)?.wording === work.wording) this.adopt(work, true);
    for (const [id, { confirmed }] of this.items) this.opened.set(id, confirmed);
  }

  get unsaved(): Item[] {
    return [...this.items.values()].filter(({ work }) => work && !work.isSent);
  }

  /** Takes new files, and keeps the work that they do not have yet. */
  load(
    project: ProjectData,
    works: readonly Work[] = [
      ...this.orphans,
      ...[...this.items.values()].flatMap(({ work }) => work ?? []),
    ],
  ): void {
    const options = checkOptionsOf(project.settings);
    const modules = project.modules.map(({ name, source, translations }) =>
      checkModule(
        name,
        fileOf(source),
        new Map(translations.map((own) => [own.locale, fileOf(own)])),
        options,
      ),
    );
    const items = [...stringsOf(modules, project.locale)].map(
      ([id, string]) => new Item(id, string),
    );
    for (const item of items) item.isTouched = !!this.items.get(item.id)?.isTouched;
    this.project = project;
    this.items = new Map(items.map((item) => [item.id, item]));
    this.#byMessage = new Map(items.map((item) => [item.string.message, item]));
    this.orphans = [];
    for (const work of works) this.adopt(work);
    this.dispatchEvent(new Event("load"));
  }

  /** Takes work from an earlier visit or another tab, as far as the file lacks it. */
  adopt(work: Work, isNew: boolean = false): void {
    const item = this.items.get(work.id);
    if (!item) {
      if (work.texts.length + work.notes.length > 0) this.orphans.push(work);
      return;
    }
    const { file, string } = item;
    const delivered = this.project.delivered?.[identifierOf(string.module, string.message)] ?? [];
    const { taken, rivals } = merge(file.texts, work.texts, baseOf(work.base));
    const isInFile =
      sameTexts(overlaid(file.texts, taken), file.texts) && sameWording(work.wording, file.wording);
    // What was imported and then changed has been seen by whoever changed it.
    const unseen = rivals.filter((form) => !delivered.includes(digest(...form)));
    const notes = work.notes.filter((note) => !delivered.includes(digest(note)));
    item.work = {
      ...work,
      texts: isInFile ? [] : taken,
      notes: unique([...notes, ...waitingNotes("Other version", unseen)]),
      dropped: work.dropped.filter((note) => notes.includes(note) || !work.notes.includes(note)),
    };
    this.#settle(item, isNew);
  }

  /** What the compiler makes of these texts, or else of those in the fields. */
  trial(item: Item, texts: Texts = item.texts): Trial {
    const isAsConfirmed = sameTexts(texts, item.confirmed);
    const own = { texts, wording: isAsConfirmed ? item.translatedWording : item.wording };
    return trialOf(item.string, (message) => {
      const other = this.#byMessage.get(message);
      const isAsLoaded =
        !other || (!other.work && sameTexts(other.file.texts, other.string.stored));
      if (other === item) return own;
      return isAsLoaded ? undefined : { texts: other.confirmed, wording: other.translatedWording };
    });
  }

  /** Keeps what is in the fields as a draft. */
  type(item: Item, texts: Texts): void {
    item.isTouched = true;
    this.#replaceDrafts(item, changedForms(item.confirmed, texts));
  }

  /** Makes the draft the translation, unless it has a mistake. With no draft, it says that the translation fits. */
  confirm(item: Item, wording: string = item.wording): boolean {
    const { state, stored } = this.trial(item);
    item.isTouched = false;
    if (state === "faulty") return false;
    const changed = changedForms(item.confirmed, stored);
    const isChecked = changed.length === 0 && !sameWording(item.translatedWording, wording);
    if (changed.length > 0 || isChecked) {
      const work = this.#workOn(item);
      const texts = overlaid(work.texts, isChecked ? stored : changed);
      item.work = { ...work, texts, base: unique([...work.base, ...work.texts]), wording };
      const trial = trialOf(item.string, (message) =>
        message === item.string.message ? { texts: stored, wording: item.wording } : undefined,
      );
      item.work = {
        ...item.work,
        state: isChecked && trial.state !== "faulty" ? trial.state : state,
      };
    }
    if (item.work || item.draftNotes.size > 0) this.#replaceDrafts(item, []);
    return true;
  }

  /** The translator goes on to something else. A draft that they only looked at stays one. */
  leave(item: Item): void {
    if (item.isTouched && item.draftNotes.size > 0) this.confirm(item);
    item.isTouched = false;
  }

  annotate(item: Item, { notes = [], dropped = [] }: NoteChange): void {
    const work = this.#workOn(item);
    item.work = {
      ...work,
      notes: unique([...work.notes.filter((note) => !dropped.includes(note)), ...notes]),
      dropped: unique([
        ...work.dropped,
        ...dropped.filter((note) => item.file.notes.includes(note)),
      ]),
      isSent: false,
    };
    this.#settle(item, true);
    this.dispatchEvent(new Event("change"));
  }

  /** Says that the translator has seen these texts, so that their own may replace them. */
  see(item: Item, texts: Texts): void {
    const work = this.#workOn(item);
    item.work = { ...work, base: unique([...work.base, ...texts]) };
  }

  /** The work as it goes out. From now on the file may have its notes, so each must be dropped by name. */
  send(item: Item): Work {
    const work = item.work!;
    item.work = { ...work, dropped: unique([...work.dropped, ...work.notes]) };
    this.storage.keep(item.work);
    return item.work;
  }

  /** Notes what the server made of some work. The translator may have typed on meanwhile. */
  saved(sent: Work, { file, kept }: SaveResult): void {
    const item = this.items.get(sent.id);
    if (!item?.work) return;
    const { work } = item;
    const own = sent.texts.filter(
      ([keys]) => !kept.some((note) => waitingTextIn(note)?.keys === keys),
    );
    item.file = file;
    item.work = {
      ...work,
      texts: work.texts.filter(
        ([keys, text]) => !sent.texts.some((form) => form[0] === keys && form[1] === text),
      ),
      base: unique([
        ...work.base,
        ...own.map(([keys]) => [keys, textAt(file.texts, keys)] as const),
      ]),
      // A classic file takes no notes, so the browser goes on keeping them.
      notes: unique([...work.notes, ...kept]).filter((note) => !file.notes.includes(note)),
      dropped: work.dropped.filter(
        (note) => file.notes.includes(note) && !work.notes.includes(note),
      ),
      isSent: work === sent,
    };
    this.#settle(item, true);
    this.dispatchEvent(new Event("change"));
  }

  discard(orphan: Work): void {
    this.orphans = this.orphans.filter((other) => other !== orphan);
    this.storage.forget(orphan.id);
    this.dispatchEvent(new Event("change"));
  }

  /** A draft that no field showed is someone else's. It stays on offer, and does not move up into the field. */
  #replaceDrafts(item: Item, drafts: Texts): void {
    const isDraft = (note: string): boolean => waitingTextIn(note)?.kind === "Draft";
    const others = item.offers.filter(isDraft).map((note) => waitingTextIn(note)!);
    const kept = waitingNotes(
      "Other version",
      others.map(({ keys, text }) => [keys, text]),
    );
    this.annotate(item, {
      notes: [...kept, ...waitingNotes("Draft", drafts)],
      dropped: item.notes.filter(isDraft),
    });
  }

  /** A new change starts from what the page shows. One that goes on keeps the base that it began with. */
  #workOn({ id, work, file, confirmed, wording, draftNotes }: Item): Work {
    const fresh = {
      id,
      texts: [],
      base: file.texts,
      wording,
      notes: [],
      dropped: [],
      state: file.state,
    };
    if (!work) return fresh;
    return draftNotes.size > 0 ? work : { ...work, base: unique([...work.base, ...confirmed]) };
  }

  /** Forgets work that has nothing left to tell. A draft's is kept for its base. */
  #settle(item: Item, keeps: boolean): void {
    const { texts, notes, dropped } = item.work!;
    const isEmpty = texts.length + notes.length + dropped.length === 0;
    if (isEmpty) item.work = item.draftNotes.size > 0 ? { ...item.work!, isSent: true } : undefined;
    if (!item.work) this.storage.forget(item.id);
    else if (keeps) this.storage.keep(item.work);
  }
}
