// Recognises the functions of the colour libraries, under any name.
import type { Node } from "@babel/types";
import { constantOf, importOf, isWrapper, keyOf, loadedBy } from "../code/imports.js";
import type { Binding, Path } from "../code/source-files.js";

/** A library with the styles chosen so far. `pending` is a method, such as `hex`, that awaits its arguments. */
export interface Styler {
  readonly library: string;
  /** As `[~…]` spells them. */
  readonly styles: readonly string[];
  readonly pending?: string;
}

const LIBRARIES: ReadonlyMap<string, string> = new Map([
  ...["chalk", "picocolors", "ansis", "kleur"].map((name) => [name, name] as const),
  ["kleur/colors", "kleur"],
  ["util", "util"],
  ["node:util", "util"],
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

function styleNamed(name: string): string | undefined {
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

function member(styler: Styler | undefined, name: string | undefined): Styler | undefined {
  if (!styler || styler.pending || name === undefined) return undefined;
  const { library, styles } = styler;
  if (name === "default" && styles.length === 0) return styler;
  if (library === "util") return name === "styleText" ? { ...styler, pending: name } : undefined;
  if (COLOR_METHOD.test(name)) return { ...styler, pending: name };
  const style = styleNamed(name);
  return style ? { library, styles: [...styles, style] } : undefined;
}

const rootOf = (specifier: string | undefined): Styler | undefined =>
  LIBRARIES.has(specifier ?? "") ? { library: LIBRARIES.get(specifier!)!, styles: [] } : undefined;

/** What a variable holds, if it is a library or one of its functions and never changes. */
export function stylerIn(binding: Binding | undefined, depth: number = 0): Styler | undefined {
  if (!binding || binding.constantViolations.length > 0 || depth > 20) return undefined;
  const imported = importOf(binding);
  if (imported)
    return imported.name === undefined
      ? rootOf(imported.from)
      : member(rootOf(imported.from), imported.name);
  const { path, identifier } = binding;
  if (!path.isVariableDeclarator() || !path.node.init) return undefined;
  const whole = stylerOf(path.get("init") as Path, depth + 1);
  const { id } = path.node;
  if (id === identifier) return whole;
  const property =
    id.type === "ObjectPattern" &&
    id.properties.find((own) => own.type === "ObjectProperty" && own.value === identifier);
  return property ? member(whole, keyOf(property)) : undefined;
}

export function stylerOf(path: Path, depth: number = 0): Styler | undefined {
  if (path.isIdentifier()) return stylerIn(path.scope.getBinding(path.node.name), depth);
  if (path.isMemberExpression())
    return member(stylerOf(path.get("object"), depth), keyOf(path.node));
  if (isWrapper(path.node))
    return stylerOf(path.get(path.isAwaitExpression() ? "argument" : "expression") as Path, depth);
  if (!path.isCallExpression()) return undefined;
  if (loadedBy(path) !== undefined) return rootOf(loadedBy(path));
  const callee = stylerOf(path.get("callee"), depth);
  // kleur chains through calls with no argument.
  if (callee?.library === "kleur" && !callee.pending && path.node.arguments.length === 0)
    return callee;
  const color =
    callee?.pending &&
    COLOR_METHOD.test(callee.pending) &&
    colorFrom(callee.pending, path.node.arguments);
  return color ? { library: callee.library, styles: [...callee.styles, color] } : undefined;
}

/** A call that gives text a style. */
export interface Styling extends Styler {
  readonly text: Path;
}

export function stylingOf(path: Path): Styling | undefined {
  if (path.isTaggedTemplateExpression()) {
    const tag = stylerOf(path.get("tag"));
    return tag?.library === "ansis" && tag.styles.length > 0 && !tag.pending
      ? { ...tag, text: path.get("quasi") }
      : undefined;
  }
  if (!path.isCallExpression()) return undefined;
  const callee = stylerOf(path.get("callee"));
  const given = path.get("arguments") as Path[];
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
