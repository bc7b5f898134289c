import { TYPICAL_TERMINAL } from "../../style/color.js";

const ON_WHITE =
  "#1e2330 #c62b35 #17794a #8a6400 #1f5fd0 #8a3fc9 #0b7a85 #737c91 #5b6376 #e0434d #219a5e #a87b00 #3b7bf0 #a55de0 #1498a5 #9aa1b2".split(
    " ",
  );

const palette = (colors: readonly string[]): string =>
  colors.map((color, index) => `--c${index}:${color};`).join("");

export const PAGE_STYLE: string = `
:root {
  color-scheme: dark;
  --page: #0f1117; --card: #181b24; --screen: #0b0d12; --ink: #dde1ea; --soft: #99a1b3; --rule: #2a2f3d;
  --accent: #7aa7ff; --translated: #4cc38a; --stale: #f0b64a; --faulty: #ff7a7a; --missing: #8b93a7;
  ${palette(TYPICAL_TERMINAL)}
}
:root[data-theme="light"] {
  color-scheme: light;
  --page: #f3f4f8; --card: #ffffff; --screen: #fbfbfd; --ink: #1e2330; --soft: #5b6376; --rule: #dcdfe8;
  --accent: #2456c9; --translated: #17794a; --stale: #935f00; --faulty: #c62b35; --missing: #667085;
  ${palette(ON_WHITE)}
}
* { box-sizing: border-box; }
[hidden] { display: none !important; }
body { margin: 0; background: var(--page); color: var(--ink); font: 14px/1.5 system-ui, sans-serif; }
button, input { font: inherit; color: inherit; }
:focus-visible { outline: 2px solid var(--accent); outline-offset: 2px; }
.translated { --state: var(--translated); } .stale, .warned, .warning { --state: var(--stale); }
.faulty, .error { --state: var(--faulty); } .missing { --state: var(--missing); }

header { position: sticky; top: 0; z-index: 1; display: flex; flex-wrap: wrap; gap: 10px 16px; align-items: center;
  padding: 12px 24px; background: var(--card); border-bottom: 1px solid var(--rule); }
h1 { margin: 0; font-size: 17px; white-space: nowrap; }
h1 b { color: var(--accent); } h1 small { margin-left: 6px; color: var(--soft); font-size: 13px; font-weight: 400; }
#search { flex: 1 1 200px; padding: 7px 12px; border: 1px solid var(--rule); border-radius: 8px; background: var(--screen); }
#choices { display: flex; gap: 12px; color: var(--soft); }
select { padding: 6px; border: 1px solid var(--rule); border-radius: 8px; background: var(--card); color: var(--ink); font: inherit; }
nav { display: flex; flex-wrap: wrap; gap: 4px; }
header button { padding: 6px 12px; border: 1px solid var(--rule); border-radius: 8px; background: none; cursor: pointer; }
nav button[aria-pressed="true"] { border-color: var(--accent); color: var(--accent); font-weight: 600; }
nav small { color: var(--soft); }

main { padding: 20px 24px 60px; }
#locales { display: grid; grid-template-columns: repeat(auto-fill, minmax(min(100%, 330px), 1fr)); gap: 12px; }
#locales button { display: block; align-content: start; padding: 12px 14px; border: 1px solid var(--rule); border-radius: 10px; background: var(--card); text-align: left; cursor: pointer; }
#locales button[aria-pressed="false"] { opacity: 0.5; border-style: dashed; }
#locales strong { float: right; } #locales small { color: var(--soft); }
.bar { display: flex; height: 6px; margin: 8px 0 6px; border-radius: 3px; overflow: hidden; background: var(--rule); }
.bar span { background: var(--state); } .bar .missing { background: none; }

h2 { margin: 28px 0 10px; color: var(--soft); font-size: 13px; font-weight: 600; }
article { margin-bottom: 12px; padding: 12px 14px 14px; border: 1px solid var(--rule); border-radius: 10px; background: var(--card);
}
h3 { margin: 0 0 8px; color: var(--accent); font: 600 14px ui-monospace, Menlo, Consolas, "DejaVu Sans Mono", monospace; overflow-wrap: anywhere; }
.note { margin: -4px 0 8px; color: var(--soft); white-space: pre-wrap; }
.panes { display: grid; grid-template-columns: repeat(auto-fit, minmax(min(100%, max(320px, calc(var(--columns) * 7.9px + 30px))), 1fr)); gap: 10px; }
.pane { min-width: 0; border: 1px solid var(--rule); border-radius: 8px; background: var(--screen); overflow: hidden; }
.pane.stale, .pane.warned, .pane.faulty { border-color: var(--state); } .pane.missing { border-style: dashed; }
.title { display: flex; gap: 8px; padding: 4px 12px; border-bottom: 1px solid var(--rule); color: var(--soft); font-size: 12px; white-space: nowrap; }
.title b { color: var(--ink); } .title em { color: var(--state); font-style: normal; font-weight: 600; }
.title small { margin-left: auto; overflow: hidden; text-overflow: ellipsis; font-size: inherit; }
.screen { padding: 10px 12px; overflow-x: auto; } .missing .screen { opacity: 0.55; }
.faulty .screen pre { white-space: pre-wrap; }
.label { color: var(--soft); font-size: 11px; } pre + .label { margin-top: 6px; }
pre { margin: 0; font: 13px/15px ui-monospace, Menlo, Consolas, "DejaVu Sans Mono", monospace; font-variant-ligatures: none; }
pre i { display: inline-block; width: 1ch; height: 15px; font-style: inherit; text-align: center; text-decoration: inherit; vertical-align: top; }
pre .w2 { width: 2ch; } pre .w3 { width: 3ch; } pre a { color: inherit; text-decoration: underline dotted; }
.bold { font-weight: 700; } .dim { opacity: 0.62; } .italic { font-style: italic; } .hidden { visibility: hidden; }
.underline { text-decoration: underline; } .strike { text-decoration: line-through; } .underline.strike { text-decoration: underline line-through; }
.problem { padding: 8px 12px; border-left: 3px solid var(--state); background: color-mix(in srgb, var(--state) 10%, transparent); font-size: 13px; overflow-wrap: anywhere; }
.problem pre { margin: 6px 0; white-space: pre-wrap; } .problem small { color: var(--soft); font-size: inherit; }
.problem del { color: var(--soft); }
.problem mark { background: none; color: var(--state); text-decoration: underline wavy; }
main > .problem { margin-top: 12px; border-radius: 0 8px 8px 0; }
#nothing { padding: 60px; color: var(--soft); text-align: center; }
#offline { color: var(--faulty); }
`;
