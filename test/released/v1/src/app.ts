import { getLocale, locales, setColorLevel, setHyperlinks } from "./cticf.gen.js";
import { setLocale, styled, withOptions, type Locale } from "./cticf.gen.js";
import { strings } from "./menu.gen.js";
import * as ui from "./ui.gen.js";

function screen(): string[] {
  const state: string = "false";
  return [
    getLocale(),
    ui.welcome({ name: "Ada\x1b[2J", page: "a b/ü" }),
    ...[0, 1, 1234].map((count) => ui.copied({ count })),
    ui.finished({ who: "you", place: 1 }),
    ui.finished({ who: "Ada", place: 22 }),
    ui.switch({ state }),
    ui.report({
      share: 0.42,
      tone: "brand",
      size: 1234.5,
      users: ["a", "b", "c"],
      minutes: 5n,
      day: new Date(2030, 2, 14),
    }),
    ui.row("a\nb", "日本語です"),
    ui.failure({ reason: styled(ui.delete("the disk of this server is full")) }),
    ui.files({ n: "1" }),
    strings[0](),
    strings[1](1, "two"),
  ];
}

export const lines: string[] = [];
for (const locale of locales satisfies readonly Locale[]) {
  setLocale(locale);
  setColorLevel(3);
  setHyperlinks(true);
  lines.push(...screen());
  for (const colorLevel of [0, 1, 2] as const)
    lines.push(...withOptions({ colorLevel, hyperlinks: false }, screen));
}

export function wrongCalls(): void {
  // @ts-expect-error
  ui.copied({ count: "1" });
  // @ts-expect-error
  ui.welcome({ name: "Ada" });
  // @ts-expect-error
  strings[1](1);
}
