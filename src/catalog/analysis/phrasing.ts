import { Reporter } from "../../diagnostics/reporter.js";
import type { Entry, Options, Selector } from "../../grammar/ast.js";
import { FRAMES } from "../../grammar/options.js";
import type { Theme } from "../../style/theme.js";
import { checkHeadings, checkLists, checkWidth, isLaidOut } from "../string-checks/layout.js";
import type { Callees, Definition, Form, Phrasing, Piece } from "../model.js";
import { inherited } from "./inheritance.js";
import { linesOf, namedStyle } from "./lines.js";
import type { KeyedVariant } from "./variants.js";

/** What checking one file needs. */
export interface FileContext {
  readonly locale: string;
  readonly theme: Theme;
  readonly reporter: Reporter;
}

export const NO_CALLEES: Callees = new Map();
const NO_OPTIONS: Options = {};
const NONE: readonly never[] = [];

const isCut = (piece: Piece): boolean => "cut" in piece && !!piece.cut;
const isStretchingBar = (piece: Piece): boolean =>
  piece.kind === "value" && piece.format === "bar" && !piece.length;

const holdsRecordsItself = ({ source }: Definition): boolean => source.holdsRecords;
const usesRoomItself = ({ source }: Definition): boolean => source.usesRoom;

function hasPiece(forms: readonly Form[], test: (piece: Piece) => boolean): boolean {
  for (const { lines } of forms) for (const { pieces } of lines) if (pieces.some(test)) return true;
  return false;
}

/** An entry's options and width, over those of the source string that it translates. */
function settingsOf(
  { name }: Entry,
  source: Phrasing | undefined,
): Pick<Phrasing, "options" | "width"> {
  const own = name?.options;
  const options = source?.options ?? NO_OPTIONS;
  if (!own && !options.spansTerminal) return { options, width: name?.width ?? source?.width };
  const width = name?.width ?? (own?.spansTerminal ? undefined : source?.width);
  const kept: { -readonly [Name in keyof Options]: Options[Name] } = { ...options };
  // A fixed width replaces `width(terminal)`.
  if (width !== undefined) delete kept.spansTerminal;
  // A translation's own `columns` replaces a table, with its headings and borders.
  if (own?.columns !== undefined && !own.isTable)
    for (const key of ["isTable", "isHeaded", "isRuled", "grid"] as const) delete kept[key];
  const merged = { ...kept, ...own };
  return { options: merged.grid ? { columns: "", ...merged } : merged, width };
}

function formOf(
  { keys, variant, standsIn, isForUnknownKey }: KeyedVariant,
  callees: Callees,
  { theme, reporter }: FileContext,
  source: Phrasing | undefined,
): Form {
  const { nodes, body } = variant;
  const lines = inherited(linesOf(nodes, body.start, theme, callees, reporter), source);
  const isThemed =
    theme.variants.size > 0 &&
    nodes.some(
      (node) =>
        node.kind === "open" && (node.markup.kind === "tag" || node.markup.kind === "color"),
    );
  if (!isThemed) return standsIn ? { keys, lines, standsIn, isForUnknownKey } : { keys, lines };
  // A theme only redefines names, so it has no faults of its own to report.
  const silent = new Reporter(reporter.source);
  const themed = [...theme.variants].map(
    ([name, variation]) =>
      [name, inherited(linesOf(nodes, body.start, variation, callees, silent), source)] as const,
  );
  return { keys, lines, standsIn, themed: new Map(themed) };
}

/** Works out a string's forms. A translation passes its `source`. */
export function phrasingOf(
  entry: Entry,
  variants: readonly KeyedVariant[],
  selectors: readonly Selector[],
  named: Callees,
  context: FileContext,
  source?: Phrasing,
): Phrasing {
  const { locale, theme, reporter } = context;
  const { options, width } = settingsOf(entry, source);
  const own = entry.name?.options;
  const border = own?.box ?? own?.grid;
  if (border) namedStyle(border.styles, theme, reporter, Object.keys(FRAMES));
  if (own?.isHeaded && !options.isTable)
    reporter.report("option-useless", entry.name!, { option: "headed", other: "table" });
  if (own?.isRuled && !options.grid)
    reporter.report("option-useless", entry.name!, { option: "ruled", other: "grid" });
  if (own?.isTitled && !options.box)
    reporter.report("option-useless", entry.name!, { option: "titled", other: "box" });
  const followsRoom = isLaidOut(options) || !!options.spansTerminal;
  const forms = variants.map((keyed) => {
    const form = formOf(keyed, named, context, source);
    if (keyed.standsIn) return form;
    if (!followsRoom) checkWidth(keyed.variant.nodes, form.lines, width, reporter);
    checkLists(form.lines, reporter);
    // A translation's rows are held against those of its source.
    if (options.isHeaded && !source) checkHeadings(form.lines, options, reporter);
    return form;
  });
  const callees = named.size > 0 ? [...named.values()] : NONE;
  // A translation inherits a cut or a bar without naming it.
  const holdsRecords =
    !!options.isTable ||
    !!source?.holdsRecords ||
    hasPiece(forms, isCut) ||
    callees.some(holdsRecordsItself);
  const usesRoom =
    followsRoom ||
    holdsRecords ||
    !!source?.usesRoom ||
    hasPiece(forms, isStretchingBar) ||
    callees.some(usesRoomItself);
  return { locale, selectors, width, options, callees, usesRoom, holdsRecords, forms };
}
