import { once } from "node:events";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { anyText, seeded } from "../support/arbitraries.js";
import { editor } from "../support/editor.js";
import { faultsOf } from "../support/modules.js";

const [UI, DE, RU] = ["", ".de", ".ru"].map((tag) => `resources/ui${tag}.cticf`);
const SOURCE = `@icon private
✔
@hello
@# Shown at the start.
$\${@icon} Hello, **$\${user}**
@files plural(count)
@[one] a file
@[other] $\${count} files
`;
const GERMAN = `@hello
@= $\${@icon} Hello, **$\${user}**
$\${@icon} Hallo, **$\${user}**
@files plural(count)
@[one] eine Datei
@[other] $\${count} Dateien
`;
const FILES = { [UI]: SOURCE, [DE]: GERMAN };
const none = (all) => all.length === 0;
const having = (code) => (all) => all.some((one) => one.code === code);

describe("diagnostics", () => {
  test("an unsaved change to the source checks a translation that is not open", async () => {
    const { client, type, covered } = await editor(FILES);
    type(UI, SOURCE.replace("user", "name"));
    const found = await client.diagnostics(DE);
    expect(found.map(({ code, range }) => [code, covered(DE, range)])).toEqual([
      ["insertion-unknown", "$${user}"],
    ]);
    type(UI, SOURCE);
    expect(await client.diagnostics(DE, none)).toEqual([]);
  });

  test.each([
    ["CRLF", "@a\r\nx\r\n[~gren]y[/]\r\n", { line: 2, character: 2 }],
    ["a byte-order mark", "\ufeff[~gren]y[/]", { line: 0, character: 3 }],
    ["emoji", "@a\n👩‍💻 [~gren]y[/]", { line: 1, character: 8 }],
  ])("a place is right with %s", async (_, text, start) => {
    const { client, type, applied } = await editor();
    const file = type(UI, text.replace("gren", "gr¦en"));
    expect((await client.diagnostics(UI))[0].range.start).toEqual(start);
    const [fix] = await file.ask("codeAction");
    expect(applied(fix.edit)).toEqual({ [UI]: text.replace("gren", "green") });
  });

  test("they follow the config as it comes, breaks and is mended, and files on disk", async () => {
    const { app, client, type } = await editor(FILES);
    type(DE, GERMAN.replace("Hallo", "[~brand]Hallo[/]"));
    await client.diagnostics(DE, having("style-unknown"));
    app.write({ "cticf.config.json": '{ "styles": { "brand": "red" } }' });
    await client.diagnostics(DE, none);
    app.write({ "cticf.config.json": '{\n"styles" }' });
    const [fault] = await client.diagnostics("cticf.config.json");
    expect([fault.range.start.line, fault.message]).toEqual([
      1,
      expect.stringContaining("not valid JSON"),
    ]);
    app.write({
      "cticf.config.json": '{ "styles": { "brand": "red" } }',
      [UI]: `${SOURCE}@bye\nBye`,
    });
    await client.diagnostics("cticf.config.json", none);
    expect(await client.diagnostics(DE)).toMatchObject([{ code: "translation-missing" }]);
  });

  test("a config that is broken from the start is named in the open file", async () => {
    const { client, type } = await editor({ ...FILES, "cticf.config.json": '{ "styels": {} }' });
    type(UI, SOURCE);
    expect((await client.diagnostics(UI))[0].message).toMatch(
      /cticf.config.json.*Did you mean "styles"/,
    );
  });

  test.each(["notes/a.cticf", "untitled:1"])("%s is checked outside any project", async (file) => {
    const { client, type } = await editor();
    type(file, "[~gren]x[/]");
    expect(await client.diagnostics(file)).toMatchObject([{ code: "style-unknown" }]);
  });

  test("two loose files of one module are checked once", async () => {
    const { client, type } = await editor({ "t/a.cticf": "@a\nx", "t/a.de.cticf": "" });
    type("t/a.cticf", "@a\nx");
    await type("t/a.de.cticf", "@a\n$${x}").ask("hover");
    expect(await client.diagnostics("t/a.de.cticf", having("insertion-unknown"))).toHaveLength(1);
  });

  test("closing a file gives up its unsaved text", async () => {
    const { client, type } = await editor(FILES);
    type(DE, GERMAN);
    type(UI, "@other\nx");
    await client.diagnostics(DE);
    client.notify("textDocument/didClose", { textDocument: { uri: client.uri(UI) } });
    expect(await client.diagnostics(DE, none)).toEqual([]);
  });
});

