// Rewrites one file's messages as calls.
import MagicString from "magic-string";
import { exportNameOf } from "../../../catalog/queries/names.js";
import { templateText } from "../../../codegen/syntax.js";
import { lineEndOf, lineStart } from "../../../diagnostics/source.js";
import { shown } from "../../../project/files.js";
import { keyOf } from "../../code/imports.js";
import { child, isSteady } from "../../code/paths.js";
import type { Path } from "../../code/source-files.js";
import { optionsOf } from "../../markup.js";
import type { StringTable } from "../../string-table.js";
import type { Analysis, Move, Painting, Survey } from "../find/survey.js";
import type { OutputKind } from "../libraries/library.js";
import { textOf, type Value } from "../read/model.js";
import { nameWords } from "../read/names.js";
import { stylerFrom } from "../read/stylers.js";
import type { Argument } from "../read/wording.js";
import { quoted, type CodeStyle } from "./code-style.js";
import { ImportEditor, type ImportTarget } from "./import-editor.js";
import { Pruner } from "./unused-imports.js";
import { valueCode, type ValueContext } from "./value-code.js";
import type { Hookup } from "../plan/hookups.js";

const KINDS: Readonly<Record<OutputKind, string>> = {
  message: "A message",
  stderr: "A warning or an error message",
  log: "A message",
  error: "An error",
  help: "Help text",
  prompt: "Part of a prompt",
  progress: "A step in progress",
  screen: "Text on a screen",
  fragment: "Part of a sentence, shown inside another string",
};

const MOST_FIELDS_ON_A_LINE = 3;

interface Replacement {
  readonly start: number;
  readonly end: number;
  readonly code: () => string;
}

export class Rewriter {
  readonly #survey: Survey;
  readonly #analysis: Analysis;
  readonly #stringTable: StringTable;
  readonly #style: CodeStyle;
  readonly #code: MagicString;
  readonly #imports: ImportEditor;
  readonly #values: ValueContext;
  readonly #replacements: Replacement[];
  /** The stretches of old code that the new code holds again. */
  readonly #kept: [start: number, end: number][] = [];

