// Rewrites one file's styled expressions as calls. Only the bytes around each value change.
import type MagicString from "magic-string";
import { exportNameOf } from "../../catalog/names.js";
import type { Theme } from "../../style/theme.js";
import { placeOf, type CodeFile, type Leftover, type Path } from "../code/source-files.js";
import { NoEqual, optionsOf, write } from "../markup.js";
import { wordsOf, type Shelf } from "../shelf.js";
import { ImportEditor } from "./import-editor.js";
import { leftoversIn, settingOf } from "./leftovers.js";
import {
  goesToStderr,
  hasWords,
  messageAt,
  outermost,
  type Message,
  type Value,
} from "./message.js";
import { stylingOf } from "./stylers.js";
import { certaintyOf } from "./values.js";

export interface Rewritten {
  readonly moved: number;
  readonly painted: number;
  readonly leftovers: readonly Leftover[];
  readonly imports: ImportEditor;
}

export interface Surroundings {
  readonly shelf: Shelf;
  readonly theme: Theme;
  /** The style's spelling, in numbers if the project has redefined its name. */
  readonly spell: (style: string) => string;
  readonly moduleName: string;
}

/** The code before and after a value, so that it becomes the text that it became before. */
function wrapping({ path, certainty, conversion }: Omit<Value, "name">): [string, string] {
  const isSimple = path.isIdentifier() || path.isMemberExpression() || path.isCallExpression();
  if (certainty !== "unknown") return ["", ""];
  if (conversion === "template") return ["`${", "}`"];
  if (conversion === "plus") return isSimple ? ['"" + ', ""] : ['"" + (', ")"];
  return isSimple ? ["`${", ' ?? ""}`'] : ["`${(", ') ?? ""}`'];
}

export class Rewriter {
  readonly #file: CodeFile;
  readonly #code: MagicString;
  readonly #around: Surroundings;
  readonly #imports: ImportEditor;
  readonly #leftovers: Leftover[] = [];
  /** The stretches of old code that are gone. */
  readonly #replaced: [start: number, end: number][] = [];
  readonly #refused = new Set<Path>();
  #moved = 0;
  #painted = 0;

  constructor(file: CodeFile, code: MagicString, around: Surroundings) {
    this.#file = file;
    this.#code = code;
    this.#around = around;
    this.#imports = new ImportEditor(file, code, around.moduleName);
  }

  run(): Rewritten {
    const setting = settingOf(this.#file);
    const isGone = (offset: number): boolean =>
      this.#replaced.some(([start, end]) => start <= offset && offset < end);
    const visit = (path: Path): void => {
      const isHandled = (): boolean =>
        isGone(path.node.start!) || this.#refused.has(outermost(path));
      if (stylingOf(path) && !isHandled()) this.#move(path);
    };
    if (!setting)
      this.#file.program.traverse({ CallExpression: visit, TaggedTemplateExpression: visit });
    const isReported = (path: Path): boolean => !!path.find((outer) => this.#refused.has(outer));
    const others = setting
      ? [setting]
      : leftoversIn(this.#file, (path) => isGone(path.node.start!) || isReported(path));
    this.#imports.removeUnused(isGone);
    return {
      moved: this.#moved,
      painted: this.#painted,
      leftovers: [...this.#leftovers, ...others],
      imports: this.#imports,
    };
  }

  #move(call: Path): void {
    const { spell, theme } = this.#around;
    const root = outermost(call);
    const whole = messageAt(root, spell);
    const { styles, text, library } = stylingOf(call)!;
    const isNamed = styles.every(
      (style) => spell(style) === style && [...theme.styleNames].includes(style),
    );
    try {
      if (hasWords(whole)) this.#call(root, whole);
      else if (!isNamed || call.isTaggedTemplateExpression())
        this.#call(call, messageAt(call, spell));
      else
        this.#paint(call, styles, {
          path: text,
          certainty: certaintyOf(text),
          conversion: library === "ansis" ? "nullable" : "template",
        });
    } catch (error) {
      if (!(error instanceof NoEqual)) throw error;
      this.#refused.add(root);
      this.#leftovers.push({
        place: placeOf(this.#file.absolute, root.node),
        reason: error.message,
      });
    }
  }

  #paint(call: Path, styles: readonly string[], value: Omit<Value, "name">): void {
    this.#requireNoComment(call, [value]);
    const { certainty, path } = value;
    const text = messageAt(call, this.#around.spell).segments.filter(
      (segment) => typeof segment === "string",
    );
    // Text is checked as for a string, since `paint` would drop a control character too.
    write({ variants: [["", text]] });
    const [open, close] = wrapping(value);
    const quoted = styles.map((style) => this.#imports.quoted(style));
    const start = `${this.#imports.runtimeName("paint")}(${quoted.length > 1 ? `[${quoted.join(", ")}]` : quoted[0]}, `;
    const gaps =
      certainty === "clean"
        ? [start, ")"]
        : [`${start}${this.#imports.runtimeName("styled")}(${open}`, `${close}))`];
    this.#replace(call, [path], gaps);
    this.#painted++;
  }

  #call(root: Path, message: Message): void {
    const { shelf } = this.#around;
    const { segments, values } = message;
    this.#requireNoComment(root, values);
    const written = write({ variants: [["", segments]] });
    const options = [...optionsOf(written), ...(goesToStderr(root) ? ["stderr"] : [])];
    const texts = segments.map((segment) =>
      typeof segment === "string" ? segment : hasWords(message) ? "" : segment.mark,
    );
    const name =
      shelf.find(options, written.body) ?? shelf.claim(wordsOf(texts.join(" ").toLowerCase()));
    shelf.add(name, options, written.body);

    const gaps = [`${this.#imports.moduleName()}.${exportNameOf(name)}(`];
    values.forEach((value, index) => {
      const [open, close] = wrapping(value);
      const isShorthand = !open && value.path.isIdentifier({ name: value.name });
      gaps[index] += `${index ? ", " : "{ "}${isShorthand ? "" : `${value.name}: `}${open}`;
      gaps.push(close);
    });
    gaps[values.length] += values.length > 0 ? " })" : ")";
    this.#replace(
      root,
      values.map(({ path }) => path),
      gaps,
    );
    this.#moved++;
  }

  #requireNoComment({ node }: Path, values: readonly Omit<Value, "name">[]): void {
    const holds = (outer: typeof node, start: number): boolean =>
      outer.start! <= start && start < outer.end!;
    const isLost = ({ start }: { start?: number | null | undefined }): boolean =>
      holds(node, start!) && !values.some(({ path }) => holds(path.node, start!));
    if (this.#file.comments.some(isLost)) throw new NoEqual("a comment inside it would be lost");
  }

  /** Puts each of `gaps` in place of the code before, between and after the paths that stay. */
  #replace({ node }: Path, kept: readonly Path[], gaps: readonly string[]): void {
    gaps.forEach((gap, index) => {
      const [start, end] = [
        kept[index - 1]?.node.end ?? node.start!,
        kept[index]?.node.start ?? node.end!,
      ];
      // Minified code may have no space between a keyword and a template.
      const space = index === 0 && /[\w$]/.test(this.#file.text[start - 1] ?? "") ? " " : "";
      if (start < end) this.#code.update(start, end, space + gap);
      else if (index === 0) this.#code.appendRight(start, space + gap);
      else this.#code.prependLeft(start, gap);
      this.#replaced.push([start, end]);
    });
  }
}
