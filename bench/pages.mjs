// The two pages in Chromium, on a project of git's size.
import assert from "node:assert/strict";
import { existsSync } from "node:fs";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { chromium } from "playwright-core";
import { CLI, mapped, median, node, report } from "./measure.mjs";
import { project } from "./real-size.mjs";

/** Opens the page that a command writes five times. `measure` gets the time since the start. */
async function inChromium(title, command, measure) {
  const executablePath = process.env.PATH.split(":")
    .map((folder) => join(folder, "chromium"))
    .find(existsSync);
  if (!executablePath) return console.log(`\n${title} needs chromium, which is not installed.`);
  const folder = project();
  node(folder, CLI, ...command, "--html", "page.html");
  const browser = await chromium.launch({ executablePath });
  const rounds = [];
  for (let round = 0; round < 5; round++) {
    const tab = await browser.newPage();
    const start = performance.now();
    await tab.goto(pathToFileURL(join(folder, "page.html")).href);
    rounds.push(await measure(tab, () => performance.now() - start));
    await tab.close();
  }
  await browser.close();
  report(
    title,
    "ms",
    mapped(rounds[0], (_, name) => median(rounds.map((figures) => figures[name]))),
  );
}

export const page = () =>
  inChromium("The preview page", ["preview"], async (tab, elapsed) => {
    await tab.locator("article").first().waitFor();
    const drawn = elapsed();
    await tab.locator("#search").fill("message6446");
    await tab.locator("h3", { hasText: "message6446" }).waitFor();
    return { drawn, "and the last string found": elapsed() };
  });

/** In the page: the time from each key to the end of the frame that shows it. */
function timeKeys() {
  globalThis.times = [];
  addEventListener("keydown", ({ timeStamp }) => {
    const { textContent } = document.querySelector(".screen");
    const drawn = () => times.push(performance.now() - timeStamp);
    const look = () =>
      requestAnimationFrame(() =>
        document.querySelector(".screen").textContent === textContent ? look() : setTimeout(drawn),
      );
    look();
  });
}

export const translate = () =>
  inChromium("The translator's page", ["translate", "de"], async (tab, elapsed) => {
    await tab.getByRole("textbox", { name: "Translation" }).waitFor();
    const usable = elapsed();
    await tab.locator("#search").fill("message6445");
    await tab.locator(".list button").click();
    await tab.locator("#search").fill("");
    await tab.locator(".cm-content").focus();
    await tab.evaluate(timeKeys);
    await tab.keyboard.type("abcdefghijklmnopqrstu", { delay: 120 });
    const times = await tab.evaluate(() => globalThis.times);
    assert.equal(times.length, 21);
    return { usable, "a keystroke": median(times), "the slowest keystroke": Math.max(...times) };
  });
