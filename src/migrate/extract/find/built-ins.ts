// What the methods of strings, lists and promises do with a text that they hold.

/** How a value holds a text, from the outside in: property names, `ITEM` and `RESULT`. With none, it is the text. */
export type Layers = readonly string[];

/** An item of a list. */
export const ITEM = "[]";
/** What a function returns. */
export const RESULT = "()";

/** The properties among the layers. */
export const keysOf = (layers: Layers): string[] =>
  layers.filter((layer) => layer !== ITEM && layer !== RESULT);

export interface BuiltInStep {
  /** How the call's result holds the text, if it does. */
  readonly result?: Layers | undefined;
  /** The same for the first parameter of its callback. */
  readonly callback?: Layers;
  readonly compares?: boolean;
}

const KEEPS_TEXT =
  /^(trim(Start|End)?|pad(Start|End)|replace(All)?|slice|substring|concat|repeat|normalize|toString|to(Locale)?(Upper|Lower)Case)$/;
const SEARCHES =
  /^(includes|startsWith|endsWith|indexOf|match|matchAll|search|has|replace|replaceAll|split)$/;
const KEEPS_LIST = /^(filter|slice|concat|sort|toSorted|reverse|toReversed|values|splice)$/;
const TAKES_ITEM = /^(find|findLast|at|pop|shift|get)$/;
const VISITS_ITEMS = /^(map|flatMap|forEach|filter|find|findLast|some|every|reduce)$/;

export function builtInStep(method: string, layers: Layers): BuiltInStep {
  const [outer, ...inner] = layers;
  if (/^(then|catch|finally)$/.test(method))
    return method === "then" ? { callback: layers } : { result: layers };
  if (outer === undefined) {
    if (method === "split") return { result: [ITEM], compares: true };
    return { result: KEEPS_TEXT.test(method) ? [] : undefined, compares: SEARCHES.test(method) };
  }
  if (outer === RESULT)
    return method === "bind"
      ? { result: layers }
      : { result: /^(call|apply)$/.test(method) ? inner : undefined };
  if (outer !== ITEM) return {};
  if (method === "join" || method === "toString")
    return { result: inner.every((layer) => layer === ITEM) ? [] : undefined };
  if (method === "flat") return { result: inner[0] === ITEM ? inner : layers };
  const result = KEEPS_LIST.test(method) ? layers : TAKES_ITEM.test(method) ? inner : undefined;
  return {
    result,
    compares: inner.length === 0 && SEARCHES.test(method),
    ...(VISITS_ITEMS.test(method) && { callback: inner }),
  };
}
