import { readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { diagnose } from "../../diagnostics/diagnostic.js";
import { CticfError } from "../../diagnostics/errors.js";
import { readIfPresent, shown, writeAll } from "../../project/files.js";
import { isPage, type PageAssets } from "../../translate/page-frame.js";
import { say } from "../output.js";
import * as ui from "../text/ui.gen.js";

/** The build leaves these beside the command. */
export function assetsOf(page: "preview" | "translate"): PageAssets {
  const read = (name: string): string =>
    readFileSync(createRequire(import.meta.url).resolve(`./pages/${page}/${name}`), "utf8");
  return { script: read("main.js"), style: read("style.css") };
}

/** Replaces no file but an earlier page with this title. */
export function writePage(path: string, page: Buffer, title: string): void {
  const present = readIfPresent(path);
  if (present?.length && !isPage(present, title))
    throw new CticfError([diagnose("output-foreign", shown(path), {})]);
  if (!present?.equals(page)) writeAll(new Map([[path, page]]));
  say(ui.written({ file: shown(path) }));
}
