import { basename } from "node:path";
import { fileURLToPath } from "node:url";
import { checkModule } from "../catalog/analysis/module.js";
import { localeInName } from "../catalog/grouping.js";
import type { Message, Module } from "../catalog/model.js";
import { checkOptionsOf } from "../catalog/options.js";
import { isError } from "../diagnostics/diagnostic.js";
import { CticfError } from "../diagnostics/errors.js";
import { spellKey } from "../grammar/text/insertion.js";
import { checkEncoding, decode } from "../project/encoding.js";
import { readInput } from "../project/files.js";
import { text, type Value } from "../runtime/core.js";
import type { ThemeSettings } from "../style/theme.js";
import { Renderer } from "../template/render.js";

export interface RfileOptions extends ThemeSettings {
  /** Reads directives, `$$`, `$§` and the header only, as the Python loader does. */
  readonly classic?: boolean | undefined;
  /** The encoding of a file that is not Unicode. */
  readonly encoding?: string | undefined;
}

/**
 * The strings of the file at a path or URL, rendered for this terminal, with each `$$` left for
 * `inserts`. Throws a `CticfError`.
 */
export function rfile(
  path: string | { readonly href: string },
  options: RfileOptions = {},
): string[] {
  const name = typeof path === "string" ? path : fileURLToPath(path.href);
  if (options.encoding !== undefined) checkEncoding(options.encoding);
  const checking = checkOptionsOf({ ...options, sourceLocale: localeInName(basename(name)) });
  const { file } = decode(readInput(name), name, checking.sourceLocale, options.encoding);
  const module = checkModule(name, file, new Map(), checking);
  if (module.diagnostics.some(isError)) throw new CticfError(module.diagnostics);
  return module.messages
    .filter(({ index }) => index >= 0)
    .map((message) => withOpenInsertions(module, message));
}

function withOpenInsertions(module: Module, message: Message): string {
  const rendered = new Renderer(module, module.source.locale, true).render(message, spellKey);
  // Insertions keep their numbers only where their order needs it.
  const numbered = /\$\$\{(\d+)\}/g;
  const isInOrder = [...rendered.matchAll(numbered)].every(
    (match, index) => Number(match[1]) === index + 1,
  );
  return isInOrder ? rendered.replace(numbered, () => "$$") : rendered;
}

/**
 * Fills the insertions of a string from `rfile` in one pass. As in the Python loader, one with no
 * value stays, and spare values are ignored.
 */
export function inserts(
  template: string,
  ...values: readonly (Value | Readonly<Record<string, Value>>)[]
): string {
  const [first] = values;
  const named =
    typeof first === "object" && first !== null && String(first) === "[object Object]"
      ? (first as Readonly<Record<string, Value>>)
      : undefined;
  let next = 0;
  return template.replace(
    named ? /\$\$\{([^{}]+)\}/g : /\$\$(?:\{(\d+)\})?/g,
    (mark: string, key: string | undefined, offset: number) => {
      const value = (named ? named[key!] : values[key ? Number(key) - 1 : next++]) as
        Value | undefined;
      if (value === undefined) return mark;
      const resume =
        typeof value === "object"
          ? template
              .slice(0, offset)
              .match(/\x1b\[[\d;]*m/g)
              ?.join("")
          : undefined;
      return text(value, resume);
    },
  );
}
