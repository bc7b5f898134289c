import { existsSync } from "node:fs";
import { dirname, join } from "node:path";
import { window, workspace, type ExtensionContext, type TextDocument } from "vscode";
import { LanguageClient, TransportKind } from "vscode-languageclient/node.js";

/** By workspace folder. */
const clients = new Map<string, LanguageClient>();
const told = new Set<string>();

/** The project's own compiler, so that the editor and the build agree. Trust ends at `root`. */
function compilerAbove(path: string, root: string): string | undefined {
  const folder = dirname(path);
  if (folder.length < root.length || folder === path) return undefined;
  const compiler = join(folder, "node_modules/cticfc/dist/cli.cjs");
  return existsSync(compiler) ? compiler : compilerAbove(folder, root);
}

function startFor({ languageId, uri }: TextDocument): void {
  const folder = workspace.getWorkspaceFolder(uri);
  const root = folder?.uri.fsPath;
  if (!workspace.isTrusted || languageId !== "cticf" || uri.scheme !== "file") return;
  if (!folder || !root || clients.has(root)) return;
  const module = compilerAbove(uri.fsPath, root);
  if (!module) {
    if (!told.has(root))
      void window.showInformationMessage(
        `To check .cticf files as you type, install cticfc in ${folder.name} and open the file again.`,
      );
    told.add(root);
    return;
  }
  const client = new LanguageClient(
    "cticfc",
    { module, args: ["lsp"], transport: TransportKind.stdio },
    {
      workspaceFolder: folder,
      documentSelector: [
        { language: "cticf", scheme: "file", pattern: `${root.replace(/[[\]{}*?]/g, "[$&]")}/**` },
      ],
    },
  );
  clients.set(root, client);
  void client.start();
}

export function activate({ subscriptions }: ExtensionContext): void {
  const startAll = (): void => workspace.textDocuments.forEach(startFor);
  subscriptions.push(
    workspace.onDidOpenTextDocument(startFor),
    workspace.onDidGrantWorkspaceTrust(startAll),
  );
  startAll();
}

export async function deactivate(): Promise<void> {
  await Promise.all([...clients.values()].map((client) => client.stop()));
}
