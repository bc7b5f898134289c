import { chromium } from "playwright-core";
import { afterAll, beforeAll, onTestFinished } from "vitest";
import { findProgram } from "./project.js";

export const executablePath = findProgram("chromium", "chromium-browser", "google-chrome");

/** Gives a suite one browser. Each page that it opens has storage of its own, and fails the test if it throws. */
export function useBrowser() {
  let browser;
  beforeAll(async () => void (browser = await chromium.launch({ executablePath })));
  afterAll(() => browser?.close());
  return async (address, options) => {
    const context = await browser.newContext({ colorScheme: "dark", ...options });
    const page = await context.newPage();
    const [requests, errors] = [[], []];
    page.setDefaultTimeout(20_000);
    page.on("request", (request) => requests.push(request.url()));
    page.on("pageerror", (error) => errors.push(error));
    onTestFinished(async () => {
      await context.close();
      if (errors.length > 0) throw errors[0];
    });
    await page.goto(address);
    return { page, requests };
  };
}
