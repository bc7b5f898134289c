// A `cticf` block starts an example, and one that names a file adds to it. A `js` block calls it, and
// each `text` block after that is its output, under the variables and the arguments that it names.
import { readFileSync } from "node:fs";
import { stripVTControlCharacters } from "node:util";
import { expect, test } from "vitest";
import { blocksOf, PAGES } from "../support/pages.js";
import { project } from "../support/project.js";

function outputOf(app, info) {
  const [settings, args = ""] = info.split(/(?:^| )-- /);
  const { INPUT, ...env } = Object.fromEntries(
    [...settings.matchAll(/(\w+)=(\S*)/g)].map(([, name, value]) => [name, value]),
  );
  const { stdout, stderr } = app.exec(
    process.execPath,
    ["main.js", ...args.split(" ").filter(Boolean)],
    { env: { COLUMNS: "80", ...env }, input: INPUT && `${INPUT}\n` },
  );
  return `${stripVTControlCharacters(stdout + stderr)
    .replace(/ +$/gm, "")
    .trimEnd()}\n`;
}

test.each(PAGES.filter((path) => path !== "docs/tutorial.md"))(
  "each example of %s compiles, and prints what the page says",
  async (path) => {
    const page = readFileSync(path, "utf8");
    let [written, copied] = ["", 0];
    let app;
    let isCompiled = true;
    const compile = () => {
      if (!isCompiled)
        expect(app.run("--js"), app.read("resources/ui.cticf")).toMatchObject({
          status: 0,
          stderr: "",
        });
      isCompiled = true;
    };
    for (const { language, info, text, start, end } of blocksOf(page)) {
      if (language === "cticf") {
        if (!info) {
          compile();
          app = project({
            "package.json": '{"type":"module"}',
            "cticf.config.json": '{"plainTerminals":true}',
          });
          app.install("cticfc", "commander", "yargs", "@clack");
        }
        app.write({ [`resources/${info || "ui.cticf"}`]: text });
        isCompiled = false;
      } else if (language === "js") {
        app ??= project({ "package.json": '{"type":"module"}' });
        if (!app.has("node_modules")) app.install("cticfc");
        const prelude =
          text.includes("ui.gen") || !/\bui\./.test(text)
            ? ""
            : 'import * as ui from "./ui.gen.js";\n';
        app.write({ "main.js": prelude + text });
      } else if (language === "text") {
        compile();
        written += page.slice(copied, start) + outputOf(app, info);
        copied = end;
      }
    }
    compile();
    await expect(written + page.slice(copied)).toMatchFileSnapshot(`../../${path}`);
  },
);
