// A `cticf` block starts an example, and a block that names a file adds that to it. A `js` or `sh`
// block runs it, and each `text` block after that is its output, under the variables and the
// arguments that it names. A `sh quiet` block runs too, and its output is not shown. The tutorial is one long example, and has a test of its own.
import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { blocksOf, inShell, PAGES, printed } from "../support/pages.js";
import { project } from "../support/project.js";

function started() {
  const app = project({
    "package.json": '{"type":"module"}',
    "cticf.config.json": '{"plainTerminals":true}',
  });
  app.install("cticfc", "commander", "yargs", "@clack", "esbuild");
  return app;
}

function runScript(app, code, info) {
  const [settings, args = ""] = info.split(/(?:^| )-- /);
  const { INPUT, ...env } = Object.fromEntries(
    [...settings.matchAll(/(\w+)=(\S*)/g)].map(([, name, value]) => [name, value]),
  );
  const needsImport = !code.includes("ui.gen") && /\bui\.(?!\w*\.?cticf)/.test(code);
  app.write({ "main.js": (needsImport ? 'import * as ui from "./ui.gen.js";\n' : "") + code });
  const result = app.exec(process.execPath, ["main.js", ...args.split(" ").filter(Boolean)], {
    env: { COLUMNS: "80", ...env },
    input: INPUT && `${INPUT}\n`,
  });
  expect(result.stderr).not.toMatch(/^Node\.js v/m);
  return result;
}

test.each(PAGES.filter((path) => path !== "docs/tutorial.md"))(
  "each example of %s compiles, and prints what the page says",
  async (path) => {
    const page = readFileSync(path, "utf8");
    const blocks = blocksOf(page);
    let [written, copied] = ["", 0];
    let [app, call, isCompiled] = [started(), undefined, true];
    const compile = () => {
      if (!isCompiled)
        expect(app.run("--js"), app.read("resources/ui.cticf")).toMatchObject({
          status: 0,
          stderr: "",
        });
      isCompiled = true;
    };
    blocks.forEach((block, index) => {
      const { language, info, text, start, end } = block;
      if (language === "cticf" && !info) {
        compile();
        app = started();
      }
      if (language === "cticf") {
        app.write({ [`resources/${info || "ui.cticf"}`]: text });
        isCompiled = false;
      } else if (language === "text") {
        // Commands compile for themselves, and may be there to show a fault.
        if (call.language === "js") compile();
        isCompiled = true;
        const result =
          call.language === "js" ? runScript(app, call.text, info) : inShell(app, call.text);
        written += page.slice(copied, start) + printed(result);
        copied = end;
      } else if (info === "quiet") expect(inShell(app, text).status, text).toBe(0);
      else if (info) app.write({ [info]: text });
      else {
        if (/^[jt]s$/.test(language))
          expect(blocks[index + 1]?.language, `the output of\n${text}`).toBe("text");
        call = block;
      }
    });
    compile();
    await expect(written + page.slice(copied)).toMatchFileSnapshot(`../../${path}`);
  },
);
