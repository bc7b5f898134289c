// Several people work on one language in every way there is, in a seeded random order.
// Each text is unique, so the test can follow it: none that was confirmed may vanish unless someone who saw it
// replaced it, none may come back after that, and no other may ship.
import { readFileSync, writeFileSync } from "node:fs";
import fc from "fast-check";
import { afterEach, expect, test, vi } from "vitest";
import { exportCommand } from "../../src/cli/commands/export.js";
import { importCommand } from "../../src/cli/commands/import.js";
import { syncCommand } from "../../src/cli/commands/sync.js";
import { LocaleLoader, translatorSettings } from "../../src/cli/locale-loader.js";
import { TranslationFiles } from "../../src/cli/web/translation-files.js";
import { openPo, poOf } from "../../src/pages/translate/po-exchange.js";
import { Session } from "../../src/pages/translate/session.js";
import { stringsOf } from "../../src/translate/editing/strings.js";
import { overlaid, textAt } from "../../src/translate/merge.js";
import { parsePo, writeEntry, writeHeaders } from "../../src/translate/po/syntax.js";
import { project, ROOT } from "../support/project.js";

const DE = "resources/ui.de.cticf";
const FORMS = [
  ["ui:a", ""],
  ["ui:b", ""],
  ["ui:c", "one"],
  ["ui:c", "other"],
];
const sourceOf = (wordings) =>
  `@a\nAlpha${wordings[0]}\n\n@b\nBeta${wordings[1]}\n\n@c plural(n)\n@[one] One${wordings[2]}\n@[other] Many\n`;
const viaJson = (data) => JSON.parse(JSON.stringify(data));

function browserStorage() {
  const storage = {};
  const methods = {
    getItem: (key) => storage[key] ?? null,
    setItem: (key, value) => void (storage[key] = value),
    removeItem: (key) => void delete storage[key],
  };
  for (const [name, value] of Object.entries(methods))
    Object.defineProperty(storage, name, { value });
  return storage;
}

class World {
  serial = 0;
  wordings = ["", "", ""];
  confirmed = new Set(["t0a", "t0b", "t0c"]);
  replaced = new Set();
  /** The texts that have shipped, and then were replaced in the file. */
  gone = new Set();
  shipping = new Set();
  inFile = new Set();
  notes = new Set();
  /** Two files with one name and no translator cannot be told apart. The later import wins, and both texts stay. */
  anonymous = new Set();
  sent = [];

  constructor() {
    writeFileSync("resources/ui.cticf", sourceOf(this.wordings));
    writeFileSync(DE, "@a\nt0a\n\n@c\n@[one] t0b\n@[other] t0c\n");
    writeFileSync("cticf.imports.json", "{}");
    syncCommand({});
    const settings = translatorSettings({});
    this.loader = new LocaleLoader(settings);
    this.files = new TranslationFiles(settings, "de", this.loader);
    this.pages = [new Page(this, true), new Page(this, true), new Page(this), new Page(this)];
    this.editors = ["A <a@example.com>", "B <b@example.com>", "", ""].map(
      (name) => new PoEditor(this, name),
    );
  }

  newText() {
    return `t${++this.serial}x`;
  }

  confirm(text, seen) {
    this.confirmed.add(text);
    for (const old of seen) if (old !== text) this.replaced.add(old);
  }

  stored() {
    const modules = this.loader.soundUnits("de").map(({ module }) => module);
    return stringsOf(modules, "de");
  }

  import(po) {
    writeFileSync("de.po", po);
    importCommand(["de.po"], {});
  }

  review([id, keys]) {
    const old = textAt(this.stored().get(id).stored, keys);
    if (!old) return;
    const text = this.newText();
    writeFileSync(DE, readFileSync(DE, "utf8").replace(RegExp(`${old}$`, "m"), text));
    this.confirm(text, [old]);
  }

  reword(index, syncs) {
    this.wordings[index % 3] = ` v${++this.serial}`;
    writeFileSync("resources/ui.cticf", sourceOf(this.wordings));
    if (syncs) syncCommand({});
  }

