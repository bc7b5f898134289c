import { Reporter } from "../diagnostics/reporter.js";
import type { Entry, Options, Selector } from "../grammar/ast.js";
import { FRAMES } from "../grammar/options.js";
import { isBlank } from "../grammar/parse-file.js";
import type { Theme } from "../style/theme.js";
import { inherited } from "./inheritance.js";
import { fallbacksOf, sharesWriting } from "./kinship.js";
import { checkLists, checkWidth, isLaidOut } from "./layout-checks.js";
import { linesOf, namedStyle } from "./lines.js";
import type {
  Callees,
  Definition,
  Form,
  Message,
  Module,
  Parameter,
  Phrasing,
  Piece,
} from "./model.js";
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
  const { spansTerminal: _, ...fixed } = options;
  const width = name?.width ?? (own?.spansTerminal ? undefined : source?.width);
  const {
    isTable: _table,
    isHeaded: _headed,
    grid: _grid,
    ...prose
  } = width === undefined ? options : fixed;
  const isProse = own?.columns !== undefined && !own.isTable;
  const merged = { ...(isProse ? prose : width === undefined ? options : fixed), ...own };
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
  if (own?.isTitled && !options.box)
    reporter.report("option-useless", entry.name!, { option: "titled", other: "box" });
  const followsRoom = isLaidOut(options) || !!options.spansTerminal;
  const forms = variants.map((keyed) => {
    const form = formOf(keyed, named, context, source);
    if (keyed.standsIn) return form;
    if (!followsRoom) checkWidth(keyed.variant.nodes, form.lines, width, reporter);
    checkLists(form.lines, reporter);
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

/** Whether a string has no letters of its own, as an icon or a table's row may not. */
export function isWordless({ source }: Pick<Definition, "source">): boolean {
  return source.forms.every(({ lines }) =>
    lines.every(({ pieces }) =>
      pieces.every((piece) => piece.kind !== "text" || !/\p{L}/u.test(piece.text)),
    ),
  );
}

/** A string with no words has nothing to translate. */
export function needsNoTranslation(message: Message): boolean {
  return isBlank(message.entry) || isWordless(message);
}

/** Whether a string has no words, and so formats its values in the language of whatever shows it. */
export function takesCallersLocale(definition: Definition): boolean {
  const isFormatted = ({ type }: Parameter): boolean =>
    type === "number" || type === "date" || type === "list" || type === "rows";
  return definition.parameters.some(isFormatted) && isWordless(definition);
}

const chainsByLocales = new WeakMap<readonly string[], Map<string, readonly string[]>>();

function chainOf(locale: string, atHand: readonly string[]): readonly string[] {
  let chains = chainsByLocales.get(atHand);
  if (!chains) chainsByLocales.set(atHand, (chains = new Map()));
  let chain = chains.get(locale);
  if (!chain) chains.set(locale, (chain = fallbacksOf(locale, atHand)));
  return chain;
}

/** The phrasing that a locale shows: its own, or the nearest fallback's. */
export function phrasingFor(message: Message, locale: string): Phrasing {
  if (locale === message.source.locale) return message.source;
  const own = message.translations.get(locale)?.phrasing;
  if (own) return own;
  for (const tag of chainOf(locale, message.locales)) {
    if (tag === message.source.locale) break;
    const phrasing = message.translations.get(tag)?.phrasing;
    if (phrasing) return phrasing;
  }
  return message.source;
}

/** The phrasing that a locale shows for a referenced string. */
export function calleeIn(module: Module, callee: Definition, locale: string): Phrasing {
  const message = module.messageOf(callee);
  return message ? phrasingFor(message, locale) : callee.source;
}

/** Whether a string that a locale lacks still shows in its language, as `de` does for `de-AT`. */
export function inherits(message: Message, locale: string): boolean {
  return needsNoTranslation(message) || sharesWriting(locale, phrasingFor(message, locale).locale);
}

/** How people refer to a message: its name, or its index in `strings`. */
export function labelOf({ name, index }: Message): string {
  return name ?? String(index);
}
