// Recognises the functions of the colour libraries, under any name and behind any re-export.
import { createRequire } from "node:module";
import type { Node } from "@babel/types";
import type { CodeBase, Origin, Step } from "../../code/code-base.js";
import { constantOf } from "../../code/imports.js";
import { child, children } from "../../code/paths.js";
import type { Path } from "../../code/source-files.js";
import type { Conversion } from "./model.js";

/** A library with the styles chosen so far. `pending` is a method, such as `hex`, that awaits its arguments. */
export interface Styler {
  readonly library: string;
  /** As `[~…]` spells them. */
  readonly styles: readonly string[];
  readonly pending?: string;
}

const LIBRARIES: ReadonlyMap<string, string> = new Map([
  ...["chalk", "picocolors", "ansis", "kleur", "yoctocolors", "yoctocolors-cjs", "nanocolors"].map(
    (name) => [name, name] as const,
  ),
  ["kleur/colors", "kleur"],
  ["util", "util"],
]);

const ATTRIBUTES: ReadonlyMap<string, string> = new Map([
  ...["reset", "bold", "dim", "italic", "underline", "hidden", "blink"].map(
    (name) => [name, name] as const,
  ),
  ["inverse", "reverse"],
  ["strikethrough", "strike"],
  ["strike", "strike"],
  ["overline", "53"],
]);
const COLOR = /^(bg)?(?:(black|red|green|yellow|blue|magenta|cyan|white)(bright)?|(gr[ae]y))$/;
const COLOR_METHOD = /^(?:hex|rgb|ansi256|fg|bg|bgHex|bgRgb|bgAnsi256)$/;

export function styleNamed(name: string): string | undefined {
  const [isColor, ground, hue = "black", bright, grey] = COLOR.exec(name.toLowerCase()) ?? [];
  return isColor
    ? `${ground ? "bg-" : ""}${bright || grey ? "light-" : ""}${hue}`
    : ATTRIBUTES.get(name);
}

function colorFrom(method: string, given: readonly Node[]): string | undefined {
  const ground = method.startsWith("bg") ? "bg-" : "";
  if (/hex$/i.test(method)) {
    const digits =
      given.length === 1 && /^#?((?:[\da-f]{3}){1,2})$/i.exec(constantOf(given[0]) ?? "")?.[1];
    return digits ? `${ground}#${digits.toLowerCase()}` : undefined;
  }
  const numbers = given.map((node) =>
    node.type === "NumericLiteral" && node.value < 256 && Number.isInteger(node.value)
      ? node.value
      : -1,
  );
  if (numbers.includes(-1) || numbers.length !== (/rgb$/i.test(method) ? 3 : 1)) return undefined;
  return numbers.length === 3
    ? `${ground}rgb(${numbers.join()})`
    : `${ground ? 48 : 38};5;${numbers[0]}`;
}

export const isStyleName = (name: string): boolean =>
  name !== "reset" && styleNamed(name) !== undefined;

function after(styler: Styler, step: Step): Styler | undefined {
  const { library, styles, pending } = styler;
  if (typeof step !== "string") {
    // kleur chains through calls with no argument. An instance with options has a colour level of its own.
    if (step.length === 0 && (pending === "Chalk" || (library === "kleur" && !pending)))
      return { library, styles };
    const color =
      pending &&
      COLOR_METHOD.test(pending) &&
      colorFrom(
        pending,
        step.map(({ node }) => node),
      );
    return color ? { library, styles: [...styles, color] } : undefined;
  }
  if (pending) return undefined;
  if (library === "util") return step === "styleText" ? { ...styler, pending: step } : undefined;
  if (library === "chalk" && /^(Chalk|Instance)$/.test(step))
    return { ...styler, pending: "Chalk" };
  if (COLOR_METHOD.test(step)) return { ...styler, pending: step };
  const style = styleNamed(step);
  return style ? { library, styles: [...styles, style] } : undefined;
}

export function stylerFrom(origin: Origin | undefined): Styler | undefined {
  const library = origin?.kind === "library" && LIBRARIES.get(origin.name);
  if (!library) return undefined;
  return origin.steps.reduce<Styler | undefined>((styler, step) => styler && after(styler, step), {
    library,
    styles: [],
  });
}

export const stylerOf = (path: Path, base: CodeBase): Styler | undefined =>
  stylerFrom(base.wholeOf(base.originOf(path)));

/** A call that gives text a style. */
export interface Styling extends Styler {
  readonly text: Path;
}

/** ansis shows nothing for `null`, and in some versions for any false value. The project's own copy knows. */
export function conversionOf({ library, text }: Styling, base: CodeBase): Conversion {
  if (library !== "ansis") return /^(picocolors|nanocolors)$/.test(library) ? "template" : "sum";
  try {
    const { red } = createRequire(base.fileOf(text).absolute)(library) as {
      red(value: unknown): string;
    };
    return red(0) ? "sum ??" : "sum ||";
  } catch {
    return "sum ??";
  }
}

export function stylingOf(path: Path, base: CodeBase): Styling | undefined {
  if (path.isTaggedTemplateExpression()) {
    const tag = stylerOf(child(path, "tag"), base);
    return tag?.library === "ansis" && tag.styles.length > 0 && !tag.pending
      ? { ...tag, text: path.get("quasi") }
      : undefined;
  }
  if (!path.isCallExpression()) return undefined;
  const callee = stylerOf(child(path, "callee"), base);
  const given = children(path, "arguments");
  if (!callee || !given.every((argument) => argument.isExpression())) return undefined;
  if (callee.pending !== "styleText")
    return !callee.pending && callee.styles.length > 0 && given.length === 1
      ? { ...callee, text: given[0]! }
      : undefined;
  const format = given[0]?.node;
  const styles = (format?.type === "ArrayExpression" ? format.elements : [format]).map((name) =>
    styleNamed(constantOf(name) ?? ""),
  );
  const isPlain = given.length === 2 && styles.length > 0 && !styles.includes(undefined);
  return isPlain
    ? { library: callee.library, styles: styles as string[], text: given[1]! }
    : undefined;
}

/** Whether a module is one of the libraries that exist only to style text. */
export function isColorLibrary(specifier: string | undefined): boolean {
  return (LIBRARIES.get(specifier ?? "") ?? "util") !== "util" || specifier === "chalk-template";
}
