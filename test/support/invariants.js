import assert from "node:assert/strict";
import { compile } from "../../src/codegen/compile.js";
import { render } from "../../src/template/render.js";
import { renderDiagnostic } from "../../src/diagnostics/render.js";
import { styleTableOf } from "../../src/template/style-tables.js";
import * as core from "../../src/runtime/core.js";
import * as intl from "../../src/runtime/intl.js";
import * as layout from "../../src/runtime/layout.js";

export const CONTROL = /[\0-\b\v-\x1f\x7f-\x9f]/;
export const withoutStyles = (text) => text.replace(/\x1b\[[\d;]*m|\x1b\]8;;[!-~]*\x1b\\/g, "");

const SAMPLES = {
  value: "v",
  number: 2,
  date: new Date(0),
  list: ["x"],
  lines: ["x", "y"],
  tone: "red",
  look: "red",
  select: "s",
  flag: true,
};
const valuesOf = (parameters) =>
  new Map(
    parameters.map(({ key, type, item }) => [
      key,
      item ? [Object.fromEntries(valuesOf(item))] : SAMPLES[type],
    ]),
  );

/** A module's functions by local name. Node never frees an imported module, and a fuzz run makes many. */
function functionsOf(code, theme) {
  const body = code.replace(/^(?:import |export \{).*$/gm, "").replace(/^export /gm, "");
  const names = [...body.matchAll(/^function (?!\$part_|\$rows_)(\S+?)\(/gm)].map(
    ([, name]) => name,
  );
  return new Function("$", "$intl", "$layout", `"use strict";\n${body}\nreturn [${names}];`)(
    { ...core, LOOKS: styleTableOf(theme) },
    intl,
    layout,
  );
}

/** What must hold for any files at all. Returns how many strings were called. */
export function checkAnySources(sources, options) {
  const { files, diagnostics, catalog } = compile(sources, { ...options, js: true });
  for (const diagnostic of diagnostics) assert.doesNotMatch(renderDiagnostic(diagnostic), CONTROL);
  assert.equal(
    files.length === 0,
    diagnostics.some(({ severity }) => severity === "error"),
  );
  if (files.length === 0) return 0;

  const [module] = catalog.modules;
  functionsOf(files[0].text, module.theme).forEach((call, index) => {
    const message = module.messages.find((known) => known.index === index);
    const values = valuesOf(message.parameters);
    const args =
      typeof message.parameters[0]?.key === "string"
        ? [Object.fromEntries(values)]
        : [...values.values()];
    for (const locale of module.locales) {
      const [plain, ...coloured] = [0, 1, 2, 3].map((colorLevel) =>
        core.withOptions({ locale, colorLevel, hyperlinks: false }, () => {
          const text = call(...args);
          assert.equal(
            text,
            render(module, message, locale, (key) => values.get(key)),
          );
          return text;
        }),
      );
      assert.doesNotMatch(plain, CONTROL);
      for (const text of coloured) assert.equal(withoutStyles(text), plain);
    }
  });
  assert.equal(globalThis.brokeOut, undefined);
  return module.messages.length;
}
