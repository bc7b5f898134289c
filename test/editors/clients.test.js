import { mkdirSync, symlinkSync } from "node:fs";
import { join } from "node:path";
import { expect, test, vi } from "vitest";
import { CLI, findProgram, project, ROOT } from "../support/project.js";

const neovim = findProgram("nvim");

test.skipIf(!neovim)(
  "in Neovim, a misspelt value is underlined, mended, completed and renamed",
  () => {
    const app = project({
      "resources/ui.cticf": "@hello\nHello, $${user}\n",
      "resources/ui.de.cticf": "@hello\r\nHallo, $${user}\r\n",
    });
    mkdirSync(app.path("node_modules/.bin"), { recursive: true });
    symlinkSync(CLI, app.path("node_modules/.bin/cticfc"));
    const scripts = ["editors/neovim/cticf.lua", "test/support/neovim-session.lua"];
    const commands = scripts.flatMap((script) => [
      "-c",
      `lua dofile(${JSON.stringify(join(ROOT, script))})`,
    ]);
    app.exec(neovim, ["--headless", "--clean", "-n", ...commands], { env: { HOME: app.folder } });
    expect(JSON.parse(app.read("seen.json"))).toEqual({
      underlined: "$${usre}",
      mended: "👋 Hallo, $${user}",
      offered: ["user"],
    });
    expect(app.read("resources/ui.cticf")).toBe("@hello\nHello, $${person}\n");
    expect(app.read("resources/ui.de.cticf")).toBe("@hello\r\n👋 Hallo, $${person}\r\n");
  },
);

const code = vi.hoisted(() => ({ workspace: {}, window: {}, started: [] }));
vi.mock("vscode", () => code);
vi.mock("vscode-languageclient/node.js", () => ({
  TransportKind: { stdio: "stdio" },
  LanguageClient: class {
    constructor(_, server) {
      this.start = () => code.started.push(server);
    }
  },
}));

test("the VS Code extension starts the project's own cticfc once, and only with trust", async () => {
  const app = project();
  app.install("cticfc");
  const document = {
    languageId: "cticf",
    uri: { scheme: "file", fsPath: app.path("resources/ui.cticf") },
  };
  let grant;
  Object.assign(code.workspace, {
    isTrusted: false,
    textDocuments: [document, document],
    getWorkspaceFolder: () => ({ uri: { fsPath: app.folder } }),
    onDidOpenTextDocument() {},
    onDidGrantWorkspaceTrust: (listener) => (grant = listener),
  });
  (await import("../../editors/vscode/extension.mts")).activate({ subscriptions: [] });
  expect(code.started).toEqual([]);
  code.workspace.isTrusted = true;
  grant();
  expect(code.started).toEqual([
    { module: app.path("node_modules/cticfc/dist/cli.cjs"), args: ["lsp"], transport: "stdio" },
  ]);
});

test("the command reads its arguments alike under Electron's Node, which VS Code runs it with", () => {
  const app = project({
    "electron.cjs": 'Object.defineProperty(process.versions, "electron", { value: "34" });',
  });
  const { stdout } = app.exec(process.execPath, ["-r", "./electron.cjs", CLI, "print", "Hi"]);
  expect(stdout).toBe("Hi\n");
});
