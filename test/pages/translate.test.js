import { readFileSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { executablePath, useBrowser } from "../support/browser.js";
import { eventually, project, ROOT } from "../support/project.js";
import {
  detached,
  download,
  example,
  field,
  FR,
  goTo,
  said,
  saved,
  screen,
  serve,
  typed,
} from "../support/translator.js";

// The translations are model-written.
describe.skipIf(!executablePath)("the translator's page", () => {
  const open = useBrowser();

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
      "bdraftDeux $${x}",
      "c✓Trois",
    ]);
    await again.locator("[type=file]").setInputFiles(app.path("resources/ui.cticf"));
    await said(again, "ui.cticf cannot be opened");

    app.write({
      "resources/ui.cticf": "@a\nOnly one\n@b\nTwo $${n}\n@c\nThree",
      [FR]: "@c\nTroisième",
    });
    expect(app.run("import", "fr.po").status).toBe(0);
    expect(app.read(FR)).toMatch(/@! One\nUn\n.*Draft: "Deux \$\$\{x\}".*\nTroisième/s);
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
    await page.keyboard.press("Control+k");
    await page.getByLabel("Strings with no words").check();
    expect(await names()).toEqual(["open", "read", "verb", "row"]);
    await page.getByRole("button", { name: "Missing 1" }).click();
    expect(await names()).toEqual(["verb"]);
    await said(page, "It must fit 10 columns");
    await field(page).fill("Compilation en cours");
    await page.getByLabel("Columns").fill("14");
    expect(await screen(page)).toBe("Compilati…....");
    await field(page).press("Control+k");
    await page.getByRole("button", { name: "Warned 1" }).waitFor();
  });

  test("a change on disk and a lost server cost no text", async () => {
    const app = project({ "resources/ui.cticf": "@a\nOne\n@b\nTwo" });
    const { server, address } = await serve(app);
    const { page } = await open(address);
    await field(page).fill("Mon texte");
    await said(page, "Saved as a draft");
    app.write({ [FR]: app.read(FR).replace("@= One", "@= One\nLeur texte") });
    await said(page, "what users see now");
    await page.keyboard.press("Control+k");
    await said(page, "Two people changed this");
    expect(app.read(FR)).toMatch(/Other version: "Mon texte"\n@= One\nLeur texte/);
    await page.getByRole("button", { name: "Use this version" }).click();
    await page.keyboard.press("Control+k");
    await eventually(() => expect(app.read(FR)).toMatch(/^@a\n@= One\nMon texte\n/m));

    app.write({ [FR]: "@a\nNouveau\n@b\n" });
    await eventually(async () => expect(await typed(page)).toBe("Nouveau"));
    server.child.kill("SIGINT");
    expect(await server.exited).toBe(0);
    await field(page).fill("Hors ligne");
    await page.keyboard.press("Control+k");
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
    await page.keyboard.press("Control+s");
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
