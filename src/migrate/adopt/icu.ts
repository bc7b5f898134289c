import {
  parse,
  TYPE,
  type MessageFormatElement as Element,
} from "@formatjs/icu-messageformat-parser";
import { NoEqual } from "../markup.js";
import {
  insertion,
  valueName,
  type ForeignWording,
  type Item,
  type Piece,
  type Remarks,
} from "./item.js";
import { Collection, flattened, isRecord, type JsonCatalogue } from "./json.js";

type Choice = Extract<Element, { type: TYPE.plural | TYPE.select }>;

const isChoice = (element: Element): element is Choice =>
  element.type === TYPE.plural || element.type === TYPE.select;

function parsed(text: string): Element[] {
  try {
    return parse(text, { ignoreTag: true, shouldParseSkeletons: true });
  } catch (error) {
    throw new NoEqual(
      `it is no valid ICU message (${(error as Error).message.toLowerCase().replaceAll("_", " ")})`,
    );
  }
}

function everyElement(elements: readonly Element[]): Element[] {
  return elements.flatMap((element) =>
    isChoice(element)
      ? [element, ...Object.values(element.options).flatMap(({ value }) => everyElement(value))]
      : [element],
  );
}

const namesIn = (elements: readonly Element[]): string[] =>
  everyElement(elements).flatMap((element) =>
    element.type === TYPE.literal || element.type === TYPE.pound ? [] : element.value,
  );

function selectorOf(choice: Choice): string {
  const kind =
    choice.type === TYPE.select ? "select" : choice.pluralType === "ordinal" ? "ordinal" : "plural";
  return `${kind}(${valueName(choice.value)})`;
}

function numberFormat(style: Extract<Element, { type: TYPE.number }>["style"]): string | undefined {
  if (!style) return "number";
  if (typeof style === "string") return { percent: "percent", integer: "number .0" }[style];
  const {
    style: kind,
    currency,
    minimumFractionDigits: fewest,
    maximumFractionDigits: most,
    scale,
    ...others
  } = style.parsedOptions;
  // The skeleton `percent` alone takes 25 for 25%, but this parser's users multiply it all the same.
  if (Object.keys(others).length > 0 || (fewest ?? 0) !== (most ?? 0) || (most ?? 0) > 9 || scale)
    return undefined;
  const digits = most === undefined ? "" : ` .${most}`;
  return kind === "currency"
    ? `currency ${currency}${digits}`
    : `${kind === "percent" ? kind : "number"}${digits}`;
}

class Converter {
  readonly parts = new Map<string, ForeignWording>();
  /** The choices that became parts, by suffix. */
  readonly choices = new Map<string, Choice>();
  readonly #counts: ReadonlySet<string>;
  readonly #differs: (text: string) => void;
  readonly #source: Converter | undefined;

  constructor(counts: ReadonlySet<string>, differs: (text: string) => void, source?: Converter) {
    this.#counts = counts;
    this.#differs = differs;
    this.#source = source;
  }

  /** A message that is one choice and no more needs no part. */
  message(elements: readonly Element[]): ForeignWording {
    const [only] = elements;
    const whole =
      elements.length === 1 && isChoice(only!)
        ? this.#choice(only, undefined)
        : { variants: [["", this.#pieces(elements, undefined)] as const] };
    return { ...whole, parts: this.parts };
  }

  #choice(choice: Choice, count: string | undefined): ForeignWording {
    if (choice.type === TYPE.plural && choice.offset)
      throw new NoEqual("a plural's offset has no equal");
    const counted = choice.type === TYPE.plural ? valueName(choice.value) : count;
    const variants = Object.entries(choice.options).map(
      ([key, { value }]) => [key.replace(/^=/, ""), this.#pieces(value, counted)] as const,
    );
    return { selector: selectorOf(choice), variants };
  }

  /** A translation's choice translates the source's of that name, if it needs no value that that one lacks. */
  #suffixFor(choice: Choice): string {
    for (let number = 1; ; number++) {
      const suffix = valueName(choice.value) + (number > 1 ? `-${number}` : "");
      const original = this.#source?.choices.get(suffix);
      const fits =
        !original ||
        (selectorOf(original) === selectorOf(choice) &&
          namesIn([choice]).every((name) => namesIn([original]).includes(name)));
      if (fits && !this.choices.has(suffix)) return suffix;
    }
  }

  #pieces(elements: readonly Element[], count: string | undefined): Piece[] {
    return elements.map((element): Piece => {
      if (element.type === TYPE.literal) return element.value;
      if (element.type === TYPE.pound) return insertion(count!, "number");
      if (isChoice(element)) {
        const part = this.#suffixFor(element);
        this.choices.set(part, element);
        this.parts.set(part, this.#choice(element, count));
        return { part };
      }
      const name = valueName(element.value);
      if (element.type === TYPE.argument || element.type === TYPE.tag)
        return insertion(name, this.#counts.has(element.value) && "digits");
      const nearest =
        element.type === TYPE.number ? "number" : element.type === TYPE.date ? "date" : "time";
      const exact =
        element.type === TYPE.number
          ? numberFormat(element.style)
          : element.style === (nearest === "date" ? "medium" : "short") && nearest;
      if (!exact)
        this.#differs(
          `the ${nearest} style of {${element.value}} has no equal, so :${nearest} stands in`,
        );
      return insertion(name, exact || nearest);
    });
  }
}

export function icuItems(
  catalogues: readonly JsonCatalogue[],
  sourceLocale: string,
  remarks: Remarks,
): Item[] {
  const collection = new Collection<Element[]>();
  // FormatJS and Chrome keep a text beside its description, and ARB files keep that under `@key`.
  const fieldOf = (value: object): string | undefined =>
    ["defaultMessage", ...("description" in value ? ["message", "string"] : [])].find(
      (field) => field in value,
    );
  for (const catalogue of catalogues) {
    const { locale, path, tree } = catalogue;
    for (const [key, value] of flattened(catalogue, (object) => !!fieldOf(object))) {
      if (/^(\w+:)?@/.test(key)) continue;
      const text = isRecord(value) ? value[fieldOf(value)!] : value;
      const about = isRecord(value) ? value : tree[`@${key}`];
      const notes =
        isRecord(about) && typeof about["description"] === "string" ? [about["description"]] : [];
      if (typeof text !== "string") remarks.leftOut(path, key, "it is no text");
      const elements =
        typeof text === "string" &&
        (text || locale === sourceLocale) &&
        remarks.attempt(path, key, () => parsed(text));
      if (elements) collection.add(key, { locale, path, text: elements, notes });
    }
  }
  return collection.items(sourceLocale, remarks, ({ text }, source, differs, key) => {
    const all = [...collection.byKey.get(key)!.values()].flatMap((found) =>
      everyElement(found.text),
    );
    // What one language counts is a number in all of them.
    const counts = new Set(
      all.flatMap((element) =>
        element.type === TYPE.plural || element.type === TYPE.number ? element.value : [],
      ),
    );
    const original = source && new Converter(counts, () => {});
    original?.message(source!.text);
    return new Converter(counts, differs, original).message(text);
  });
}
