import { chmodSync, cpSync } from "node:fs";
import { pathToFileURL } from "node:url";
import { describe, expect, test } from "vitest";
import { executablePath, useBrowser } from "../support/browser.js";
import { CLI, eventually, project } from "../support/project.js";
import {
  detached,
  download,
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
const FILES = {
  "resources/ui.cticf": "@ask\nDeploy $${name}?\n\n@no\nNo\n",
  [FR]: "@ask\nDéployer $${name} ?\n",
};
const print = (app, name) =>
  app.run(
    "print",
    "-f",
    "resources/ui.cticf",
    name,
    ...(name === "no" ? [] : ["name=x"]),
    "-l",
    "fr",
  ).stdout;

describe.skipIf(!executablePath)("the translator's page", () => {
  const open = useBrowser();

  test("half-typed text does not ship, and the pane shows what does", async () => {
    const app = project(FILES);
    const { page } = await open((await serve(app)).address);
    await goTo(page, "ask");
    await field(page).fill("Faut-il ");
    await said(page, "Saved as a draft");
    await page.keyboard.type("$${nmae}");
    await eventually(() => expect(app.read(FR)).toContain('Draft: "Faut-il $${nmae}"'));
    expect(await screen(page)).toBe("Déployer Ada ?");
    await goTo(page, "no");
    await saved(page);
    expect(print(app, "ask")).toBe("Déployer x ?\n");

    await goTo(page, "ask");
    await page.getByRole("button", { name: "Change to name" }).click();
    await goTo(page, "no");
    await eventually(() => expect(app.read(FR)).toContain("\nFaut-il $${name}\n"));
    expect(app.read(FR)).not.toContain("Draft");
  });

  test("no key overwrites a translation, and each string keeps its undo and its first text", async () => {
    const { page } = await open(detached(project(FILES)));
    await goTo(page, "ask");
    await page.keyboard.press("Control+e");
    await page.getByLabel("Search").press("Control+b");
    expect(await typed(page)).toBe("Déployer $${name} ?");
    await field(page).press("Control+a");
    await page.keyboard.press("Control+b");
    expect(await typed(page)).toBe("**Déployer $${name} ?**");
    await goTo(page, "no");
    await goTo(page, "ask");
    await page.keyboard.press("Control+z");
    expect(await typed(page)).toBe("Déployer $${name} ?");
    await field(page).fill("Autre $${name}");
    await page.keyboard.press("Control+k");
    await page.getByRole("button", { name: "Go back to that" }).click();
    expect(await typed(page)).toBe("Déployer $${name} ?");

    for (const [key, code] of [
      ["\\", "Minus"],
      ["\\", "Digit8"],
      ["[", "Digit8"],
      ["@", "KeyQ"],
      ["€", "KeyE"],
    ]) {
      const altGr = { key, code, ctrlKey: true, altKey: true, bubbles: true, cancelable: true };
      const isLetThrough = await field(page).evaluate(
        (own, init) => own.dispatchEvent(new KeyboardEvent("keydown", init)),
        altGr,
      );
      expect([key, isLetThrough]).toEqual([key, true]);
    }
  });

  test("two projects of one name keep their work apart", async () => {
    const [first, second] = [project(), project()].map((outer) => {
      cpSync(project(FILES).folder, outer.path("cli"), { recursive: true });
      outer.exec(process.execPath, [CLI, "translate", "fr", "--html", "page.html"], {
        cwd: outer.path("cli"),
      });
      return pathToFileURL(outer.path("cli/page.html")).href;
    });
    const { page } = await open(first);
    await field(page).fill("Non");
    await page.keyboard.press("Control+k");
    await page.goto(second);
    await goTo(page, "no");
    expect(await page.locator(".list button").allTextContents()).toEqual(["nomissingNo"]);
    await page.goto(first);
    await goTo(page, "no");
    expect(await typed(page)).toBe("Non");
  });

  test("a draft, a question and a doubt reach the developer, and the answer comes back", async () => {
    const app = project(FILES);
    const { page } = await open(detached(app));
    await field(page).fill("Non $${x}");
    await goTo(page, "ask");
    await page.keyboard.press("Control+u");
    await page.getByLabel("New note").fill("Is name a host?");
    const { stdout } = app.run("import", await download(page, app));
    expect(stdout).toContain("ui:ask: Is name a host?");
    expect(stdout).toMatch(/1 unfinished/);
    expect(stdout).not.toContain("imported");
    expect(JSON.parse(app.run("status", "--json").stdout).locales[0]).toMatchObject({
      translated: 1,
      unsure: ["ui:ask"],
      drafts: ["ui:no"],
      notes: [{ string: "ui:ask", note: "Is name a host?" }],
    });

    app.write({ [FR]: app.read(FR).replace("a host?", "a host?\n@# Yes, a host.") });
    const later = (await open(detached(app))).page;
    expect(await typed(later)).toBe("Non $${x}");
    await later.getByRole("button", { name: "Unsure 1" }).click();
    expect(await later.locator(".remarks li span").allTextContents()).toEqual([
      "Is name a host?",
      "Yes, a host.",
    ]);
  });

  test("a renamed string is followed, and its translation offered", async () => {
    const app = project(FILES);
    const { page } = await open((await serve(app)).address);
    await goTo(page, "ask");
    await page.getByLabel("Search").fill("");
    app.write({ "resources/ui.cticf": FILES["resources/ui.cticf"].replace("@ask", "@confirm") });
    await said(page, "ask is now called confirm");
    await page.getByRole("button", { name: "Use this version" }).click();
    await page.keyboard.press("Control+k");
    await eventually(() => expect(print(app, "confirm")).toBe("Déployer x ?\n"));
  });

  test("a read-only file stays as it is, and gets the text once it may", async () => {
    const app = project(FILES);
    const { page } = await open((await serve(app)).address);
    const before = app.read(FR);
    chmodSync(app.path(FR), 0o444);
    await field(page).fill("Non");
    await page.keyboard.press("Control+k");
    await said(page, "read-only");
    expect(app.read(FR)).toBe(before);
    chmodSync(app.path(FR), 0o644);
    await saved(page);
    expect(print(app, "no")).toBe("Non\n");
  });

  test.each(["file", "server"])(
    "from a %s, it shows another language, and finds text that is the source's",
    async (way) => {
      const app = project({ ...FILES, [FR]: "@no\nNo", "resources/ui.de.cticf": "@no\nNein" });
      const { page } = await open(way === "file" ? detached(app) : (await serve(app)).address);
      await page.getByRole("button", { name: "Same as source 1" }).click();
      await page.getByLabel("Also show").selectOption("de");
      await page.locator(".editor [lang=de]", { hasText: "Nein" }).waitFor();
      await page.getByRole("button", { name: "Stale 0" }).click();
      await said(page, "Stale: The source has changed since it was translated.");
    },
  );

  test("a no-break space shows, and marks keep their order in a right-to-left list", async () => {
    const app = project({ ...FILES, "resources/ui.ar.cticf": "@ask\nنشر\u00a0$${name}؟" });
    const { page } = await open(detached(app, "ar"));
    await goTo(page, "ask");
    expect(await field(page).locator(".no-break").count()).toBe(1);
    const lefts = await page.locator(".list .value").evaluate(({ firstChild: text }) =>
      [...text.data].map((_, at) => {
        const range = new Range();
        range.setStart(text, at);
        range.setEnd(text, at + 1);
        return range.getBoundingClientRect().left;
      }),
    );
    expect([lefts.length, lefts]).toEqual([8, lefts.toSorted((a, b) => a - b)]);
  });
});