  check() {
    const file = readFileSync(DE, "utf8").replace(/^@# Draft.*/gm, "");
    const now = new Set(
      [...this.stored().values()].flatMap(({ stored }) => stored.map(([, text]) => text)),
    );
    for (const text of now) {
      expect(this.confirmed, `${text} ships unconfirmed`).toContain(text);
      if (!this.anonymous.has(text)) expect(this.gone, `${text} is back`).not.toContain(text);
    }
    for (const text of this.shipping) if (!now.has(text)) this.gone.add(text);
    this.shipping = now;
    for (const text of this.confirmed) {
      if (file.includes(text)) this.inFile.add(text);
      else if (this.inFile.has(text))
        expect(this.replaced, `${text} has left the file`).toContain(text);
    }
  }

  /** Everyone hands in their work. */
  finish() {
    for (const person of [...this.pages, ...this.editors]) {
      person.send();
      if (person.lastSent) this.import(person.lastSent);
      this.check();
    }
    const file = readFileSync(DE, "utf8");
    const wanted = [...this.confirmed, ...this.notes].filter((text) => !this.replaced.has(text));
    expect(
      wanted.filter((text) => !file.includes(text)),
      "lost",
    ).toEqual([]);
  }
}

class Page {
  storage = browserStorage();
  open;
  /** By string and form, the translations that this page has shown while it was worked on. */
  seen = new Map();

  constructor(world, isServed = false) {
    Object.assign(this, { world, isServed });
    this.renew();
  }

  get session() {
    vi.stubGlobal("localStorage", this.storage);
    return (this.own ??= new Session(viaJson(this.data)));
  }

  /** The developer sends a new page. */
  renew() {
    this.data = this.isServed ? this.world.files.served() : this.world.files.detached();
    this.own = this.open = undefined;
  }

  reload() {
    if (this.isServed) this.renew();
    this.own = this.open = undefined;
  }

  look(item) {
    for (const [keys, text] of item.confirmed)
      this.seen.set(item.id + keys, [...(this.seen.get(item.id + keys) ?? []), text]);
  }

  type([id, keys], isFaulty) {
    if (this.open !== id) this.leave();
    const item = this.session.items.get((this.open = id));
    this.look(item);
    const text = this.world.newText() + (isFaulty ? " $${oops}" : "");
    // A form cannot stand without the last one.
    const others =
      keys === "one" && !textAt(item.texts, "other") ? [["other", this.world.newText()]] : [];
    this.session.type(item, overlaid(item.texts, [[keys, text], ...others]));
  }

  #confirming(id, action) {
    const item = this.session.items.get(id);
    const before = item.confirmed;
    this.look(item);
    action(item);
    for (const [keys, text] of item.confirmed)
      if (text !== textAt(before, keys)) {
        expect(text).not.toContain("oops");
        this.world.confirm(text, this.seen.get(id + keys) ?? []);
      }
  }

  leave() {
    if (this.open) this.#confirming(this.open, (item) => this.session.leave(item));
    this.open = undefined;
  }

  confirm([id]) {
    if (this.open !== id) this.leave();
    this.#confirming(id, (item) => this.session.confirm(item));
  }

  ask([id]) {
    const note = `Why ${this.world.newText()}?`;
    this.world.notes.add(note);
    this.session.annotate(this.session.items.get(id), { notes: [note] });
  }

  /** The saves of a pause in typing. Their answers may arrive after more typing, or never. */
  pause(meanwhile = () => {}, isAnswered = true) {
    if (!this.isServed) return;
    for (const item of this.session.unsaved) {
      if (!item.work) continue;
      const { session } = this;
      const work = session.send(item);
      const answer = viaJson(this.world.files.save(viaJson(work)));
      this.world.check();
      meanwhile();
      meanwhile = () => {};
      if (isAnswered) this.session.saved(work, answer);
    }
  }

  poll() {
    if (this.isServed) this.session.load(viaJson(this.world.files.served()));
  }

  send() {
    this.leave();
    if (this.isServed) return this.pause();
    this.world.sent.push((this.lastSent = poOf(this.session)));
  }

  /** Opens its own last download again. */
  async reopen() {
    if (!this.lastSent) return;
    this.leave();
    this.send();
    await openPo(this.session, { name: "de.po", text: async () => this.lastSent });
  }
}

/** Someone with a PO editor, which keeps comments and headers, and sets the date. */
class PoEditor {
  constructor(world, name) {
    Object.assign(this, { world, name });
    this.renew();
  }

  renew() {
    if (this.po) {
      this.send();
      this.world.import(this.lastSent);
    }
    exportCommand({ locale: ["de"], out: "po", force: true });
    this.po = parsePo(readFileSync("po/de.po", "utf8"), "de.po");
  }

