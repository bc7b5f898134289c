// What the preview and the translator's page have around their content.
import { createHash } from "node:crypto";

/** A page's script and styles, as the build bundles them from `src/pages`. */
export interface PageAssets {
  readonly script: string;
  readonly style: string;
}

export interface PageFrame {
  readonly title: string;
  readonly assets: PageAssets;
  /** Whether it may talk to the server that it came from. */
  readonly isServed: boolean;
}

/** As bytes, which take half the memory of a string with one wide character in it. */
export function dataHtml(kind: string, data: unknown): Buffer {
  const json = JSON.stringify(data).replaceAll("</", "<\\/").replaceAll("<!", "\\u003c!");
  return Buffer.from(`<script type="application/json" class="${kind}">${json}</script>\n`);
}

/** One file that needs no other, and runs no script but its own. */
export function pageOf(
  { title, assets, isServed }: PageFrame,
  body: readonly (string | Buffer)[],
): Buffer {
  const scriptHash = createHash("sha256").update(assets.script).digest("base64");
  const start = `<!doctype html>
<html lang="en">
<head>
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<meta http-equiv="Content-Security-Policy" content="default-src 'none'; img-src data:; style-src 'unsafe-inline'; script-src 'sha256-${scriptHash}'${isServed ? "; connect-src 'self'" : ""}">
<link rel="icon" href="data:,">
<title>${title}</title>
<style>${assets.style}</style>
</head>
`;
  const end = `<script>${assets.script}</script>\n</body>\n</html>\n`;
  return Buffer.concat(
    [start, ...body, end].map((part) => (typeof part === "string" ? Buffer.from(part) : part)),
  );
}

/** Whether a file is a page with this title, and so ours to replace. */
export function isPage(bytes: Buffer, title: string): boolean {
  const start = bytes.toString("utf8", 0, 4096);
  return start.startsWith("<!doctype html>") && start.includes(`<title>${title}</title>`);
}
