import { cpSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { describe, expect, test } from "vitest";
import { executablePath, useBrowser } from "../support/browser.js";
import { eventually, project, ROOT } from "../support/project.js";

// The translations are model-written.
const FR = "resources/ui.fr.cticf";

function example() {
  const app = project({ "package.json": '{"type":"module"}' });
  for (const part of ["resources/ui.cticf", "cticf.config.json", "src/main.ts"])
    cpSync(join(ROOT, "examples/deploy", part), app.path(part));
  app.install("cticfc", "@clack", "commander");
  return app;
}

async function serve(app, locale = "fr") {
  const server = app.start("translate", locale);
  return { server, address: await eventually(() => /http:\S+/.exec(server.stdout)[0]) };
}

function detached(app, locale = "fr") {
  expect(app.run("translate", locale, "--html", "page.html").status).toBe(0);
  return pathToFileURL(app.path("page.html")).href;
}

const field = (page, keys) =>
  page.getByRole("textbox", { name: keys ? `Translation, ${keys}` : "Translation", exact: true });
const typed = async (page, keys) =>
  (await field(page, keys).locator(".cm-line").allTextContents()).join("\n");
const screen = (page) => page.locator(".screens .screen").first().innerText();
const said = (page, text) => page.getByText(text).first().waitFor();
const saved = (page) => page.getByText("Saved", { exact: true }).waitFor();

async function goTo(page, name) {
  await page.getByLabel("Search").fill(name);
  await page.locator(".list button", { has: page.getByText(name, { exact: true }) }).click();
}

async function download(page, app) {
  const started = page.waitForEvent("download");
  await page.getByRole("button", { name: "Download" }).click();
  const file = await started;
  await file.saveAs(app.path(file.suggestedFilename()));
  return file.suggestedFilename();
}

async function translateExample(page) {
  await goTo(page, "deployed");
  await field(page, "one").fill("[~success]Déployé[/] : $${services} sur un serveur à $${when}.");
  expect(await screen(page)).toContain("sur un serveur");
  await field(page, "other").fill(
    "[~success]Déployé[/] : $${services} sur $${servers} serveurs à $${when}.",
  );
  expect(await screen(page)).toContain("alpha, beta et gamma sur 2 serveurs à 15:09");

  await goTo(page, "services");
  await page.keyboard.press("Control+b");
  expect(await typed(page)).toBe("[~title]Service[/]  [~title]Files[/]\n$${rows:each @service}");
  await field(page).fill("[~title]Service[/]  [~title]Fichiers[/]\n$${rows:each @service}");
  expect(await screen(page)).toMatch(/│ Service +Fichiers │/);

  await goTo(page, "failure");
  await field(page).fill("**Échec**\nLe disque de $${hots} est plein.");
  expect(await page.locator(".underlined").allTextContents()).toEqual(["$${hots}"]);
  await page.getByRole("button", { name: "Change to host" }).click();
  expect(await screen(page)).toMatch(/╭─ Échec ─+╮\n│ Le disque de example.com est plein. +│/);
}

function expectFrench(app) {
  expect(app.run("--lenient", "--no-color").stderr).not.toContain("error");
  app.write({ "cticf.config.json": "{}" });
  expect(app.run().status).toBe(0);
  const shipit = (...args) =>
    app.exec(process.execPath, [
      join(ROOT, "node_modules/tsx/dist/cli.mjs"),
      "src/main.ts",
      "--locale",
      "fr",
      ...args,
    ]);
  expect(shipit().stdout).toMatch(/│ Service +Fichiers │.*Déployé : .* sur un serveur à/s);
  expect(shipit("--fail").stderr).toMatch(/╭─ Échec ─+╮\n│ Le disque de \S+ est plein/);
}

describe.skipIf(!executablePath)("the translator's page", () => {
  const open = useBrowser();

  test("from a file with no network, work outlasts a reload, and reaches the app by import", async () => {
    const app = example();
    const { page, requests } = await open(detached(app), { offline: true });
    expect(app.has(FR)).toBe(false);
    await translateExample(page);
    await page.reload();
    expect(await typed(page)).toBe("**Échec**\nLe disque de $${host} est plein.");
    expect(app.run("import", await download(page, app))).toMatchObject({ status: 0, stderr: "" });
    expect(requests.filter((url) => !url.startsWith("file:"))).toEqual([]);
    expectFrench(app);
  });

  test("through the server, work reaches the app as it is typed", async () => {
    const app = example();
    const { page } = await open((await serve(app)).address);
    await translateExample(page);
    await saved(page);
    await page.reload();
    expect(await typed(page)).toBe("**Échec**\nLe disque de $${host} est plein.");
    expectFrench(app);
  });

  test("a download keeps drafts, comes in as stale after a change, and opens again", async () => {
    const app = project({
      "resources/ui.cticf": "@a\nOne\n@b\nTwo $${n}\n@c\nThree",
      [FR]: "@c\nTrois",
    });
    const { page } = await open(detached(app));
    await page.keyboard.type("Un");
    await page.keyboard.press("Control+Enter");
    await page.keyboard.type("Deux $${x}");
    await download(page, app);

    const again = (await open(detached(app))).page;
    await again.locator("[type=file]").setInputFiles(app.path("fr.po"));
    await said(again, "2 strings taken");
    expect(await again.locator(".list button").allTextContents()).toEqual([
      "a✓Un",
      "bfaultyDeux $${x}",
      "c✓Trois",
    ]);
    await again.locator("[type=file]").setInputFiles(app.path("resources/ui.cticf"));
    await said(again, "ui.cticf cannot be opened");

    app.write({
      "resources/ui.cticf": "@a\nOnly one\n@b\nTwo $${n}\n@c\nThree",
      [FR]: "@c\nTroisième",
    });
    expect(app.run("import", "fr.po").status).toBe(0);
    expect(app.read(FR)).toMatch(
      /@! One\nUn\n.*Unchecked suggestion: Deux \$\$\{x\}.*\nTroisième/s,
    );
  });

  test("the keyboard alone inserts marks, takes a fix, checks a stale string and moves on", async () => {
    const app = project({
      "resources/ui.cticf":
        "@done\nDone\n@hello\nHello, **$${name}**\n@icon\n✔\n@old\nDelete all files",
      [FR]: "@done\nFini\n@old\n@= Delete the files\nSupprimer les fichiers",
    });
    const { page } = await open((await serve(app)).address);
    await said(page, "1 of 3 translated");
    await page.keyboard.type("Salut, ");
    await page.keyboard.press("Control+1");
    await page.keyboard.press("Control+2");
    expect(await typed(page)).toBe("Salut, **$${name}**");
    expect(await field(page).locator(".value, .mark").allTextContents()).toEqual([
      "**",
      "$${name}",
      "**",
    ]);
    await page.keyboard.type(" [~gren]x[/]");
    await page.keyboard.press("Control+.");
    expect(await typed(page)).toBe("Salut, **$${name} [~green]x[/]**");
    await page.keyboard.press("Control+Enter");
    expect(await page.locator("del, ins").allTextContents()).toEqual(["the", "all"]);
    await page.keyboard.press("Control+k");
    await page.keyboard.press("Control+Enter");
    await said(page, "Every string in this list is translated.");
    await saved(page);
    expect(app.run("status", "--strict").status).toBe(0);
  });

  test("it filters, suggests, and shows a private string inside its user, at a chosen width", async () => {
    const app = project({
      "resources/ui.cticf":
        "@open\nCannot open the file\n@read\nCannot read the file\n@verb private\nBuilding\n@row width(terminal)\n$${@verb:<10}§{.}",
      [FR]: "@open\nImpossible d’ouvrir le fichier",
    });
    const { page } = await open(detached(app));
    const names = () => page.locator(".list b").allTextContents();
    await page.getByRole("button", { name: "Use" }).click();
    expect(await typed(page)).toBe("Impossible d’ouvrir le fichier");
    await page.getByLabel("Strings with no words").check();
    expect(await names()).toEqual(["open", "read", "verb", "row"]);
    await page.getByRole("button", { name: "Missing 1" }).click();
    expect(await names()).toEqual(["verb"]);
    await said(page, "It must fit 10 columns");
    await field(page).fill("Compilation en cours");
    await page.getByLabel("Columns").fill("14");
    expect(await screen(page)).toBe("Compilati…....");
    await page.getByRole("button", { name: "Warned 1" }).waitFor();
  });

  test("a change on disk and a lost server cost no text", async () => {
    const app = project({ "resources/ui.cticf": "@a\nOne\n@b\nTwo" });
    const { server, address } = await serve(app);
    const { page } = await open(address);
    await page.route("**/revision", (route) => route.abort());
    app.write({ [FR]: "@a\nLeur texte\n@b\n" });
    await field(page).fill("Mon texte");
    await said(page, "The file changed meanwhile");
    expect(app.read(FR)).toMatch(/Draft: "Mon texte"\n@= One\nLeur texte/);
    await page.unroute("**/revision");
    await page.getByRole("button", { name: "Keep mine" }).click();
    await eventually(() => expect(app.read(FR)).toMatch(/^@a\n@= One\nMon texte\n/));

    app.write({ [FR]: "@a\nNouveau\n@b\n" });
    await eventually(async () => expect(await typed(page)).toBe("Nouveau"));
    server.child.kill("SIGINT");
    expect(await server.exited).toBe(0);
    await field(page).fill("Hors ligne");
    await said(page, "The server is gone");
    await page.goto((await serve(app)).address);
    await eventually(() => expect(app.read(FR)).toContain("\nHors ligne\n"));
  });

  test("typed text stays text, in the page and in the file", async () => {
    const app = project({
      "resources/ui.cticf": "@a\n@# <img src=x>\n</script><img src=x>\n@b\nTwo",
    });
    const { page } = await open((await serve(app)).address);
    await field(page).fill("<img src=x>\n@b\nVolé");
    await saved(page);
    expect(await page.locator("img:not(.cm-widgetBuffer)").count()).toBe(0);
    const print = (name) => app.run("print", "-f", "resources/ui.cticf", name, "-l", "fr").stdout;
    expect([print("a"), print("b")]).toEqual(["<img src=x>\n@b\nVolé\n", "Two\n"]);
  });

  test("an input method composes without being cut short", async () => {
    const { page } = await open(
      detached(project({ "resources/ui.cticf": "@a\nHello, $${name}\n@b\nTwo" }), "ja"),
    );
    await page.keyboard.press("Control+1");
    const devTools = await page.context().newCDPSession(page);
    for (const text of ["さ", "さん", "さんこ"])
      await devTools.send("Input.imeSetComposition", {
        text,
        selectionStart: text.length,
        selectionEnd: text.length,
      });
    await devTools.send("Input.insertText", { text: "さん、今日は" });
    await eventually(async () =>
      expect([await typed(page), await screen(page)]).toEqual([
        "$${name}さん、今日は",
        "Adaさん、今日は",
      ]),
    );
  });

  test.each([
    ["ar", "light", 1280],
    ["ja", "dark", 360],
  ])(
    "in %s and %s at %i pixels, it passes axe-core and does not overflow",
    async (locale, colorScheme, width) => {
      const { page } = await open(detached(example(), locale), {
        colorScheme,
        viewport: { width, height: 800 },
        bypassCSP: true,
      });
      await page.evaluate(readFileSync(join(ROOT, "node_modules/axe-core/axe.min.js"), "utf8"));
      for (const name of ["deployed", "tagline", "failure"]) {
        await goTo(page, name);
        await page.keyboard.type("**x** $${hots}");
        await page.getByLabel("Search").fill("");
        const { violations } = await page.evaluate(() => axe.run());
        expect(
          violations.flatMap(({ id, nodes }) => nodes.map(({ html }) => `${id}: ${html}`)),
        ).toEqual([]);
        expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBeLessThanOrEqual(
          width,
        );
      }
      expect(await field(page).evaluate((own) => getComputedStyle(own).direction)).toBe(
        locale === "ar" ? "rtl" : "ltr",
      );
      expect(await page.getByText("The terminal decides the order").count()).toBe(
        +(locale === "ar"),
      );
    },
  );
});