  type([id, keys]) {
    const entry = this.po.entries.find(({ context }) => context === id);
    const text = this.world.newText();
    if (!this.name) this.world.anonymous.add(text);
    const form = keys === "other" ? 1 : 0;
    entry.flags = entry.flags.filter((flag) => flag !== "fuzzy");
    this.world.confirm(text, [entry.texts[form]]);
    entry.texts = entry.texts.with(form, text);
  }

  send() {
    const headers = new Map(this.po.headers);
    vi.setSystemTime(Date.now() + 60_000);
    headers
      .set("last-translator", this.name)
      .set("po-revision-date", `${new Date().toISOString().slice(0, 16).replace("T", " ")}+0000`);
    const entries = this.po.entries.map((entry) => writeEntry(entry));
    this.world.sent.push(
      (this.lastSent = [writeHeaders(Object.fromEntries(headers)), ...entries].join("\n")),
    );
  }
}

const page = (world, who) => world.pages[who % 4];
const form = (which) => FORMS[which % 4];
const STEPS = {
  type: [6, (world, who, which) => page(world, who).type(form(which))],
  mistype: [1, (world, who, which) => page(world, who).type(form(which), true)],
  leave: [4, (world, who) => page(world, who).leave()],
  confirm: [1, (world, who, which) => page(world, who).confirm(form(which))],
  ask: [1, (world, who, which) => page(world, who).ask(form(which))],
  pause: [3, (world, who) => page(world, who % 2).pause()],
  typeOn: [
    1,
    (world, who, which) => page(world, who % 2).pause(() => page(world, who % 2).type(form(which))),
  ],
  loseAnswer: [1, (world, who) => page(world, who % 2).pause(undefined, false)],
  poll: [2, (world, who) => page(world, who % 2).poll()],
  reload: [2, (world, who) => page(world, who).reload()],
  renew: [1, (world, who) => page(world, 2 + (who % 2)).renew()],
  download: [3, (world, who) => page(world, 2 + (who % 2)).send()],
  reopen: [1, (world, who) => page(world, 2 + (who % 2)).reopen()],
  poType: [2, (world, who, which) => world.editors[who].type(form(which))],
  poSend: [1, (world, who) => world.editors[who].send()],
  poRenew: [1, (world, who) => world.editors[who].renew()],
  import: [
    4,
    (world, who, which) =>
      world.sent.length > 0 &&
      world.import(world.sent.at(-1 - ((who * which) % world.sent.length))),
  ],
  review: [2, (world, _, which) => world.review(form(which))],
  reword: [1, (world, who, which) => world.reword(which, who % 2)],
};
const step = fc.tuple(
  fc.oneof(
    ...Object.entries(STEPS).map(([name, [weight]]) => ({ weight, arbitrary: fc.constant(name) })),
  ),
  fc.nat(3),
  fc.nat(3),
);

/** Orders that longer runs have found. */
const FOUND = [
  "poType 2 0, poType 3 0",
  "type 0 1, typeOn 0 0, reload 0 0, pause 0 0, review 0 1, type 0 1, typeOn 0 0, type 0 1",
  "type 0 0, pause 0 0, mistype 1 0, typeOn 3 0, type 3 0, renew 3 0, type 3 0, download 3 0, reopen 1 0",
].map((steps) => [
  steps.split(", ").map((own) => own.split(" ").map((word, at) => (at ? +word : word))),
]);

afterEach(() => {
  process.chdir(ROOT);
  process.exitCode = 0;
  vi.useRealTimers();
  vi.restoreAllMocks();
  vi.unstubAllGlobals();
});

test("no confirmed text is lost or comes back, and nothing else ships", async () => {
  process.chdir(project({ "resources/ui.cticf": "" }).folder);
  for (const stream of [process.stdout, process.stderr])
    vi.spyOn(stream, "write").mockReturnValue(true);
  vi.useFakeTimers({ toFake: ["Date"] });
  await fc.assert(
    fc.asyncProperty(fc.array(step, { maxLength: 160, size: "max" }), async (steps) => {
      vi.setSystemTime("2030-01-01");
      const world = new World();
      for (const [name, who, which] of steps) {
        vi.setSystemTime(Date.now() + 10_000);
        await STEPS[name][1](world, who, which);
        world.check();
      }
      world.finish();
    }),
    {
      seed: Number(process.env.MODEL_SEED ?? 1),
      numRuns: Number(process.env.MODEL_RUNS ?? 50),
      includeErrorInReport: true,
      examples: FOUND,
    },
  );
}, 0);
