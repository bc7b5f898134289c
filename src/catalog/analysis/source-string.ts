import type { Entry } from "../../grammar/ast.js";
import type { Callees, Definition, Message, Placed, Translation } from "../model.js";
import { exportNameOf } from "../queries/names.js";
import { phrasingOf, type FileContext } from "./phrasing.js";
import { signatureOf } from "./signature.js";
import { checkCategories, orderVariants } from "./variants.js";

/** A message while its module is being checked. */
export type MutableMessage = Omit<Message, "faulty"> & {
  faulty: boolean;
  readonly translations: Map<string, Translation>;
};

/** Checks a string that is no translation. It is not sound if one of its references failed. */
export function definitionOf(
  entry: Entry,
  owner: string | undefined,
  callees: Callees,
  isSound: boolean,
  context: FileContext,
): Definition {
  const { locale, reporter } = context;
  const name = entry.name?.text;
  const selectors = entry.name?.selectors ?? [];
  const errorsBefore = reporter.errorCount;
  const isFaulty = (): boolean => entry.faulty || !isSound || reporter.errorCount > errorsBefore;

  const variants = orderVariants(entry, selectors, locale, reporter);
  if (variants.length > 1 && !isFaulty())
    checkCategories(entry, variants, selectors, locale, reporter);
  const parameters = signatureOf(entry, callees, reporter);
  const source = phrasingOf(entry, variants, selectors, callees, context);
  const isRaw = entry.name?.raw ?? false;
  return {
    name,
    exportName: name && exportNameOf(name),
    owner,
    faulty: isFaulty(),
    isRaw,
    parameters,
    source,
  };
}

export function messageOf(
  { definition, entry }: Placed,
  index: number,
  locales: readonly string[],
): MutableMessage {
  const { name, exportName, owner, faulty, isRaw, parameters, source } = definition;
  return {
    name,
    exportName,
    owner,
    faulty,
    isRaw,
    parameters,
    source,
    index,
    entry,
    locales,
    translations: new Map(),
  };
}
