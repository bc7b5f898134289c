import { appendFileSync, renameSync, rmSync } from "node:fs";
import { setTimeout as sleep } from "node:timers/promises";
import { expect, test } from "vitest";
import { eventually, project } from "../support/project.js";

async function watching(files, ...args) {
  const app = project(files);
  const watcher = app.start("--watch", ...args);
  await eventually(() => expect(watcher.stdout).toContain("Watching"));
  watcher.stdout = "";
  const shows = (file, text) => eventually(() => expect(app.read(file)).toContain(text));
  return { app, watcher, shows };
}

test("each save rebuilds its own module once, and other files rebuild nothing", async () => {
  const { app, watcher, shows } = await watching(
    { "resources/a.cticf": "a", "resources/b.cticf": "b" },
    "--out",
    "resources",
  );
  app.write({ "resources/a.cticf": "first" });
  await shows("resources/a.gen.ts", "first");
  app.write({
    "resources/.a.cticf.swp": "x",
    "resources/a.cticf~": "x",
    "resources/.#a.cticf": "x",
  });
  await sleep(300);
  app.write({ "resources/b.cticf": "second" });
  await eventually(() =>
    expect(watcher.stdout).toBe(
      "✔ resources/a.gen.ts 1 string in en\n✔ resources/b.gen.ts 1 string in en\n",
    ),
  );
  expect(watcher.stderr).toBe("");
});

test("saves by rename are followed, again and again", async () => {
  const { app, shows } = await watching({ "resources/ui.cticf": "start" });
  for (const word of ["one", "two", "three"]) {
    app.write({ "resources/ui.tmp": word });
    renameSync(app.path("resources/ui.tmp"), app.path("resources/ui.cticf"));
    await shows("ui.gen.ts", word);
    renameSync(app.path("resources/ui.cticf"), app.path("resources/ui.cticf~"));
    app.write({ "resources/ui.cticf": `${word} more` });
    await shows("ui.gen.ts", `${word} more`);
  }
});

test("a file that is written in parts ends up whole", async () => {
  const { app, shows } = await watching({ "resources/ui.cticf": "start" });
  app.write({ "resources/ui.cticf": "" });
  for (const part of ["@a\n$${na", "me} and", " the end"]) {
    await sleep(25);
    appendFileSync(app.path("resources/ui.cticf"), part);
  }
  await shows("ui.gen.ts", "{name} and the end");
});

test("the last save of a burst wins", async () => {
  const { app, shows } = await watching({ "resources/ui.cticf": "start" });
  for (const pause of [0, 3, 11, 30]) {
    for (let save = 10; save <= 30; save++) {
      app.write({ "resources/ui.cticf": `burst ${pause} save ${save}` });
      await sleep(pause);
    }
    await shows("ui.gen.ts", `burst ${pause} save 30`);
  }
});

test("files and folders come and go, the resource folder too", async () => {
  const { app, watcher, shows } = await watching({ "resources/ui.cticf": "@a\nstart" });
  app.write({ "resources/new/deep/more.cticf": "added", "resources/de/ui.cticf": "@a\nAnfang" });
  await shows("new/deep/more.gen.ts", "added");
  await shows("ui.gen.ts", "Anfang");
  rmSync(app.path("resources/new"), { recursive: true });
  await eventually(() => expect(app.has("new/deep/more.gen.ts")).toBe(false));

  rmSync(app.path("resources"), { recursive: true });
  await eventually(() => expect(watcher.stderr).toContain("resources does not exist"));
  for (const word of ["back", "again"]) {
    app.write({ "resources/ui.cticf": word });
    await shows("ui.gen.ts", word);
    await sleep(300);
  }
});

test("a folder that is replaced at once, as by git checkout, is still followed", async () => {
  const { app, shows } = await watching({ "resources/menus/main.cticf": "start" });
  for (const folder of ["resources/menus", "resources"]) {
    rmSync(app.path(folder), { recursive: true });
    app.write({ "resources/menus/main.cticf": `new ${folder}.` });
    await shows("menus/main.gen.ts", `new ${folder}.`);
    await sleep(400);
    app.write({ "resources/menus/main.cticf": `saved ${folder}.` });
    await shows("menus/main.gen.ts", `saved ${folder}.`);
    await sleep(400);
    app.write({ [`resources/menus/in${folder.length}.cticf`]: "added" });
    await shows(`menus/in${folder.length}.gen.ts`, "added");
  }
});

test("a folder may become a file, and a folder again", async () => {
  const { app, shows } = await watching({
    "resources/ui.cticf": "a",
    "resources/menus/main.cticf": "b",
  });
  rmSync(app.path("resources/menus"), { recursive: true });
  app.write({ "resources/menus": "a file" });
  await eventually(() => expect(app.has("menus/main.gen.ts")).toBe(false));
  rmSync(app.path("resources/menus"));
  for (const word of ["back", "again"]) {
    app.write({ "resources/menus/main.cticf": word });
    await shows("menus/main.gen.ts", word);
    await sleep(400);
  }
});

test("an error keeps the last good output, and the next save mends it", async () => {
  const { app, watcher, shows } = await watching({ "resources/ui.cticf": "good" });
  app.write({ "resources/ui.cticf": "[~bolt]bad" });
  await eventually(() => expect(watcher.stderr).toContain("resources/ui.cticf:1:3: error:"));
  expect(app.read("ui.gen.ts")).toContain("good");
  app.write({ "resources/ui.cticf": "mended" });
  await shows("ui.gen.ts", "mended");
});

test("a change to the source checks its translations again", async () => {
  const { app, watcher } = await watching({
    "resources/ui.cticf": "@a\nHi $${name}",
    "resources/ui.de.cticf": "@a\nHallo $${name}",
  });
  app.write({ "resources/ui.cticf": "@a\nHi $${user}" });
  await eventually(() => expect(watcher.stderr).toContain("resources/ui.de.cticf:2:7: error:"));
});

test("the config is read again when it comes, breaks and changes", async () => {
  const { app, watcher, shows } = await watching({
    "resources/ui.cticf": "[~error]a",
    "other/more.cticf": "more",
  });
  app.write({ "cticf.config.json": '{ "styles": { "error": "blue" } }' });
  await shows("ui.gen.ts", "[34ma");
  app.write({ "cticf.config.json": "{ nonsense" });
  await eventually(() => expect(watcher.stderr).toContain("not valid JSON"));
  app.write({ "cticf.config.json": '{ "paths": ["other"] }' });
  await shows("more.gen.ts", "more");
  app.write({ "other/more.cticf": "followed" });
  await shows("more.gen.ts", "followed");
});

test("Ctrl-C ends it cleanly", async () => {
  const { watcher } = await watching({ "resources/ui.cticf": "a" });
  watcher.child.kill("SIGINT");
  expect([await watcher.exited, watcher.stderr]).toEqual([0, ""]);
});
