import { getDrawing, loadLocale, locales, preloadLocales, setColorLevel } from "./cticf.gen.js";
import { setColumns, setDrawing, withOptions, type Drawing } from "./cticf.gen.js";
import ui from "./ui.gen.js";

function screen(): string[] {
  const children = [{ name: "main.js", size: 48_200 }];
  return [
    getDrawing(),
    ui.requests({ rows: [{ id: 7, title: "Keep the cursor hidden while drawing", branch: "hide-cursor" }] }),
    ui.services({ rows: [{ name: "日本", files: 1204, size: 3_400_000 }, { name: "web", files: 87, size: 912 }] }),
    ui.sizes({ files: [{ name: "dist", size: 48_200, children }, { name: "README.md", size: 950 }] }),
    ui.reading({ path: "packages/compiler/src/grammar/text/index.ts" }),
    ui.failure({ reason: "The disk is full." }),
    ...[0, 1, 1200].map((count) => ui.copied({ count })),
  ];
}

export const lines: string[] = [];
await preloadLocales(...locales);
for (const locale of locales) {
  await loadLocale(locale);
  setColorLevel(3);
  for (const drawing of ["unicode", "ascii", "none"] satisfies Drawing[]) {
    setDrawing(drawing);
    setColumns(80);
    lines.push(...screen(), ...withOptions({ columns: 40, colorLevel: 0 }, screen));
    if (drawing !== "none") lines.push(ui.bars({ done: 0.45, depth: 3 }));
  }
}

export function wrongCalls(): void {
  // @ts-expect-error
  ui.sizes({ files: [{ name: "a", size: 1, children: [{ name: "b" }] }] });
  // @ts-expect-error
  ui.bars({ done: "half", depth: 1 });
}
