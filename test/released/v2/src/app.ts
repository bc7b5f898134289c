import { getColumns, getTheme, loadLocale, locales, paint, setColorLevel } from "./cticf.gen.js";
import { setColumns, setTheme, themes, withOptions, type Theme } from "./cticf.gen.js";
import * as ui from "./ui.gen.js";

function screen(): string[] {
  return [
    `${getColumns()} ${getTheme()}`,
    ui.summary({ found: 3, fixed: 1, files: ["a.ts", "b.ts"], command: "mend" }),
    ui.summary({ found: 1, fixed: 0, files: [] }),
    ui.help(),
    ui.packages({ rows: [{ name: "日本", size: 999 }, { name: "chalk", size: 12 }] }),
    ui.failure({ reason: paint(["bold", "warning"], "The disk is full, and nothing more can be written to it.") }),
    ui.advice({ host: "example.com" }),
    ui.rule({ title: "Title" }),
    ui.ask(),
    ui.toggle({ on: false }),
  ];
}

export const lines: string[] = [];
for (const locale of locales) {
  await loadLocale(locale);
  setColorLevel(3);
  for (const theme of themes satisfies readonly Theme[]) {
    setTheme(theme);
    setColumns(80);
    lines.push(...screen(), ...withOptions({ columns: 30, colorLevel: 0 }, screen));
  }
}
await loadLocale("en");
lines.push(ui.values({ look: "info", n: 1234.5, p: 0.425, ms: 83_000, items: ["a", "b", "c"] }));

export function wrongCalls(): void {
  // @ts-expect-error
  ui.packages({ rows: [{ name: "a" }] });
  // @ts-expect-error
  ui.toggle({ on: "yes" });
}
