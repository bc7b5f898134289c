// Steps that the tests of the translator's page share.
import { cpSync } from "node:fs";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { expect } from "vitest";
import { eventually, project, ROOT } from "./project.js";

export const FR = "resources/ui.fr.cticf";

export function example() {
  const app = project({ "package.json": '{"type":"module"}' });
  for (const part of ["resources/ui.cticf", "cticf.config.json", "src/main.ts"])
    cpSync(join(ROOT, "examples/deploy", part), app.path(part));
  app.install("cticfc", "@clack", "commander");
  return app;
}

export async function serve(app, locale = "fr") {
  const server = app.start("translate", locale);
  return { server, address: await eventually(() => /http:\S+/.exec(server.stdout)[0]) };
}

export function detached(app, locale = "fr") {
  expect(app.run("translate", locale, "--html", "page.html").status).toBe(0);
  return pathToFileURL(app.path("page.html")).href;
}

export const field = (page, keys) =>
  page.getByRole("textbox", { name: keys ? `Translation, ${keys}` : "Translation", exact: true });
export const typed = async (page, keys) =>
  (await field(page, keys).locator(".cm-line").allTextContents()).join("\n");
export const screen = (page) => page.locator(".screens .screen").first().innerText();
export const said = (page, text) => page.getByText(text).first().waitFor();
export const saved = (page) => page.getByText("Saved", { exact: true }).waitFor();

export async function goTo(page, name) {
  await page.getByLabel("Search").fill(name);
  await page.locator(".list button", { has: page.getByText(name, { exact: true }) }).click();
}

export async function download(page, app) {
  const started = page.waitForEvent("download");
  await page.getByRole("button", { name: "Download" }).click();
  const file = await started;
  await file.saveAs(app.path(file.suggestedFilename()));
  return file.suggestedFilename();
}
