// Intl takes tens of milliseconds to start. The compiler fills this part's tables from it, for the
// locales and formats in use, and Intl itself serves whatever they lack.
import { env, localeKey, wantedLocales } from "../core.js";

export type Table<Row> = Readonly<Record<string, Row>>;

const formatters: Record<string, unknown> = {};

/** Builds each formatter at first use. English stands in for a locale that Intl lacks. */
export function formatter<Made, Given>(
  Maker: new (tags: string[], options: Given) => Made,
  tag: string,
  options: Given,
): Made {
  return (formatters[Maker.name + tag + JSON.stringify(options)] ??= new Maker(
    [tag, "en"],
    options,
  )) as Made;
}

let readers: readonly string[] | undefined;
let tags: Record<string, string>;

/** The locale with the reader's region, if they have its language: `es` gives `es-mx` in Mexico. Numbers name no category, which saves making a key. */
export function regional(locale: string, category: string = ""): string {
  if (readers !== (readers = wantedLocales())) tags = {};
  return (tags[category + locale] ??= localeKey(locale).replace(
    /^(\w+)(-\w{4}\b|)(.*)/,
    (_, language, script, own) =>
      language +
      script +
      (RegExp(`,${language}(-\\w{4,})?(-\\w\\w\\d?)\\b`)
        // A locale that was set comes alone, and no variable adds to it.
        .exec(
          `,${env("LC_ALL") || !readers![1] ? "" : localeKey(env(category || "LC_NUMERIC"))},${readers}`,
        )?.[2] ?? own),
  ));
}
