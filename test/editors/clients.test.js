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

test.skipIf(!neovim)("Neovim highlights names, notes, values and marks", () => {
  const lines = [
    "About @this",
    "#",
    "@hello plural(n)",
    "@# A $${note}",
    "@[one] [~red]Hi[/] $${n} \\* [y/N] a_b",
  ];
  const app = project({
    "ui.cticf": lines.join("\n"),
    "look.lua": `vim.cmd("edit ui.cticf")
      vim.wait(5000, function() return vim.fn.synID(3, 1, 1) ~= 0 end)
      local seen = {}
      for _, at in ipairs({ {1,7}, {3,2}, {3,9}, {4,8}, {5,2}, {5,9}, {5,14}, {5,22}, {5,26}, {5,30}, {5,36} }) do
        table.insert(seen, vim.fn.synIDattr(vim.fn.synID(at[1], at[2], 1), "name"))
      end
      vim.fn.writefile({ table.concat(seen, ",") }, "seen.txt")
      vim.cmd("qall!")`,
  });
  app.install("cticfc");
  mkdirSync(app.path("node_modules/.bin"));
  symlinkSync(CLI, app.path("node_modules/.bin/cticfc"));
  const plugin = `lua dofile(${JSON.stringify(join(ROOT, "editors/neovim/cticf.lua"))})`;
  app.exec(neovim, ["--headless", "--clean", "-n", "-c", plugin, "-c", "luafile look.lua"], {
    env: { HOME: app.folder },
    timeout: 60_000,
  });
  expect(app.read("seen.txt").replaceAll("cticf", "")).toBe(
    "Header,Name,Options,Note,Variant,Tag,,Value,Escape,,\n",
  );
});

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
