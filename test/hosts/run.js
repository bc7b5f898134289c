// npm run test:hosts: takes the packed package through a newcomer's first day on each host, and compares the files.
import assert from "node:assert/strict";
import { execFileSync } from "node:child_process";
import {
  cpSync,
  mkdirSync,
  mkdtempSync,
  readdirSync,
  readFileSync,
  rmSync,
  writeFileSync,
} from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join, relative } from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import { blocksOf } from "../support/blocks.js";
import { HOSTS, start } from "./hosts.js";

const CLI = "node_modules/cticfc/dist/cli.cjs";
const work = mkdtempSync(join(tmpdir(), "cticfc hosts "));
process.on("exit", () => rmSync(work, { recursive: true, force: true }));

/** The tutorial's first steps, which are npm's and so the same for every host. */
function installed() {
  const folder = join(work, "app");
  mkdirSync(join(folder, "src"), { recursive: true });
  const npm = (...words) =>
    execFileSync("npm", ["--silent", ...words], { cwd: folder, encoding: "utf8" }).trim();
  npm("init", "--yes");
  npm("pkg", "set", "type=module");
  const archive = npm("pack", "--ignore-scripts", "--pack-destination", work, process.cwd())
    .split("\n")
    .at(-1);
  npm("install", "--save-dev", join(work, archive));
  return folder;
}

class App {
  constructor(host, folder) {
    Object.assign(this, { host, folder });
  }

  read(name) {
    return readFileSync(join(this.folder, name), "utf8");
  }

  write(name, text) {
    mkdirSync(dirname(join(this.folder, name)), { recursive: true });
    writeFileSync(join(this.folder, name), text);
  }

  async run(words, variables, mayFail = false) {
    const running = start([...this.host, ...words], this.folder, variables);
    const status = await running.status;
    // A command that fails says why.
    const isSound = status === 0 || (mayFail && status === 1 && running.output() !== "");
    assert.ok(isSound, `${words.join(" ")} ended with ${status}.\n${running.output()}`);
    return running.output();
  }

  files() {
    const entries = readdirSync(this.folder, { recursive: true, withFileTypes: true }).filter(
      (entry) => entry.isFile(),
    );
    const names = entries.map(({ parentPath, name }) =>
      relative(this.folder, join(parentPath, name)),
    );
    // The PO files and their record hold dates.
    const lasting = names.filter((name) => !/^(node_modules|po|cticf\.imports)/.test(name));
    return Object.fromEntries(lasting.sort().map((name) => [name, this.read(name)]));
  }
}

async function tutorial(app) {
  let output = "";
  for (const { language, info, text } of blocksOf(readFileSync("docs/tutorial.md", "utf8"))) {
    if (language === "text")
      assert.equal(output.replace(/ +$/gm, "").replace(/\n+/g, "\n"), text.replace(/\n+/g, "\n"));
    else if (language !== "sh") app.write(info, text);
    else output = "";
    for (const line of language === "sh" ? text.split("\n") : []) {
      const [, settings, program, rest] =
        /^((?:\w+=\S+ )*)(npx cticfc|node)\b ?(.*)/.exec(line) ?? [];
      const variables = Object.fromEntries(
        settings?.match(/\S+/g)?.map((own) => own.split("=")) ?? [],
      );
      if (rest?.startsWith("-e")) execFileSync("sh", ["-c", line], { cwd: app.folder });
      else if (program)
        output += await app.run(
          [...(program === "node" ? [] : [CLI]), ...(rest.match(/\S+/g) ?? [])],
          variables,
          true,
        );
    }
  }
  app.write(
    "resources/ui.de.cticf",
    app.read("resources/ui.de.cticf").replace("\n@greting\nHi\n", ""),
  );
}

async function watch(app) {
  const running = start([...app.host, CLI, "--watch"], app.folder);
  const until = async (holds) => {
    for (let turn = 0; !holds(); turn++) {
      assert.ok(turn < 600, `The watcher missed a save.\n${running.output()}`);
      await sleep(100);
    }
  };
  try {
    await until(() => /watching/i.test(running.output()));
    app.write(
      "resources/ui.de.cticf",
      app.read("resources/ui.de.cticf").replace("Hallo", "Servus"),
    );
    await until(() => app.read("src/ui.gen.js").includes("Servus"));
    app.write("resources/ui.fr.cticf", "@greeting\nSalut, **$${name}** !\n");
    await until(
      () => app.read("src/ui.gen.js").includes("Salut") && running.output().includes("en, de, fr"),
    );
  } finally {
    running.stop();
    await running.status;
  }
}

async function extract(app) {
  app.write(
    "src/bye.js",
    'const name = "Ada";\r\nconsole.log(`Goodbye, ${name}, and come back soon.`);\r\n',
  );
  const before = await app.run(["src/bye.js"]);
  await app.run([CLI, "extract", "src/b*.js", "--all", "--write"]);
  assert.doesNotMatch(app.read("src/bye.js"), /come back|(?<!\r)\n/);
  assert.equal(await app.run(["src/bye.js"]), before);
}

async function roundTrip(app) {
  await app.run([CLI, "export"]);
  app.write(
    "po/de.po",
    app.read("po/de.po").replace("Servus", "Grüß dich").replaceAll("\n", "\r\n"),
  );
  await app.run([CLI, "import", "po/*.po"]);
  await app.run([CLI]);
  assert.match(
    await app.run(["src/main.js"], { LANGUAGE: "de", LANG: "de_DE.UTF-8" }),
    /^Grüß dich, Ada!/,
  );
}

const template = installed();
let expected;
for (const [index, [name, hostOf]] of Object.entries(HOSTS).entries()) {
  const app = new App(hostOf(), join(work, `${index}`, "app"));
  cpSync(template, app.folder, { recursive: true });
  for (const step of [tutorial, watch, extract, roundTrip]) await step(app);
  assert.deepEqual(app.files(), (expected ??= app.files()));
  console.log(`✔ ${name}`);
}
