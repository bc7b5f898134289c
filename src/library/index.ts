export type * from "../catalog/model.js";
export {
  compile,
  type CompileOptions,
  type CompileResult,
  type GeneratedFile,
} from "../codegen/compile.js";
export type { Diagnostic } from "../diagnostics/diagnostic.js";
export { CticfError } from "../diagnostics/errors.js";
export { renderDiagnostic } from "../diagnostics/render.js";
export type * from "../grammar/ast.js";
export {
  getColorLevel,
  setColorLevel,
  setColumns,
  setDrawing,
  setHyperlinks,
  styled,
  withOptions,
  withOptionsAsync,
  type ColorLevel,
  type Styled,
  type Value,
} from "../runtime/core.js";
export { widthOf } from "../runtime/layout.js";
export {
  createFormat,
  format,
  type FormatOptions,
  type FormatValue,
  type Formatter,
} from "./format.js";
export { inserts, rfile, type RfileOptions } from "./loader.js";
export { parse, type ParseResult } from "./parse.js";
