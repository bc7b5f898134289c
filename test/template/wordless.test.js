import { expect, test } from "vitest";
import { render } from "../../src/template/render.js";
import { load } from "../support/modules.js";

const SOURCES = {
  "ui.cticf":
    "@n private\n$${n:number}\n@row private\n$${@n}!\n@bare\n$${@row}\n@done\nDone $${rows:each @row}\n@open\nOpen $${@row}",
  "ui.de.cticf": "@done\nFertig $${rows:each @row}",
};

test.each([{}, { split: true, module: "cjs" }])(
  "a string with no words takes its caller's language, or the reader's: %j",
  (options) => {
    const { ui, runtime, catalog } = load(SOURCES, options);
    const values = { n: 1200.5, rows: [{ n: 1200.5 }] };
    const expected = { bare: "1.200,5!", done: "Fertig 1.200,5!", open: "Open 1,200.5!" };
    const [module] = catalog.modules;
    runtime.setLocale("de");
    for (const [name, text] of Object.entries(expected)) {
      const message = module.messages.find((one) => one.name === name);
      expect([ui[name](values), render(module, message, "de", (key) => values[key])]).toEqual([
        text,
        text,
      ]);
    }
  },
);
