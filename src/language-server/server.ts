// The protocol. What a file means, the compiler's own checks decide.
import { TextDocument } from "vscode-languageserver-textdocument";
import {
  CodeActionKind,
  CompletionTriggerKind,
  createConnection,
  ErrorCodes,
  LSPErrorCodes,
  ResponseError,
  TextDocuments,
  TextDocumentSyncKind,
  type CancellationToken,
  type ServerCapabilities,
  type TextDocumentIdentifier,
} from "vscode-languageserver/node.js";
import { UsageError } from "../diagnostics/errors.js";
import { Client, FIX_COMMAND } from "./client.js";
import { completionsAt } from "./completion.js";
import type { CheckedDocument } from "./document.js";
import { fixesIn } from "./fixes.js";
import { hoverAt } from "./hover.js";
import { definitionAt, outlineOf, referencesAt } from "./navigation.js";
import { renameAt, renameableAt } from "./rename.js";
import { spellingsOf, swatchesOf } from "./swatches.js";
import { Workspace } from "./workspace.js";

/** Keystrokes that come while a check runs are checked together. */
const SETTLE_MS = 10;
/** Not every editor reports changes on disk. A look at unchanged files reads none of them. */
const DISK_POLL_MS = 1000;

const CAPABILITIES: ServerCapabilities = {
  textDocumentSync: TextDocumentSyncKind.Incremental,
  completionProvider: { triggerCharacters: [..."${@:[~+("] },
  hoverProvider: true,
  codeActionProvider: { codeActionKinds: [CodeActionKind.QuickFix] },
  executeCommandProvider: { commands: [FIX_COMMAND] },
  definitionProvider: true,
  referencesProvider: true,
  documentSymbolProvider: true,
  colorProvider: true,
};

export function serve(): void {
  const connection = createConnection(process.stdin, process.stdout);
  const documents = new TextDocuments(TextDocument);
  const workspace = new Workspace();
  const published = new Map<string, string>();
  const client = new Client((uri) => documents.get(uri)?.version);
  let isShutDown = false;
  let timer: NodeJS.Timeout | undefined;

  const check = (): void => {
    clearTimeout(timer);
    timer = undefined;
    if (isShutDown) return;
    try {
      const found = workspace.check();
      for (const uri of new Set([...published.keys(), ...found.keys()])) {
        const diagnostics = client.diagnostics(found.get(uri) ?? []);
        const json = JSON.stringify(diagnostics);
        if (json !== published.get(uri)) void connection.sendDiagnostics({ uri, diagnostics });
        if (found.has(uri)) published.set(uri, json);
        else published.delete(uri);
      }
    } catch (error) {
      connection.console.error(String((error as Error).stack));
    }
  };
  const follow = (uri: string, text: string | undefined): void => {
    workspace.update(uri, text);
    timer ??= setTimeout(check, SETTLE_MS);
  };
  documents.onDidChangeContent(({ document }) => follow(document.uri, document.getText()));
  documents.onDidClose(({ document }) => follow(document.uri, undefined));
  setInterval(check, DISK_POLL_MS).unref();

  const about =
    <Request extends { textDocument: TextDocumentIdentifier }, Answer>(
      answer: (checked: CheckedDocument, request: Request) => Answer | undefined,
    ) =>
    (request: Request, token: CancellationToken): Answer | ResponseError<never> | null => {
      if (isShutDown)
        return new ResponseError(ErrorCodes.InvalidRequest, "The server has shut down.");
      if (token.isCancellationRequested)
        return new ResponseError(LSPErrorCodes.RequestCancelled, "The request was cancelled.");
      // An edit that is worked out from outdated text would damage a file.
      check();
      const checked = workspace.documentOf(request.textDocument.uri);
      try {
        return (checked && answer(checked, request)) ?? null;
      } catch (error) {
        if (!(error instanceof UsageError)) throw error;
        return new ResponseError(LSPErrorCodes.RequestFailed, error.message);
      }
    };

  connection.onInitialize(({ capabilities }) => {
    client.capabilities = capabilities;
    const renameProvider = capabilities.textDocument?.rename?.prepareSupport
      ? { prepareProvider: true }
      : true;
    return { capabilities: { ...CAPABILITIES, renameProvider }, serverInfo: { name: "cticfc" } };
  });
  connection.onShutdown(() => void (isShutDown = true));
  connection.onCompletion(
    about((checked, { position, context }) =>
      completionsAt(
        checked,
        checked.offsetAt(position),
        context?.triggerKind === CompletionTriggerKind.TriggerCharacter,
      ),
    ),
  );
  connection.onHover(
    about((checked, { position }) => {
      const hover = hoverAt(checked, checked.offsetAt(position));
      return hover && client.hover(hover);
    }),
  );
  connection.onCodeAction(
    about((checked, { range, context }) => client.actions(fixesIn(checked, range), context?.only)),
  );
  connection.onExecuteCommand(
    ({ arguments: [edit] = [] }) => edit && connection.workspace.applyEdit(edit),
  );
  connection.onDefinition(
    about((checked, { position }) => definitionAt(checked, checked.offsetAt(position))),
  );
  connection.onReferences(
    about((checked, { position, context }) =>
      referencesAt(checked, checked.offsetAt(position), context?.includeDeclaration ?? true),
    ),
  );
  connection.onDocumentSymbol(about((checked) => client.symbols(outlineOf(checked), checked.uri)));
  connection.onDocumentColor(about(swatchesOf));
  connection.onColorPresentation(({ color }) => spellingsOf(color));
  connection.onPrepareRename(
    about((checked, { position }) => renameableAt(checked, checked.offsetAt(position))),
  );
  connection.onRenameRequest(
    about((checked, { position, newName }) => {
      const edit = renameAt(checked, checked.offsetAt(position), newName);
      return edit && client.edit(edit);
    }),
  );
  documents.listen(connection);
  connection.listen();
}
