import { onTestFinished } from "vitest";
import { TextDocument } from "vscode-languageserver-textdocument";
import { CAPABLE, LanguageClient } from "./language-client.js";
import { CLI, project } from "./project.js";

/** A project with a language server. `¦` in a typed text is the cursor. */
export async function editor(files = {}) {
  const app = project(files);
  const client = await LanguageClient.start(CLI, app.folder, CAPABLE);
  onTestFinished(() => client.kill());
  const texts = new Map();
  const documentOf = (file) =>
    TextDocument.create(file, "cticf", 0, texts.get(file) ?? app.read(file));
  const fileOf = (uri) =>
    [...Object.keys(files), ...texts.keys()].find((file) => client.uri(file) === uri);

  function type(file, typed) {
    const text = typed.replace("¦", "");
    if (texts.has(file)) client.change(file, text);
    else client.open(file, text);
    texts.set(file, text);
    const position = documentOf(file).positionAt(Math.max(typed.indexOf("¦"), 0));
    const place = { position, range: { start: position, end: position } };
    return { ask: (method, params) => client.ask(method, file, { ...place, ...params }) };
  }

  return {
    app,
    client,
    type,
    /** The text that a location or a diagnostic's range covers. */
    covered: (file, range) => documentOf(file).getText(range),
    fileOf,
    /** Each changed file's text after an edit. */
    applied: ({ changes }) =>
      Object.fromEntries(
        Object.entries(changes).map(([uri, edits]) => [
          fileOf(uri),
          TextDocument.applyEdits(documentOf(fileOf(uri)), edits),
        ]),
      ),
  };
}
