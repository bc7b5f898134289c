import aliases from "cldr-core/supplemental/aliases.json" with { type: "json" };
import likely from "cldr-core/supplemental/likelySubtags.json" with { type: "json" };
import ordinals from "cldr-core/supplemental/ordinals.json" with { type: "json" };
import parents from "cldr-core/supplemental/parentLocales.json" with { type: "json" };
import plurals from "cldr-core/supplemental/plurals.json" with { type: "json" };

type Rules = Readonly<Record<string, Readonly<Record<string, string>>>>;

/** By locale, each category that is not `other` with its condition, as in `one:i = 1 and v = 0`. */
function rulesOf(byLocale: Rules): Record<string, string> {
  const rows = Object.entries(byLocale).map(([locale, rules]) => {
    const conditions = Object.entries(rules).map(
      ([key, rule]) => `${key.replace("pluralRule-count-", "")}:${rule.split("@")[0]!.trim()}`,
    );
    return [locale, conditions.slice(0, -1).join(";")];
  });
  return Object.fromEntries(rows);
}

/** The source of a module with the few CLDR facts that Intl does not tell. */
export function cldrModule(): string {
  const cardinals: Rules = plurals.supplemental["plurals-type-cardinal"];
  const isSpoken = (tag: string): boolean =>
    tag.split("-")[0]! in cardinals && !tag.startsWith("und");
  const tables = {
    PARENTS: Object.fromEntries(
      Object.entries(parents.supplemental.parentLocales.parentLocale).filter(
        ([, parent]) => parent !== "und",
      ),
    ),
    ALIASES: Object.fromEntries(
      Object.entries(aliases.supplemental.metadata.alias.languageAlias)
        .filter(([alias, { _replacement }]) => /^[a-z]{2,3}$/.test(alias) && isSpoken(_replacement))
        .map(([alias, { _replacement }]) => [alias, _replacement]),
    ),
    // Such as zh-TW, whose script is not its language's usual one.
    UNUSUAL_SCRIPTS: Object.fromEntries(
      Object.entries(likely.supplemental.likelySubtags).filter(
        ([tag]) => tag.includes("-") && isSpoken(tag),
      ),
    ),
    CARDINAL_RULES: rulesOf(cardinals),
    ORDINAL_RULES: rulesOf(ordinals.supplemental["plurals-type-ordinal"]),
  };
  const exports = Object.entries(tables).map(
    ([name, table]) =>
      `export const ${name}: Readonly<Record<string, string>> = ${JSON.stringify(table)};\n`,
  );
  return `// The build writes this from cldr-core.\n${exports.join("")}`;
}
