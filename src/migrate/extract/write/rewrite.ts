// Rewrites one file's messages as calls.
import MagicString from "magic-string";
import { exportNameOf } from "../../../catalog/queries/names.js";
import { templateText } from "../../../codegen/syntax.js";
import { lineEndOf, lineStart } from "../../../diagnostics/source.js";
import { shown } from "../../../project/files.js";
import { keyOf } from "../../code/imports.js";
import { child, isSteady } from "../../code/paths.js";
import { isTypeScript, type Path } from "../../code/source-files.js";
import { optionsOf } from "../../markup.js";
import type { StringTable } from "../../string-table.js";
import type { OutputKind } from "../find/outputs.js";
import type { Analysis, Move, Painting, Survey } from "../find/survey.js";
import { textOf, type Choice, type Value } from "../read/model.js";
import { nameWords } from "../read/names.js";
import { stylerFrom } from "../read/stylers.js";
import type { CodeStyle } from "./code-style.js";
import { ImportEditor, type ImportTarget } from "./import-editor.js";

const KINDS: Readonly<Record<OutputKind, string>> = {
  message: "A message",
  stderr: "A warning or an error message",
  log: "A message",
  error: "An error",
  help: "Help text",
  prompt: "Part of a prompt",
  progress: "A step in progress",
  screen: "Text on a screen",
  value: "Shown inside another string",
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
  run(levelSettings: readonly Path[]): string {
    const { text } = this.#survey.file;
    for (const { start, end, code } of this.#outermost(0, text.length)) {
      // Minified code may have no space between a keyword and a template.
      const space = /[\w$]/.test(text[start - 1] ?? "") ? " " : "";
      this.#code.update(start, end, space + code());
    }
    for (const setting of levelSettings) this.#follow(setting);
    const inlined = this.#survey.moves.flatMap((move) => move.inlined);
    this.#imports.removeUnused(
      (binding) => inlined.includes(binding) || !!stylerFrom(this.#analysis.base.originIn(binding)),
      (offset) => this.#isGone(offset),
    );
    this.#imports.addImports();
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

  #quoted(text: string): string {
    return this.#style.quote + text + this.#style.quote;
  }

  /** A value, converted only where a string would not take it, or would show it otherwise. */
  #valueCode(part: Value | Choice): string {
    const { types } = this.#analysis;
    const { path } = part;
    const code = this.#codeOf(path);
    if (part.kind !== "value")
      return part.kind === "plural" || types.isBoolean(path) ? code : `Boolean(${code})`;
    if (part.dropsNull && !types.isText(path))
      return `String(${isSteady(path) ? code : `(${code})`} ?? ${this.#quoted("")})`;
    const isNarrowed = part.isConditional && isTypeScript(this.#survey.file.absolute);
    return types.passesAsIs(path) && !isNarrowed ? code : `String(${code})`;
  }

  #nameOf({ message, wording: { written, keepsColor }, kind }: Move): string {
    const options = [...optionsOf(written), ...(kind === "stderr" && keepsColor ? ["stderr"] : [])];
    const name =
      this.#stringTable.find(options, written.body) ??
      this.#stringTable.claim(...nameWords(message.path, textOf(message.parts)));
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
    const { values, before, after } = move.wording;
    const callee = `${this.#imports.moduleName()}.${this.#nameOf(move)}`;
    const fields = values.map(({ name, part }) => {
      const code = this.#valueCode(part);
      return code === name ? name : `${name}: ${code}`;
    });
    const call = `${callee}(${this.#objectOf(fields, move.message.start)})`;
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
    return move.message.isJsx ? `{${whole}}` : whole;
  }

  #paint({ styles, value }: Painting): string {
    const names = styles.map((style) => this.#quoted(style));
    const code = this.#valueCode(value);
    const shownValue = this.#analysis.escapes.mayHoldColor(value.path)
      ? `${this.#imports.runtimeName("styled")}(${code})`
      : code;
    return `${this.#imports.runtimeName("paint")}(${names.length > 1 ? `[${names.join(", ")}]` : names[0]}, ${shownValue})`;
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
