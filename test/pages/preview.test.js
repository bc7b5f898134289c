import { get } from "node:http";
import { pathToFileURL } from "node:url";
import { describe, expect, test } from "vitest";
import { executablePath, useBrowser } from "../support/browser.js";
import { eventually, project } from "../support/project.js";
import { screenWith } from "../support/terminal.js";

// The translations are model-written.
const FILES = {
  "resources/ui.cticf": `@hello
@# Says <b>hello</b>.
[~red]Hello[/], $\${name}! <img src=x onerror="document.title='broken'">
@files plural(n)
@[one] One file
@[other] $\${n} files
@box width(24)
╭§{─}╮
│ Save§{ }│
╰§{─}╯
@links
[web](https://example.com) [mail](mailto:a@example.com) [script](javascript:alert(1)) [file](file:///a)
`,
  "resources/ui.ja.cticf": `@hello
@= Hi
こんにちは、$\${name}！
@box
╭§{─}╮
│ 保存する ✔ 😀§{ }│
╰§{─}╯
@files
@[other] $\${kazu}
`,
};
const SOUND = { "resources/ui.cticf": FILES["resources/ui.cticf"] };

describe("in a terminal", () => {
  test("shows the named strings with samples, in every variant", async () => {
    const { stdout } = project(SOUND).run("preview", "files", "hello", "--color-level", "1");
    const screen = screenWith(stdout);
    expect(await screen.styled()).toContain("‹fg=1›Hello‹›, Ada!");
    expect((await screen.lines()).slice(4)).toEqual([
      "files",
      "  [one]",
      "One file",
      "  [other]",
      "2 files",
    ]);
  });

  test("shows a translation with its state, or the pseudo-locale", () => {
    expect(project(FILES).run("preview", "hello", "--locale", "ja").stdout).toMatch(
      /^hello ja, stale\n.*\nこんにちは、Ada！/,
    );
    const box = project(SOUND).run("preview", "box", "--pseudo").stdout.split("\n").slice(1, 4);
    expect(box.map((line) => line.length)).toEqual([24, 24, 24]);
    expect(box[1]).not.toContain("Save");
  });

  test("warns only about the strings that it shows", () => {
    const warned = (name) =>
      project(FILES).run("preview", name, "-l", "ja").stderr.includes("source changed");
    expect(["hello", "box"].map(warned)).toEqual([true, false]);
  });

  test("keeps other languages' problems to them", () => {
    const app = project({
      ...FILES,
      "resources/ui.de.cticf": "@files\n@[one] Eine\n@[other] $${n}",
    });
    expect(app.run("preview", "-l", "de").stderr).not.toContain("ui.ja.cticf");
    app.run("preview", "-l", "de", "--html", "page.html");
    expect(app.read("page.html")).not.toContain("ui.ja.cticf");
  });

  test("follows each save", async () => {
    const app = project(SOUND);
    const preview = app.start("preview", "--watch");
    await eventually(() => expect(preview.stdout).toContain("Watching"));
    app.write({ "resources/ui.cticf": "Something new" });
    await eventually(() => expect(preview.stdout).toContain("Something new"));
  });

  test.each([
    [["helo"], 'Did you mean "hello"'],
    [["--locale", "de"], "cticfc add-locale de"],
    [["--html", "resources/ui.cticf"], "cticfc did not generate it"],
  ])("refuses %j", (args, message) => {
    expect(project(SOUND).run("preview", ...args).stderr).toContain(message);
  });
});

async function served(files) {
  const app = project(files);
  const server = app.start("preview", "--serve");
  const address = await eventually(() => /http:\S+/.exec(server.stdout)[0]);
  return { app, server, address };
}

test("the server gives the page alone, on loopback, to its own host names", async () => {
  const { address, server } = await served(FILES);
  const { hostname, port } = new URL(address);
  const status = (path, host, method) =>
    new Promise((done) =>
      get({ hostname, port, path, method, headers: { host } }, (response) =>
        done(response.resume().statusCode),
      ),
    );
  expect(hostname).toBe("127.0.0.1");
  expect([
    await status("/", `localhost:${port}`),
    await status("/", `example.com:${port}`),
    await status("/events", "localhost.example.com"),
    await status("/resources/ui.cticf", "localhost"),
    await status("/", "localhost", "POST"),
  ]).toEqual([200, 403, 403, 404, 405]);
  expect(project(FILES).run("preview", "--serve", "--port", port).stderr).toContain("it is in use");
  server.child.kill("SIGINT");
  expect(await server.exited).toBe(0);
});

