import type { Reporter } from "../../diagnostics/reporter.js";
import { lineEnd } from "../../diagnostics/source.js";
import type { Entry, Span } from "../../grammar/ast.js";
import type { Use } from "../analysis/uses.js";
import type { KeyedVariant } from "../analysis/variants.js";
import type { Definition, Form, Line, Phrasing } from "../model.js";

/** A translated string that has no errors, beside its source. */
export interface Translated {
  readonly entry: Entry;
  readonly source: Definition;
  readonly phrasing: Phrasing;
  /** One for each of the phrasing's forms, like `uses`. */
  readonly variants: readonly KeyedVariant[];
  readonly uses: readonly (readonly Use[])[];
  /** Each written form that has a counterpart in the source. */
  readonly pairs: readonly FormPair[];
  readonly reporter: Reporter;
}

export interface FormPair {
  readonly original: Form;
  readonly form: Form;
  /** Where the form is written. */
  readonly body: Span;
}

/** Reports one kind of slip that a translator can make. */
export type Rule = (translated: Translated) => void;

export function spanOfLine({ start }: Line, reporter: Reporter): Span {
  return { start, end: lineEnd(reporter.source.text, start) };
}
