import { plain } from "../core.js";
import { formatter, regional, type Table } from "./formatter.js";

/** By tag and type, the text between two items, and after the first, a middle and the last but one. */
export const JOINTS: Table<readonly [pair: string, first: string, middle: string, last: string]> =
  {};

type Items = readonly (string | number | bigint)[] | null | undefined;

function listed(locale: string, items: Items, type: Intl.ListFormatType): string {
  if (items == null) return `${items}`;
  const tag = regional(locale, "LC_MESSAGES");
  const joints = JOINTS[`${tag} ${type}`];
  const shown = items.map(plain);
  // Spanish and Hebrew choose the last joint by the word after it.
  const isUsual = !/^(?:es[hio81]|he)/i.test(tag.slice(0, 2) + shown[shown.length - 1]);
  if (!joints || !isUsual) return formatter(Intl.ListFormat, tag, { type }).format(shown);
  const jointAt = (index: number): string =>
    joints[shown.length < 3 ? 0 : index === 1 ? 1 : index < shown.length - 1 ? 2 : 3];
  return shown.map((item, index) => (index ? jointAt(index) : "") + item).join("");
}

export function list(locale: string, items: Items): string {
  return listed(locale, items, "conjunction");
}

export function or(locale: string, items: Items): string {
  return listed(locale, items, "disjunction");
}
