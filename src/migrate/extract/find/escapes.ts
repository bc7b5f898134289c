// Which values may hold colour, which a string keeps only if told to, or cursor codes, which it drops.
import type { Node } from "@babel/types";
import { CONTROL } from "../../../grammar/text/parse-text.js";
import type { CodeBase } from "../../code/code-base.js";
import { keyOf } from "../../code/imports.js";
import { child, isCall, isMember, lastName } from "../../code/paths.js";
import type { Path } from "../../code/source-files.js";
import { isColorLibrary, isStyleName } from "../read/stylers.js";
import { ITEM, RESULT, type Layers } from "./built-ins.js";
import { Flow } from "./flow.js";
import type { Outputs } from "./outputs.js";

const DRAWING_LIBRARY =
  /^(log-symbols|terminal-link|boxen|cli-table3?|cli-highlight|gradient-string|@babel\/code-frame|jest-diff|colors(\/safe)?|colorette|ansi-colors|cli-color|tinyrainbow)$/;
const CURSOR_LIBRARY = /^(ansi-escapes|sisteransi|ansi-styles)$/;
/** Text that opens a style and closes it again can pass as a styled value. */
const CLOSED_STYLES =
  /^[^\0-\b\v-\x1f]*(?:\x1b\[[\d;]*m[^\0-\b\v-\x1f]*)+\x1b\[(?:0|2[2-9]|[34]9)?m[^\0-\b\v-\x1f]*$/;

export class Escapes {
  readonly #colored = new Set<Node>();
  readonly #controls = new Set<Node>();

  constructor(base: CodeBase, outputs: Outputs) {
    const lost = new Map<string, Layers>();
    const marking = (marked: Set<Node>) => (path: Path, layers: Layers) =>
      void (layers.every((layer) => layer === ITEM) && marked.add(path.node));
    const colors = new Flow(base, outputs, {
      reach: marking(this.#colored),
      sink: (sink) => void (sink === "error" && lost.set("message", ["message"])),
      lose: (layers) => {
        const own = layers.slice(
          layers.findLastIndex((layer) => layer !== ITEM && layer !== RESULT),
        );
        if (/^\w/.test(own[0] ?? "")) lost.set(own.join(), own);
      },
    });
    const controls = new Flow(base, outputs, { reach: marking(this.#controls) });

    const visit = (path: Path): void => {
      const callee = isCall(path)
        ? child(path, "callee")
        : path.isTaggedTemplateExpression()
          ? child(path, "tag")
          : undefined;
      const origin = base.originOf(
        callee && isMember(callee) && !keyOf(callee.node)
          ? child(callee, "object")
          : (callee ?? path),
      );
      const library = origin?.kind === "library" ? origin.name : "";
      const name = lastName((callee ?? path).node) ?? "";
      if (CURSOR_LIBRARY.test(library)) controls.from(path);
      // A child process may colour its output, and a function named for a style is the program's own colour library.
      else if (
        callee
          ? isColorLibrary(library) ||
            DRAWING_LIBRARY.test(library) ||
            name === "styleText" ||
            isStyleName(name)
          : DRAWING_LIBRARY.test(library) || (/^std(out|err)$/.test(name) && path.key !== "object")
      )
        colors.from(path);
    };
    const visitText = (path: Path, text: string): void => {
      const isSeparator =
        isCall(path.parentPath!) &&
        /^(split|replace(All)?|includes|endsWith)$/.test(
          lastName(child(path.parentPath!, "callee").node) ?? "",
        );
      if (CONTROL.test(text.replaceAll("\r\n", "")) && !isSeparator)
        (CLOSED_STYLES.test(text) ? colors : controls).from(path);
    };
    for (const { program } of base.files)
      program.traverse({
        "CallExpression|OptionalCallExpression|TaggedTemplateExpression|MemberExpression": visit,
        ReferencedIdentifier: (path) =>
          void (!path.parentPath.isMemberExpression() && path.key !== "callee" && visit(path)),
        StringLiteral: (path) => visitText(path, path.node.value),
        TemplateLiteral: (path) =>
          visitText(path, path.node.quasis.map(({ value }) => value.cooked).join("0")),
      });
    for (const layers of lost.values()) colors.fromProperty(layers);
  }

  mayHoldColor({ node }: Path): boolean {
    return this.#colored.has(node);
  }

  mayHoldControls({ node }: Path): boolean {
    return this.#controls.has(node);
  }
}