test("completion offers what belongs at the cursor", async () => {
  const { type, applied, client } = await editor({ ...FILES, [RU]: "" });
  const cases = [
    [DE, "@hello\n$${¦", "user", "@hello\n$${user}"],
    [DE, "@hello\n$${us¦re} x", "user", "@hello\n$${user} x"],
    [DE, "@hello\nHallo $¦", "$${user}", "@hello\nHallo $${user}"],
    [DE, "@hello\nHallo us¦", "$${user}", "@hello\nHallo $${user}"],
    [DE, "@hello\n$${@i¦", "icon", "@hello\n$${@icon}"],
    [DE, "@hello\nx\n@f¦", "files", "@hello\nx\n@files plural(count)"],
    [RU, "@files plural(count)\n@[f¦", "few", "@files plural(count)\n@[few"],
    [RU, "@files pl¦", "plural", "@files plural(count)"],
    [
      UI,
      "@a select(x) plural(n)\n@[a other] x\n@[b ¦",
      "one",
      "@a select(x) plural(n)\n@[a other] x\n@[b one",
    ],
    [UI, "@a\n[~bold+w¦]x[/]", "warning", "@a\n[~bold+warning]x[/]"],
    [UI, "@a\n${x}(red:n¦", "navy", "@a\n${x}(red:navy)"],
    [UI, "@a\n$${n:by¦}", "bytes", "@a\n$${n:bytes}"],
    [UI, "@a w¦\nx", "wrap", "@a wrap\nx"],
    [UI, "@a box(r¦)\nx", "round", "@a box(round)\nx"],
    [UI, "@a width(9)\nx fil¦", "§{─}", "@a width(9)\nx §{─}"],
  ];
  for (const [file, typed, label, result] of cases) {
    const items = await type(file, typed).ask("completion");
    const item = items.find((one) => one.label === label);
    expect(item, typed).toBeDefined();
    expect(applied({ changes: { [client.uri(file)]: [item.textEdit] } })[file]).toBe(result);
  }
  expect(await type(UI, "@a\n@# $${¦").ask("completion")).toEqual([]);
});

test("hover shows the text with sample values, the signature, and the source with its notes", async () => {
  const { type } = await editor(FILES);
  const shown = async (file, text) => (await type(file, text).ask("hover")).contents.value;
  const hello = await shown(DE, GERMAN.replace("Hallo", "Hal¦lo"));
  for (const part of [
    "✔ Hallo, Ada",
    "hello(values: { user: Value }): string",
    "Hello, **$${user}**",
    "Shown at the start.",
  ])
    expect(hello).toContain(part);
  expect(await shown(UI, SOURCE.replace("a file", "a¦ file"))).toContain(
    "[one] a file\n[other] 2 files",
  );
  expect(await shown(UI, SOURCE.replace("{@icon", "{@ic¦on"))).toContain("icon(): string");
});

