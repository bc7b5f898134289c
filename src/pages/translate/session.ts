import { checkModule } from "../../catalog/build/module.js";
import type { Message } from "../../catalog/model.js";
import { checkOptionsOf } from "../../catalog/options.js";
import { SourceFile } from "../../diagnostics/source.js";
import { sameWording } from "../../grammar/written.js";
import type { FileText, ProjectData, SaveResult, Texts } from "../../translate/editing/protocol.js";
import { sameTexts, stringsOf } from "../../translate/editing/strings.js";
import { trialOf, type Trial } from "../../translate/editing/trial.js";
import { Item } from "./item.js";
import { WorkStorage, type Work } from "./storage.js";

const fileOf = ({ path, text }: FileText): SourceFile => new SourceFile(path, text);

/** The project's strings with the translator's work. It sends `load` for new strings, and `change` for new work. */
export class Session extends EventTarget {
  readonly storage: WorkStorage;
  project: ProjectData;
  items: ReadonlyMap<string, Item> = new Map();
  /** Work on strings that the source no longer has. */
  orphans: Work[] = [];
  #byMessage = new Map<Message, Item>();

  constructor(project: ProjectData) {
    super();
    this.project = project;
    this.storage = new WorkStorage(project.name, project.locale);
    this.load(project, this.storage.all());
  }

  get unsaved(): Item[] {
    return [...this.items.values()].filter(({ isSaved }) => !isSaved);
  }

  /** Takes new files, and keeps the work that they do not have yet. */
  load(
    project: ProjectData,
    works: readonly Work[] = [...this.orphans, ...this.unsaved.map(({ work }) => work!)],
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
    const conflicts = [...this.items.values()].filter((item) => item.isSaved && item.isInConflict);
    const items = [...stringsOf(modules, project.locale)].map(
      ([id, string]) => new Item(id, string),
    );
    this.project = project;
    this.items = new Map(items.map((item) => [item.id, item]));
    this.#byMessage = new Map(items.map((item) => [item.string.message, item]));
    this.orphans = [];
    // A draft in the file does not say that it met another change, but the page has to.
    for (const { id, work } of conflicts)
      if (this.items.get(id)?.isDraft) this.items.get(id)!.work = work;
    for (const work of works) this.adopt(work);
    this.dispatchEvent(new Event("load"));
  }

  /** Takes work from an earlier visit, or from another tab. */
  adopt(work: Work): void {
    const item = this.items.get(work.id);
    if (!item) this.orphans.push(work);
    else if (
      sameTexts(item.stored, work.texts) &&
      !item.isDraft &&
      sameWording(work.wording, item.string.translatedWording)
    ) {
      item.work = undefined;
      item.isSaved = true;
      this.storage.forget(work.id);
    } else Object.assign(item, { work, isSaved: false, isDraft: false });
  }

  trial(item: Item): Trial {
    return trialOf(item.string, (message) => this.#byMessage.get(message)?.work);
  }

  /** Gives a string new texts, written for `wording` and in place of `base`. */
  edit(
    item: Item,
    texts: Texts,
    wording: string = item.wording,
    base: Texts = item.work?.base ?? item.stored,
  ): Trial {
    // The text is kept first, whatever then becomes of the check.
    item.work = { id: item.id, texts, base, wording, state: "faulty" };
    item.isSaved = item.isDraft = false;
    this.storage.keep(item.work);
    const trial = this.trial(item);
    item.work = { ...item.work, state: trial.state };
    this.storage.keep(item.work);
    this.dispatchEvent(new Event("change"));
    return trial;
  }

  /** Notes what the server made of some work. The translator may have typed on meanwhile. */
  saved(sent: Work, { outcome, stored }: SaveResult): void {
    const item = this.items.get(sent.id);
    if (!item?.work) return;
    const isLatest = item.work === sent;
    item.stored = stored;
    if (outcome === "saved") item.work = { ...item.work, base: stored };
    if (isLatest) Object.assign(item, { isSaved: true, isDraft: outcome !== "saved" });
    // A classic file has no notes, so only the browser has the other side of a conflict.
    if (isLatest && (outcome === "saved" || !item.string.module.classic))
      this.storage.forget(item.id);
    else this.storage.keep(item.work);
    this.dispatchEvent(new Event("change"));
  }

  discard(orphan: Work): void {
    this.orphans = this.orphans.filter((other) => other !== orphan);
    this.storage.forget(orphan.id);
    this.dispatchEvent(new Event("change"));
  }
}
