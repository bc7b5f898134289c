// What a value may hold that a string would show otherwise: colour, cursor codes, or an object.
import type { Node } from "@babel/types";
import { CONTROL } from "../../../grammar/text/parse-text.js";
import { isBuiltin } from "node:module";
import type { CodeBase } from "../../code/code-base.js";
import { child, children, isCall, isMember, lastName } from "../../code/paths.js";
import type { Path } from "../../code/source-files.js";
import { libraryNamed } from "../libraries/index.js";
import { isColorLibrary, isStyleName } from "../read/stylers.js";
import { ITEM, RESULT, type Layers } from "./built-ins.js";
import { Flow } from "./flow.js";
import { isPackage, type Outputs } from "./outputs.js";

const CURSOR_LIBRARY = /^(ansi-escapes|sisteransi|ansi-styles)$/;
/** Text that opens a style and closes it again can pass as a styled value. */
const CLOSED_STYLES =
  /^[^\0-\b\v-\x1f]*(?:\x1b\[[\d;]*m[^\0-\b\v-\x1f]*)+\x1b\[(?:0|2[2-9]|[34]9)?m[^\0-\b\v-\x1f]*$/;

export class Contents {
  readonly #base: CodeBase;
  readonly #colored = new Set<Node>();
  readonly #controls = new Set<Node>();
  readonly #foreign = new Set<Node>();
  readonly #definesValueOf: boolean;

  constructor(base: CodeBase, outputs: Outputs) {
    this.#base = base;
    this.#definesValueOf = base.files.some(({ text }) => /\b(valueOf|toPrimitive)\b/.test(text));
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
    const foreign = new Flow(base, undefined, { reach: marking(this.#foreign) });

    const visit = (path: Path): void => {
      const source = this.#sourceOf(path, outputs);
      if (source === "cursor") controls.from(path);
      else if (source) colors.from(path);
      if (source === "package") foreign.from(path);
      if (source !== "child") return;
      // A child's output also comes to callbacks, and in the message of its error.
      lost.set("message", ["message"]);
      for (const argument of isCall(path) ? children(path, "arguments") : [])
        for (const parameter of argument.isFunction() ? children(argument, "params") : [])
          colors.fromPattern(parameter);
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
        NewExpression: visit,
        ReferencedIdentifier: (path) => void (path.key !== "callee" && visit(path)),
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

  /** Whether `+` may give another text for it than a template does. */
  mayHaveValueOf({ node }: Path): boolean {
    return this.#definesValueOf || this.#foreign.has(node);
  }

  /** Where an expression gets text from that is not the program's own. */
  #sourceOf(path: Path, outputs: Outputs): "cursor" | "color" | "child" | "package" | undefined {
    if (path.key === "object" || path.key === "callee") {
      const method = lastName(path.parent) ?? "";
      if (!/^(trim|split|toString|slice|replace)/.test(method)) return undefined;
    }
    const called = path.isTaggedTemplateExpression() ? "tag" : isCall(path) ? "callee" : undefined;
    const named = called ? child(path, called) : path;
    const owner = isMember(named) ? child(named, "object") : named;
    const origin = this.#base.originOf(named) ?? this.#base.originOf(owner);
    const specifier = origin?.kind === "library" ? origin.name : "";
    const name = lastName(named.node) ?? "";
    const library = libraryNamed(specifier);

    if (CURSOR_LIBRARY.test(specifier)) return "cursor";
    const isStream = /^std(out|err)$/.test(called ? (lastName(owner.node) ?? "") : name);
    if (library?.runsPrograms || isStream) return "child";
    // A function that is named for a style is the program's own colour library.
    const paints = /^(styleText|inspect|formatWithOptions)$/.test(name) || isStyleName(name);
    if (called && (paints || isColorLibrary(specifier) || outputs.isString(named))) return "color";
    if (library?.sink === "screen") return "color";
    const isUnknown = specifier && isPackage(specifier) && !isBuiltin(specifier) && !library;
    return isUnknown ? "package" : undefined;
  }
}
