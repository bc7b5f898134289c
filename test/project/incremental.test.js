import { rmSync } from "node:fs";
import fc from "fast-check";
import { expect, onTestFinished, test, vi } from "vitest";
import { checkModule } from "../../src/catalog/analysis/module.js";
import { ModulePrinter } from "../../src/codegen/module-files.js";
import { textOf } from "../../src/codegen/runtime-files.js";
import { isError } from "../../src/diagnostics/diagnostic.js";
import { SourceFile } from "../../src/diagnostics/source.js";
import { Builder } from "../../src/project/build.js";
import { loadSettings } from "../../src/project/settings.js";
import { seeded } from "../support/arbitraries.js";
import { CLI, eventually, project } from "../support/project.js";

const LOCALES = ["en", "de", "de-AT"];
/** Few names and texts, so that edits often meet what others refer to. */
const STRINGS = {
  a: ["@a\nOne", "@a\n**One** more", "@a\nOne $${n}", "@a raw\n*One*", "@a\n$${@b}", "@a\nName: "],
  b: ["@b private\n✔", "@b private\n[~red]$${who}[/]", "@b\nTwo", "@b private\n$${@c}"],
  c: [
    "@c plural(n)\n@[one] a\n@[other] $${n} b",
    "@c box\n$${@b} c",
    "@c\n@# Note\nThree",
    "@c\n@= Four\nDrei",
    "@c\nFour",
  ],
  d: [
    "@d\n$${@own} $${@c}",
    "@d\n$${rows:each @e}",
    "@d\n$${@a} and $${@e}",
    "@d\n[~gren]x[/]",
    "@d\n",
  ],
  e: ["@e private columns\n$${x}  $${y:number}", "@e private\ne", "@own private\nmine"],
  unnamed: ["@f\nx $§ y", "@f\nx", "@a\nAgain"],
};
const SOUND = [
  "@a\nOne",
  "@b private\n✔",
  "@c\nFour",
  "@d\n$${@a} and $${@e}",
  "@e private\ne",
  "",
];

const edit = fc.integer({ min: 0, max: SOUND.length - 1 }).chain((slot) =>
  fc.record({
    locales: fc.subarray(LOCALES, { minLength: 1 }),
    slot: fc.constant(slot),
    text: fc.constantFrom("", SOUND[slot], ...Object.values(STRINGS)[slot]),
  }),
);

test.each([
  ["in one file", false, 0, 600],
  ["split", true, 0, 600],
  ["split and packed", true, 500, 12],
])("any edits give what a cold compile gives, %s", (_, split, more, runs) => {
  const filler = Array.from({ length: more }, (_, index) => `@more${index}\nText\n`).join("");
  const { checking } = loadSettings({});
  const format = { js: false, module: "esm", importExtension: "js", split };
  let printed = 0;
  const outcome = (module, printer) => {
    const { diagnostics } = module;
    if (diagnostics.some(isError)) return { diagnostics };
    printed++;
    return { diagnostics, texts: printer.print(module, "ui.cticf").files.map(textOf) };
  };
  fc.assert(
    fc.property(fc.array(edit, { minLength: 8, maxLength: 16 }), (edits) => {
      const slots = new Map(LOCALES.map((locale) => [locale, [...SOUND]]));
      const fileOf = (locale) => new SourceFile(locale, filler + slots.get(locale).join("\n"));
      const files = new Map(LOCALES.map((locale) => [locale, fileOf(locale)]));
      const check = (options, earlier) =>
        checkModule("ui", files.get("en"), new Map([...files].slice(1)), options, earlier);
      const printer = new ModulePrinter(format);
      let module;
      for (const { locales, slot, text } of edits) {
        for (const locale of locales) {
          slots.get(locale)[slot] = text;
          files.set(locale, fileOf(locale));
        }
        module = check({ ...checking, remembers: true }, module);
        expect(outcome(module, printer)).toEqual(
          outcome(check(checking), new ModulePrinter(format)),
        );
      }
    }),
    seeded(runs),
  );
  expect(printed).toBeGreaterThan(runs * 2);
});

