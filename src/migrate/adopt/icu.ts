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

const TAG_STYLES: ReadonlyMap<string, string> = new Map([
  ...["b", "strong", "bold"].map((tag) => [tag, "bold"] as const),
  ...["i", "em", "italic"].map((tag) => [tag, "italic"] as const),
  ...["u", "underline"].map((tag) => [tag, "underline"] as const),
]);

const isChoice = (element: Element): element is Choice =>
  element.type === TYPE.plural || element.type === TYPE.select;

function parsed(text: string): Element[] {
  try {
    return parse(text, { ignoreTag: !/<\/[\w-]+>/.test(text), shouldParseSkeletons: true });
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
      : element.type === TYPE.tag
        ? everyElement(element.children)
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
    return elements.flatMap((element): Piece | Piece[] => {
      if (element.type === TYPE.tag) {
        const style = TAG_STYLES.get(element.value);
        const inside = this.#pieces(element.children, count);
        if (!style)
          this.#differs(`the tag <${element.value}> has no equal, so only its text shows`);
        return style ? [{ mark: `[~${style}]` }, ...inside, { mark: "[/]" }] : inside;
      }
      if (element.type === TYPE.literal) return element.value;
      if (element.type === TYPE.pound) return insertion(count!, "number");
      if (isChoice(element)) {
        const part = this.#suffixFor(element);
        this.choices.set(part, element);
        this.parts.set(part, this.#choice(element, count));
        return { part };
      }
      const name = valueName(element.value);
      if (element.type === TYPE.argument)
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

/** FormatJS and Chrome keep a text beside its description, and ARB files keep that under `@key`. */
export function icuTextOf(
  catalogue: JsonCatalogue,
): { key: string; text: unknown; notes: string[] }[] {
  const fieldOf = (value: object): string | undefined =>
    ["defaultMessage", ...("description" in value ? ["message", "string"] : [])].find(
      (field) => field in value,
    );
  const pairs = flattened(catalogue, (object) => !!fieldOf(object)).filter(
    ([key]) => !/^(\w+:)?@/.test(key),
  );
  return pairs.map(([key, value]) => {
    const about = isRecord(value) ? value : catalogue.tree[`@${key}`];
    const notes =
      isRecord(about) && typeof about["description"] === "string" ? [about["description"]] : [];
    return { key, text: isRecord(value) ? value[fieldOf(value)!] : value, notes };
  });
}

export function icuItems(
  catalogues: readonly JsonCatalogue[],
  sourceLocale: string,
  remarks: Remarks,
): Item[] {
  const collection = new Collection<Element[]>();
  for (const catalogue of catalogues) {
    const { locale, path } = catalogue;
    for (const { key, text, notes } of icuTextOf(catalogue)) {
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