test("each quick fix mends its fault", async () => {
  const { type, applied } = await editor(FILES);
  const cases = [
    [DE, GERMAN.replace(/(Hallo.*)user/, "$1us¦re"), "Change to user", GERMAN],
    [DE, GERMAN.replace("@hello", "@hel¦o"), "Change to hello", GERMAN],
    [DE, GERMAN.replace("@[one]", "@[o¦en]"), "Change to one", GERMAN],
    [
      DE,
      GERMAN.replace(/@=.*/, "@! Older\n@= Old\n@= Hi").replace("@hello", "@hello¦"),
      "Mark the translation as checked",
      GERMAN,
    ],
    [UI, "@a\n$${n:byt¦se}", "Change to bytes", "@a\n$${n:bytes}"],
    [
      UI,
      "@a plu¦arl(n)\n@[other] x\n@[one] y",
      "Change to plural",
      "@a plural(n)\n@[other] x\n@[one] y",
    ],
    [UI, "@icon\nx\n@a\n$${@ic¦no}", "Change to icon", "@icon\nx\n@a\n$${@icon}"],
    [UI, "@a\n${x}(nav¦yy)", "Change to navy", "@a\n${x}(navy)"],
    [UI, "@a\nName:¦  \n", 'Add after(" ")', '@a after(" ")\nName:\n'],
    [UI, "@a titled¦\nx", "Add box", "@a titled box\nx"],
    [UI, "@a\n\\_/¦ _|_ /\\_\\\n|_*_|\\__/", "Add raw", "@a raw\n\\_/ _|_ /\\_\\\n|_*_|\\__/"],
    [UI, "@a\n¦${name}", "Make it a value", "@a\n$${name}"],
    [UI, "@a\n¦${name}", "Show", "@a\n\\${name}"],
    [UI, "@a\nx\n¦@me now", "Show", "@a\nx\n\\@me now"],
    [UI, "@a\n¦a [~zzzzzz]b", "Show", "@a\na \\[~zzzzzz]b"],
    [UI, "@a\n¦§§xyz", "Show", "@a\n\\§\\§xyz"],
    [UI, "@a\n¦§{ab}", "Show", "@a\n\\§{ab}"],
    [UI, "@a\n¦[~$${style}] x", "Show", "@a\n\\[~$${style}] x"],
  ];
  for (const [file, typed, title, result] of cases) {
    const fix = (await type(file, typed).ask("codeAction")).find((one) =>
      one.title.startsWith(title),
    );
    expect(fix, typed).toBeDefined();
    expect(applied(fix.edit)[file]).toBe(result);
    expect(faultsOf(file === UI ? result : { "ui.cticf": SOURCE, "ui.de.cticf": result })).toEqual(
      [],
    );
  }
});

