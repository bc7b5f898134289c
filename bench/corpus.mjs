// The same messages in each tool's format: half plain, 40% with markup and values, 10% plural.
export const LOCALES = ["en", "de", "ja"];

/** As many strings and locales as git's catalogue has. */
export const GIT_SIZE = 6447;
export const GIT_LOCALES =
  "en de bg ca el es fr id is it ko pl pt-PT ru sv tr vi zh-CN zh-TW".split(" ");

const WORDS = {
  ru: "не удалось сохранить файл потому что сервер вернул ошибку при чтении ваших настроек",
  en: "the file could not be saved because server returned an error while reading your settings",
  de: "die Datei konnte nicht gespeichert werden weil Server einen Fehler beim Lesen größer meldete",
  ja: "ファイルを 保存 できません でした サーバーが 設定の 読み込み中に エラーを 返しました",
};

function sentence(locale, index) {
  const script = /^(bg|el|ru)/.test(locale) ? "ru" : /^(ja|ko|zh)/.test(locale) ? "ja" : "de";
  const words = WORDS[locale === "en" ? locale : script].split(" ");
  const chosen = Array.from(
    { length: 4 + (index % 5) },
    (_, at) => words[(index + at * 7) % words.length],
  );
  return `${chosen.join(script === "ja" ? "" : " ")} ${index}`;
}

function message(locale, index) {
  const [key, text] = [`message${index}`, sentence(locale, index)];
  if (index % 10 < 5)
    return {
      key,
      cticf: `@${key}\n${text}.`,
      icu: `${text}.`,
      inlang: `${text}.`,
      i18next: { [key]: `${text}.` },
    };
  if (index % 10 < 9) {
    return {
      key,
      cticf: `@${key}\n[~green]${text}[/]: **$\${name}** ($\${place}).`,
      icu: `${text}: {name} ({place}).`,
      inlang: `${text}: {name} ({place}).`,
      i18next: { [key]: `${text}: {{name}} ({{place}}).` },
    };
  }
  const categories = new Intl.PluralRules(locale).resolvedOptions().pluralCategories;
  const each = (form) =>
    categories.map((category) => form(category, category === "one" ? `${text}.` : `${text}!`));
  return {
    key,
    cticf: `@${key} plural(count)\n${each((category, rest) => `@[${category}] $\${count} ${rest}`).join("\n")}`,
    icu: `{count, plural, ${each((category, rest) => `${category} {# ${rest}}`).join(" ")}}`,
    inlang: [
      {
        declarations: ["input count", "local form = count: plural"],
        selectors: ["form"],
        match: Object.fromEntries(
          each((category, rest) => [`form=${category}`, `{count} ${rest}`]),
        ),
      },
    ],
    i18next: Object.fromEntries(
      each((category, rest) => [`${key}_${category}`, `{{count, number}} ${rest}`]),
    ),
  };
}

function withCopy(translated, index) {
  const copy = message("en", index).cticf.replace(/.*\n/, "").replace(/^/gm, "@= ");
  return translated.replace("\n", () => `\n${copy}\n`);
}

/** Files by path, for a project of `count` strings. With `isSynced`, translations hold their source's text. */
export function corpus(count, locales = LOCALES, isSynced = false) {
  const files = {};
  for (const locale of locales) {
    const messages = Array.from({ length: count }, (_, index) => message(locale, index));
    files[`resources/ui.${locale}.cticf`] = messages
      .map(
        ({ cticf }, index) => `${isSynced && locale !== "en" ? withCopy(cticf, index) : cticf}\n`,
      )
      .join("\n");
    files[`icu/${locale}.json`] = JSON.stringify(
      Object.fromEntries(messages.map(({ key, icu }) => [key, icu])),
    );
    files[`inlang/${locale}.json`] = JSON.stringify(
      Object.fromEntries(messages.map(({ key, inlang }) => [key, inlang])),
    );
    files[`i18next/${locale}.json`] = JSON.stringify(
      Object.assign({}, ...messages.map(({ i18next }) => i18next)),
    );
    const entries = messages.map(
      ({ key, icu }) => `#. js-lingui-explicit-id\nmsgid "${key}"\nmsgstr "${icu}"\n`,
    );
    files[`po/${locale}.po`] = [`msgid ""\nmsgstr "Language: ${locale}\\n"\n`, ...entries].join(
      "\n",
    );
  }
  return files;
}
