// A volunteer's whole way, in each browser. Puppeteer drives them, since Playwright needs a Firefox of its own.
import { join } from "node:path";
import { launch } from "puppeteer-core";
import { afterAll, beforeAll, describe, expect, onTestFinished, test } from "vitest";
import { executablePath } from "../support/browser.js";
import { eventually, findProgram, ROOT, sharedProject } from "../support/project.js";
import { detached, example, serve } from "../support/translator.js";

const FAILURE = "**Échec**\nLe disque de $${host} est plein.";

const textsOf = (page, selector) => page.$$eval(selector, (all) => all.map((own) => own.innerText));
const typed = async (page) => (await textsOf(page, ".cm-line")).join("\n");
const screen = async (page) => (await textsOf(page, ".screens .screen"))[0];
const click = (page, text) => page.locator(`button::-p-text(${text})`).click();

async function control(page, key) {
  await page.keyboard.down("Control");
  await page.keyboard.press(key);
  await page.keyboard.up("Control");
}

async function goTo(page, name) {
  await page.locator("#search").fill(name);
  await page.locator(`::-p-xpath(//nav//button[b="${name}"])`).click();
}

// The translations are model-written.
async function translateExample(page) {
  await goTo(page, "deployed");
  await page.keyboard.type("[~success]Déployé[/] : $${services} sur un serveur à $${when}.");
  expect(await screen(page)).toContain("sur un serveur");
  await page.click('[aria-label="Translation, other"]');
  await page.keyboard.type(
    "[~success]Déployé[/] : $${services} sur $${servers} serveurs à $${when}.",
  );
  expect(await screen(page)).toContain("alpha, beta et gamma sur 2 serveurs à 15:09");

  await goTo(page, "services");
  await control(page, "e");
  expect(await typed(page)).toBe("[~title]Service[/]  [~title]Files[/]\n$${rows:each @service}");
  await control(page, "a");
  await page.keyboard.type("[~title]Service[/]  [~title]Fichiers[/]\n$${rows:each @service}");
  expect(await screen(page)).toMatch(/│ Service +Fichiers │/);

  await goTo(page, "failure");
  await page.keyboard.type(FAILURE.replace("host", "hots"));
  expect((await textsOf(page, ".underlined")).join("")).toBe("$${hots}");
  await click(page, "Change to host");
  expect(await screen(page)).toMatch(/╭─ Échec ─+╮\n│ Le disque de example.com est plein. +│/);
  await control(page, "k");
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

describe.each([
  ["chrome", executablePath],
  ["firefox", findProgram("firefox", "firefox-esr")],
])("in %s", (name, path) => {
  const downloads = sharedProject({}, () => {});
  let browser;
  beforeAll(async () => {
    browser =
      path &&
      (await launch({
        browser: name,
        executablePath: path,
        defaultViewport: { width: 1366, height: 768 },
        ...(name === "chrome"
          ? {
              args: ["--no-sandbox"],
              downloadBehavior: { policy: "allow", downloadPath: downloads.folder },
            }
          : {
              extraPrefsFirefox: {
                "browser.download.folderList": 2,
                "browser.download.dir": downloads.folder,
              },
            }),
      }));
  });
  afterAll(() => browser?.close());

  async function open(address) {
    const page = await browser.newPage();
    const [requests, errors] = [[], []];
    page.on("request", (request) => requests.push(request.url()));
    page.on("pageerror", (error) => errors.push(error));
    onTestFinished(() => expect(errors).toEqual([]));
    await page.goto(address);
    return { page, requests };
  }

  test.skipIf(!path)(
    "from a file, work outlasts a reload, and reaches the app by import",
    async () => {
      const app = example();
      const { page, requests } = await open(detached(app));
      await translateExample(page);
      await page.reload();
      expect(await typed(page)).toBe(FAILURE);
      await click(page, "Download");
      await eventually(() =>
        expect([downloads.list(), downloads.read("fr.po").length > 0]).toEqual([["fr.po"], true]),
      );
      expect(app.run("import", downloads.path("fr.po"))).toMatchObject({ status: 0, stderr: "" });
      expect(requests.filter((url) => !/^(file|blob|data):/.test(url))).toEqual([]);
      expectFrench(app);
    },
  );

  test.skipIf(!path)(
    "through the server, work reaches the app, and all 80 columns show",
    async () => {
      const app = example();
      const { page } = await open((await serve(app)).address);
      await translateExample(page);
      await eventually(async () => expect(await textsOf(page, ".status")).toEqual(["Saved"]));
      await page.reload();
      expect(await typed(page)).toBe(FAILURE);
      expectFrench(app);

      await goTo(page, "tagline");
      await page.keyboard.type("x".repeat(80));
      expect(await screen(page)).toContain("x".repeat(80));
      const overflows = await page.$$eval(".screens .screen", (all) =>
        all.map(
          (own) =>
            own.scrollWidth > own.clientWidth || own.getBoundingClientRect().right > innerWidth,
        ),
      );
      expect(overflows).toEqual([false, false]);
    },
  );
});
