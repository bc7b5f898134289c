import { expect, test, vi } from "vitest";
import { CticfError } from "../../src/diagnostics/errors.js";
import { findGroups } from "../../src/project/find.js";
import { project } from "../support/project.js";

vi.mock("node:fs", async (original) => {
  const fs = await original();
  const readdirSync = (folder, options) => {
    const entries = fs.readdirSync(folder, options);
    fs.rmSync(`${folder}/going`, { recursive: true, force: true });
    return entries;
  };
  return { ...fs, readdirSync };
});

test("a folder that goes while it is being read is a fault that a watcher survives", () => {
  const app = project({ "resources/going/ui.cticf": "a" });
  expect(() => findGroups(app.path("resources"), "en")).toThrow(CticfError);
});