test("a quick fix adds the missing strings and forms, in the file's line ends", async () => {
  const { type, applied } = await editor({ ...FILES, [RU]: "" });
  const fixed = async (text, title) =>
    applied((await type(RU, text).ask("codeAction")).find((one) => one.title === title).edit)[RU];
  expect(await fixed("¦@hello\r\nПривет, $${user}\r\n", "Add the 2 missing strings")).toMatch(
    /Привет, \$\$\{user\}\r\n\r\n@files plural\(count\)\r\n[^]*@\[few\] \r\n/,
  );
  const forms = await fixed(
    "@files¦ plural(count)\n@[one] файл\n@[many] файлов\n@[other] файла\n",
    "Add the missing forms",
  );
  expect(forms).toMatch(/@\[other\] файла\n@# few: count = 2.*\n@\[few\] \n$/);
});

test("navigation leads to the source, to every locale, and through an outline", async () => {
  const { type, covered, fileOf } = await editor(FILES);
  const named = ({ uri, range }) =>
    `${fileOf(uri)}:${range.start.line} ${covered(fileOf(uri), range)}`;
  const at = (word) => type(DE, GERMAN.replace(word.replace("¦", ""), word));
  expect(named(await at("Hal¦lo").ask("definition"))).toBe(`${UI}:2 hello`);
  expect(named(await at("ic¦on} Hallo").ask("definition"))).toBe(`${UI}:0 icon`);
  expect(named(await at("cou¦nt} Dateien").ask("definition"))).toBe(`${UI}:5 count`);
  const references = await at("ic¦on} Hallo").ask("references", {
    context: { includeDeclaration: false },
  });
  expect(references.map(named)).toEqual([`${UI}:4 icon`, `${DE}:2 icon`]);
  expect((await at("Hallo").ask("documentSymbol")).map(({ name }) => name)).toEqual([
    "hello",
    "files",
  ]);
});

test("colours have swatches, and a picked one is written in hex", async () => {
  const { type, covered } = await editor();
  const file = type(UI, "@a\n[~bold+bg-#ff0000]x[/] ${y}(#0000ff) [~error]z[/] [~green]z[/]");
  const swatches = await file.ask("documentColor");
  expect(swatches.map(({ range }) => covered(UI, range)).sort()).toEqual([
    "#0000ff",
    "#ff0000",
    "green",
  ]);
  const { color, range } = swatches[0];
  expect(await file.ask("colorPresentation", { color, range })).toEqual([{ label: "#ff0000" }]);
  for (const swatch of swatches)
    expect(Math.max(swatch.color.red, swatch.color.green, swatch.color.blue)).toBeGreaterThan(0.5);
});

describe("rename", () => {
  test.each([
    ["ic¦on} Hallo", "icon", "tick"],
    ["@fil¦es", "@files", "@file-count"],
    ["Hallo, **$${us¦er}", "user", "person"],
    ["plural(co¦unt)", "count", "n"],
  ])("at %s it changes every locale, and leaves none stale", async (place, old, newName) => {
    const { type, applied } = await editor(FILES);
    const typed = GERMAN.replace(place.replace("¦", ""), () => place);
    const edit = await type(DE, typed).ask("rename", { newName });
    expect(applied(edit)).toEqual({
      [UI]: SOURCE.replaceAll(old, newName),
      [DE]: GERMAN.replaceAll(old, newName),
    });
  });

  test("a value that passes through references keeps its way", async () => {
    const { type, applied } = await editor();
    const text =
      "@in private\n$${n}\n@mid if(n)\n[a](x:$${n¦}) $${@in:<9}\n@out\n$${@mid} $${@mid n=m}";
    expect(applied(await type(UI, text).ask("rename", { newName: "k" }))[UI]).toBe(
      "@in private\n$${n}\n@mid if(k)\n[a](x:$${k}) $${@in n=k:<9}\n@out\n$${@mid k=n} $${@mid k=m}",
    );
  });

  test.each([
    ["@a¦\nx\n@b-c\ny", "b.c", "already a string"],
    ["@a¦\nx", "two words", "cannot name"],
    ["@a\n$${x¦} $${y}", "y", "already has a value"],
  ])("%j is not renamed to %s", async (text, newName, reason) => {
    const { type } = await editor();
    expect((await type(UI, text).ask("rename", { newName })).error.message).toContain(reason);
  });
});

test("no text makes a request fail", async () => {
  const { type, client } = await editor(FILES);
  const logged = [];
  client.on("log", (message) => logged.push(message));
  const methods = [
    "completion",
    "hover",
    "codeAction",
    "definition",
    "references",
    "documentSymbol",
    "documentColor",
    "prepareRename",
    "rename",
  ];
  await fc.assert(
    fc.asyncProperty(
      fc.constantFrom(UI, DE),
      fc.constantFrom("", "@hello\n", "@files plural(count)\n"),
      anyText,
      anyText,
      async (name, head, before, after) => {
        const file = type(name, `${head}${before}¦${after}`);
        for (const method of methods) {
          const { error } = (await file.ask(method, { newName: "z" })) ?? {};
          if (method !== "rename" || error?.code !== -32803) expect(error).toBeUndefined();
        }
      },
    ),
    seeded(300),
  );
  expect(logged).toEqual([]);
});

test("it outlives a cancelled request and one about an unknown file, and ends when asked", async () => {
  const { type, client } = await editor(FILES);
  const file = type(UI, SOURCE);
  const cancelled = file.ask("hover");
  client.notify("$/cancelRequest", { id: client.lastId });
  await cancelled;
  expect(
    await client.ask("hover", "elsewhere.cticf", { position: { line: 9, character: 9 } }),
  ).toBeNull();
  expect(await file.ask("documentSymbol")).toHaveLength(3);
  await client.request("shutdown");
  client.notify("exit");
  expect(await once(client.child, "exit")).toEqual([0, null]);
});