test.each([
  ["in one file", {}, 0, 40],
  ["split", { split: true }, 0, 150],
  ["split and lenient", { split: true, lenient: true, js: true, pseudo: true }, 0, 150],
  ["split and packed", { split: true, lenient: true, exports: "object" }, 500, 6],
])("any edits give the same with the cache as without it, %s", async (_, flags, more, runs) => {
  const filler = Array.from({ length: more }, (_, index) => `@more${index}\nText\n`).join("");
  const apps = [true, false].map((cache) => ({
    cache,
    app: project({ "package.json": '{"type":"module"}' }),
  }));
  const cwd = vi.spyOn(process, "cwd");
  onTestFinished(() => cwd.mockRestore());
  // A new builder knows only what is on disk, as a new process does.
  const outcome = async ({ app, cache }, strict) => {
    cwd.mockReturnValue(app.folder);
    const result = await new Builder(
      loadSettings({ ...flags, out: "out", cache, strict }),
    ).buildProject();
    return [
      result,
      (app.has("out") ? app.list("out") : []).map((name) => [name, app.read(`out/${name}`)]),
    ];
  };
  const oneTranslation = fc
    .tuple(edit, fc.constantFrom("de", "de-AT", "fr"))
    .map(([own, locale]) => ({ ...own, locales: [locale] }));
  const step = fc.tuple(fc.oneof(edit, oneTranslation, oneTranslation), fc.nat(9));
  await fc.assert(
    fc.asyncProperty(fc.array(step, { minLength: 6, maxLength: 10 }), async (steps) => {
      const slots = new Map([...LOCALES, "fr"].map((locale) => [locale, [...SOUND]]));
      for (const [{ locales, slot, text }, chance] of steps) {
        for (const locale of locales) slots.get(locale)[slot] = text;
        for (const { app } of apps) {
          for (const [locale, texts] of slots)
            app.write({ [`resources/ui.${locale}.cticf`]: filler + texts.join("\n") });
          if (chance === 0) rmSync(app.path("out/ui.de.gen.ts"), { force: true });
        }
        for (const strict of chance === 1 ? [true, false] : [false])
          expect(await outcome(apps[0], strict)).toEqual(await outcome(apps[1], strict));
      }
    }),
    seeded(runs),
  );
  expect(apps.map(({ app }) => app.has("node_modules"))).toEqual([true, false]);
});

test("a long string's bytes are reused only while it stays the same", async () => {
  const file = (...words) =>
    words.map((word, index) => `@a${index}\n${`${word} ü `.repeat(200)}end\n`).join("");
  const app = project({ "resources/ui.cticf": file("one", "two", "three") });
  const watcher = app.start("--watch");
  await eventually(() => expect(watcher.stdout).toContain("Watching"));
  app.write({ "resources/ui.cticf": file("three", "new", "one", "one") });
  await eventually(() => expect(app.read("ui.gen.ts")).toContain("new ü"));
  expect(app.run("--check").status).toBe(0);
});

test("memory stays level over 500 saves", () => {
  const text = Array.from({ length: 500 }, (_, index) => `@a${index}\nText **$\${n}** ${index}\n`);
  const app = project({
    "resources/ui.cticf": text.join(""),
    "resources/ui.de.cticf": text.join(""),
  });
  // Saves from inside the watching process, so that it can weigh its own heap.
  const saver = `import { readFileSync, writeFileSync } from "node:fs";
    const heaps = []; let saves = 0;
    process.stdout.write = () => setImmediate(() => {
      if (saves === 100 || saves === 500) { gc(); heaps.push(process.memoryUsage().heapUsed); }
      if (saves === 500) { writeFileSync("heaps.json", JSON.stringify(heaps)); process.exit(); }
      const path = saves % 2 ? "resources/ui.cticf" : "resources/ui.de.cticf";
      writeFileSync(path, readFileSync(path, "utf8").replace("** " + saves + "\\n", "** " + saves + " anew\\n"));
      saves++;
    });`;
  app.write({ "saver.mjs": saver });
  app.exec(process.execPath, ["--expose-gc", "--import", "./saver.mjs", CLI, "--watch", "--json"]);
  const [early, late] = JSON.parse(app.read("heaps.json"));
  expect(late - early).toBeLessThan(2_000_000);
}, 180_000);
