// Fits each answer to what the editor has said that it understands.
import {
  MarkupKind,
  type ClientCapabilities,
  type CodeAction,
  type Command,
  type Diagnostic,
  type DocumentSymbol,
  type Hover,
  type MarkupContent,
  type SymbolInformation,
  type WorkspaceEdit,
} from "vscode-languageserver";

/** An editor that takes no edits in a code action runs this with the edit. */
export const FIX_COMMAND = "cticfc.fix";

export class Client {
  capabilities: ClientCapabilities = {};
  readonly #versionOf: (uri: string) => number | undefined;

  constructor(versionOf: (uri: string) => number | undefined) {
    this.#versionOf = versionOf;
  }

  /** With versions, an editor refuses an edit to a text that has changed meanwhile. */
  edit(edit: WorkspaceEdit): WorkspaceEdit {
    if (!this.capabilities.workspace?.workspaceEdit?.documentChanges) return edit;
    const documentChanges = Object.entries(edit.changes ?? {}).map(([uri, edits]) => ({
      textDocument: { uri, version: this.#versionOf(uri) ?? null },
      edits,
    }));
    return { documentChanges };
  }

  actions(
    actions: readonly CodeAction[],
    only: readonly string[] | undefined,
  ): (CodeAction | Command)[] {
    const isWanted = ({ kind = "" }: CodeAction): boolean =>
      only?.some((wanted) => !wanted || `${kind}.`.startsWith(`${wanted}.`)) ?? true;
    const takesEdits = this.capabilities.textDocument?.codeAction?.codeActionLiteralSupport;
    return actions.filter(isWanted).map((action) => {
      const edit = this.edit(action.edit!);
      return takesEdits
        ? { ...action, edit }
        : { ...action, edit, command: FIX_COMMAND, arguments: [edit] };
    });
  }

  hover(hover: Hover): Hover {
    if (this.capabilities.textDocument?.hover?.contentFormat?.includes(MarkupKind.Markdown))
      return hover;
    // Outside the fences, the only markup is a backslash before a sign.
    const value = (hover.contents as MarkupContent).value.replace(
      /^(`{3,})\w*\n([^]*?)\n\1$|\\(.)/gm,
      "$2$3",
    );
    return { contents: { kind: MarkupKind.PlainText, value } };
  }

  symbols(symbols: DocumentSymbol[], uri: string): DocumentSymbol[] | SymbolInformation[] {
    if (this.capabilities.textDocument?.documentSymbol?.hierarchicalDocumentSymbolSupport)
      return symbols;
    return symbols.map(({ name, kind, range }) => ({ name, kind, location: { uri, range } }));
  }

  diagnostics(diagnostics: Diagnostic[]): Diagnostic[] {
    if (this.capabilities.textDocument?.publishDiagnostics?.relatedInformation) return diagnostics;
    return diagnostics.map((diagnostic) => ({ ...diagnostic, relatedInformation: [] }));
  }
}