  constructor(
    survey: Survey,
    analysis: Analysis,
    stringTable: StringTable,
    style: CodeStyle,
    target: ImportTarget,
  ) {
    this.#survey = survey;
    this.#analysis = analysis;
    this.#stringTable = stringTable;
    this.#style = style;
    this.#code = new MagicString(survey.file.text);
    this.#imports = new ImportEditor(survey.file, this.#code, style, target);
    const { wholeErrors } = target;
    this.#values = { analysis, style, wholeErrors, formatName: () => this.#imports.formatName() };
    this.#replacements = [
      ...survey.moves.map((move) => ({
        start: move.message.start,
        end: move.message.end,
        code: () => this.#call(move),
      })),
      ...survey.paintings.map((painting) => ({
        start: painting.call.node.start!,
        end: painting.call.node.end!,
        code: () => this.#paint(painting),
      })),
    ].sort((a, b) => a.start - b.start || b.end - a.end);
  }

  /** `levelSettings` are the places that set a colour library's level, which the strings must follow. */
  run(levelSettings: readonly Path[], hookups: readonly Hookup[]): string {
    const { text } = this.#survey.file;
    for (const { start, end, code } of this.#outermost(0, text.length)) {
      // Minified code may have no space between a keyword and a template.
      const space = /[\w$]/.test(text[start - 1] ?? "") ? " " : "";
      this.#code.update(start, end, space + code());
    }
    for (const setting of levelSettings) this.#follow(setting);
    for (const hookup of hookups) this.#hookUp(hookup);
    const inlined = this.#survey.moves.flatMap((move) => move.inlined);
    const pruner = new Pruner(this.#survey.file, this.#code);
    pruner.removeUnused(
      (binding) => inlined.includes(binding) || !!stylerFrom(this.#analysis.base.originIn(binding)),
      (offset) => this.#isGone(offset),
    );
    this.#imports.addImports(pruner.removed);
    return this.#code.toString();
  }

  #isGone(offset: number): boolean {
    const inner = this.#replacements.findLast(({ start, end }) => start <= offset && offset < end);
    return (
      !!inner &&
      !this.#kept.some(
        ([start, end]) =>
          inner.start <= start &&
          end <= inner.end &&
          end - start < inner.end - inner.start &&
          start <= offset &&
          offset < end,
      )
    );
  }

  #outermost(from: number, to: number): Replacement[] {
    let reached = from;
    return this.#replacements.filter(
      ({ start, end }) => start >= reached && end <= to && (reached = end),
    );
  }

  /** An expression's code, with the messages inside it replaced. */
  #codeOf({ node }: Path): string {
    const { text } = this.#survey.file;
    this.#kept.push([node.start!, node.end!]);
    let [code, from] = ["", node.start!];
    for (const replacement of this.#outermost(node.start!, node.end!)) {
      code += text.slice(from, replacement.start) + replacement.code();
      from = replacement.end;
    }
    code += text.slice(from, node.end!);
    return node.type === "SequenceExpression" ? `(${code})` : code;
  }

  #valueCode({ part, isCounted = false }: Argument): string {
    if (part.kind === "placeholder") return quoted(part.text, this.#style);
    const code = this.#codeOf(part.path);
    if (part.kind === "value") return valueCode(part, code, isCounted, this.#values);
    return part.kind === "plural" || this.#analysis.types.isBoolean(part.path)
      ? code
      : `Boolean(${code})`;
  }

  #nameOf({ message, wording: { written, keepsColor, values }, kind }: Move): string {
    const options = [...optionsOf(written), ...(kind === "stderr" && keepsColor ? ["stderr"] : [])];
    const name =
      this.#stringTable.find(options, written.body) ??
      this.#stringTable.claim(
        ...nameWords(
          message.path,
          textOf(message.parts),
          values.map((value) => value.name),
        ),
      );
    const place = `${shown(this.#survey.file.absolute)}:${message.path.node.loc!.start.line}`;
    this.#stringTable.add(name, options, written.body, [
      `${KINDS[kind ?? "message"]}, from ${place}`,
    ]);
    return exportNameOf(name);
  }

  #objectOf(fields: readonly string[], offset: number): string {
    const { padding, indent } = this.#style;
    if (fields.length === 0) return "";
    if (fields.length <= MOST_FIELDS_ON_A_LINE && !fields.join().includes("\n"))
      return `{${padding}${fields.join(", ")}${padding}}`;
    const { text } = this.#survey.file;
    const margin =
      lineEndOf(text) + /^[ \t]*/.exec(text.slice(lineStart(text, offset), offset))![0];
    return `{${fields.map((field) => `${margin}${indent}${field},`).join("")}${margin}}`;
  }

  #call(move: Move): string {
    const { values, before, after, lineEnd } = move.wording;
    const callee = `${this.#imports.moduleName()}.${this.#nameOf(move)}`;
    // Values may change places only if reading one cannot change another.
    const sorts =
      this.#style.sortsKeys && values.every(({ part }) => !("path" in part) || isSteady(part.path));
    const ordered = sorts ? values.toSorted((a, b) => a.name.localeCompare(b.name, "en")) : values;
    const fields = ordered.map((value) => {
      const code = this.#valueCode(value);
      return code === value.name ? code : `${value.name}: ${code}`;
    });
    const lines = lineEnd
      ? `.split(${quoted("\n", this.#style)}).join(${this.#codeOf(lineEnd.path)})`
      : "";
    const call = `${callee}(${this.#objectOf(fields, move.message.start)})${lines}`;
    const controls = (parts: readonly (string | Value)[]): string =>
      parts
        .map((part) =>
          typeof part === "string"
            ? templateText(part).replaceAll("\\x0d", "\\r")
            : `\${${this.#codeOf(part.path)}}`,
        )
        .join("");
    const whole =
      before.length + after.length > 0
        ? `\`${controls(before)}\${${call}}${controls(after)}\``
        : call;
    if (move.message.needsFormat) return `${quoted("%s", this.#style)}, ${whole}`;
    return move.message.isJsx ? `{${whole}}` : whole;
  }

  #paint({ styles, value }: Painting): string {
    const names = styles.map((style) => quoted(style, this.#style));
    const code = this.#valueCode({ name: "", part: value });
    const shownValue = this.#analysis.contents.mayHoldColor(value.path)
      ? `${this.#imports.runtimeName("styled")}(${code})`
      : code;
    return `${this.#imports.runtimeName("paint")}(${names.length > 1 ? `[${names.join(", ")}]` : names[0]}, ${shownValue})`;
  }

  #hookUp({ library, path }: Hookup): void {
    const { end } = path.node;
    if (library === "yargs") {
      // yargs names its translations as gettext does, as in pt_BR.
      const [hyphen, underscore] = ["-", "_"].map((sign) => quoted(sign, this.#style));
      const locale = `${this.#imports.runtimeName("getLocale")}().replace(${hyphen}, ${underscore})`;
      return void this.#code.appendLeft(end!, `.locale(${locale})`);
    }
    const call = `${this.#imports.commanderGlue()}(${path})${this.#style.semicolon}`;
    this.#imports.addStatement(call, path.scope.getBinding(`${path}`)?.path ?? path);
  }

  #follow(setting: Path): void {
    const { text } = this.#survey.file;
    const [left, statement] = [child(setting, "left"), setting.parentPath!];
    const read = text.slice(left.node.start!, left.node.end!);
    const call = `${this.#imports.runtimeName("setColorLevel")}(${keyOf(left.node) === "level" ? read : `${read} ? 1 : 0`})`;
    const { start, end, loc } = statement.node;
    if (!statement.isExpressionStatement())
      return void this.#code
        .appendLeft(setting.node.start!, "(")
        .prependRight(setting.node.end!, `, ${call}, ${read})`);
    const indentation = /^\s*/.exec(text.slice(start! - loc!.start.column))![0];
    if (statement.inList)
      this.#code.appendLeft(end!, lineEndOf(text) + indentation + call + this.#style.semicolon);
    else
      this.#code
        .prependRight(start!, "{ ")
        .appendLeft(end!, `${text[end! - 1] === ";" ? "" : ";"} ${call}${this.#style.semicolon} }`);
  }
}
