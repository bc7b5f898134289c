import { symlinkSync } from "node:fs";
import { expect, onTestFinished, test } from "vitest";
import { LanguageClient } from "../support/language-client.js";
import { CLI, project } from "../support/project.js";

const UI = "resources/ui.cticf";
const at = (line, character) => ({ line, character });

async function opened(text, capabilities, app = project()) {
  app.write({ [UI]: text });
  const client = await LanguageClient.start(CLI, app.folder, capabilities);
  onTestFinished(() => client.kill());
  client.open(UI, text);
  return client;
}

test("a trigger character opens no list in prose", async () => {
  const client = await opened("@a\nOptions:\n$${a:");
  const offers = (position) =>
    client.ask("completion", UI, { position, context: { triggerKind: 2, triggerCharacter: ":" } });
  expect(await offers(at(1, 8))).toEqual([]);
  expect((await offers(at(2, 5))).map(({ label }) => label)).toContain("number");
});

test("rename edits the right place after an escape, a linked file once, and names versions", async () => {
  const app = project({ "resources/ui.de.cticf": "@a\nliebe $${name}" });
  symlinkSync("ui.de.cticf", app.path("resources/ui.de-AT.cticf"));
  const client = await opened(
    "@a\n\x1b[1mdear $${name}",
    { workspace: { workspaceEdit: { documentChanges: true } } },
    app,
  );
  const { documentChanges } = await client.ask("rename", UI, {
    position: at(1, 13),
    newName: "other",
  });
  expect(
    documentChanges.map(({ textDocument, edits }) => [textDocument, edits[0].range.start]),
  ).toEqual([
    [{ uri: client.uri(UI), version: 0 }, at(1, 12)],
    [{ uri: client.uri("resources/ui.de.cticf"), version: null }, at(1, 9)],
  ]);
});

test("a client gets only what it can take, and nothing after shutdown", async () => {
  const client = await opened("@a\n[~bolt]x");
  const actions = (only) =>
    client.ask("codeAction", UI, {
      range: { start: at(1, 0), end: at(1, 5) },
      context: { diagnostics: [], only },
    });
  expect([(await actions(["quickfix"]))[0].command, await actions(["refactor"])]).toEqual([
    "cticfc.fix",
    [],
  ]);
  client.change(UI, "@a\nHello");
  expect((await client.ask("hover", UI, { position: at(1, 1) })).contents).toEqual({
    kind: "plaintext",
    value: "Hello\n\na(): string",
  });
  expect((await client.ask("documentSymbol", UI))[0].location.uri).toBe(client.uri(UI));
  await client.request("shutdown");
  expect((await client.ask("hover", UI, { position: at(1, 1) })).error.code).toBe(-32600);
});