describe.skipIf(!executablePath)("in Chromium", () => {
  const open = useBrowser();

  async function opened(address) {
    if (!address) {
      const app = project(FILES);
      app.run("preview", "--html", "page.html");
      address = pathToFileURL(app.path("page.html")).href;
    }
    const { page, requests } = await open(address);
    return { page, requests, names: () => page.locator("article:visible h3").allTextContents() };
  }

  test("the page is self-contained, keeps text as text, and links only to the web and mail", async () => {
    const { page, requests } = await opened();
    expect([requests.length, await page.locator("img").count()]).toEqual([1, 0]);
    expect(await page.locator(".note").first().textContent()).toBe("Says <b>hello</b>.");
    const links = await page.locator("a").evaluateAll((all) => all.map((link) => link.href));
    expect(new Set(links)).toEqual(new Set(["https://example.com/", "mailto:a@example.com"]));
  });

  test("a box's right border is in one column, after Japanese and emoji too", async () => {
    const { page } = await opened();
    const borders = page
      .locator("article", { hasText: "保存" })
      .locator('[data-locale="ja"] i', { hasText: /[╮│╯]/ });
    const [top, , middle, bottom] = await borders.evaluateAll((all) =>
      all.map((cell) => cell.getBoundingClientRect().x),
    );
    expect(Math.abs(middle - top)).toBeLessThan(1);
    expect(Math.abs(bottom - top)).toBeLessThan(1);
  });

  test("search, the filters and the background work, and a fault stands at its string", async () => {
    const { page, names } = await opened();
    for (const [filter, name] of [
      ["Missing", "links"],
      ["Stale", "hello"],
      ["Faulty", "files"],
    ]) {
      await page.locator("nav button", { hasText: filter }).click();
      expect(await names()).toEqual([name]);
    }
    expect(await page.locator("article:visible .problem.error").textContent()).toContain(
      "$${kazu}",
    );
    await page.locator("nav button", { hasText: "All" }).click();
    await page.getByLabel("Search").fill("保存");
    expect(await names()).toEqual(["box"]);

    const background = () =>
      page
        .locator(".screen:visible")
        .first()
        .evaluate((screen) => getComputedStyle(screen.closest(".pane")).backgroundColor);
    const dark = await background();
    await page.getByText("Light background").click();
    expect(await background()).not.toBe(dark);
  });

  test("the width and the theme can be chosen, and a long page is drawn as it scrolls", async () => {
    const many = Array.from({ length: 500 }, (_, index) => `@s${index}\nText ${index}`).join("\n");
    const app = project({
      "resources/ui.cticf": `@rule width(terminal)\n[~accent]§{-}\n${many}`,
      "cticf.config.json": '{ "themes": { "paper": { "styles": { "accent": "#123456" } } } }',
    });
    app.run("preview", "--html", "page.html");
    const { page, names } = await opened(pathToFileURL(app.path("page.html")).href);
    await page.getByLabel("Columns").selectOption("40");
    await page.getByLabel("Theme").selectOption("paper");
    expect(await page.locator("pre").first().innerHTML()).toMatch(/rgb\(18,52,86\);">-{40}</);
    expect(await names()).not.toContain("s499");
    await eventually(async () => {
      await page.evaluate(() => scrollTo(0, document.body.scrollHeight));
      expect(await names()).toContain("s499");
    });
  });

  test("with plain terminals, the drawing can be chosen", async () => {
    const app = project({
      "resources/ui.cticf": "@done box\n✔ Done\n@arrow\nA → B",
      "cticf.config.json": '{ "plainTerminals": true }',
    });
    app.run("preview", "--html", "page.html");
    const { page } = await opened(pathToFileURL(app.path("page.html")).href);
    await page.getByLabel("Drawing").selectOption("ascii");
    expect(await page.locator("pre").allTextContents()).toEqual([
      expect.stringMatching(/^\+-+\+\n\| \S+ Done \|/),
      "A -> B",
    ]);
    await page.getByLabel("Drawing").selectOption("none");
    expect(await page.locator("pre").first().textContent()).toBe("✔ Done");
  });

  test("a served page follows a save, and keeps its search", async () => {
    const { app, address } = await served(FILES);
    const { page, names } = await opened(address);
    await page.getByLabel("Search").fill("file");
    app.write({ "resources/more.cticf": "@added\nA new file\n@other\nHidden" });
    await eventually(async () => expect(await names()).toEqual(["added", "files", "links"]));
  });
});
