import { dataHtml, pageOf, type PageAssets } from "../page-frame.js";
import type { ProjectData } from "./protocol.js";

export const TRANSLATE_TITLE = "cticfc translate";

/** The page's script draws everything, from the project's files. */
export function translatePage(project: ProjectData, assets: PageAssets): Buffer {
  return pageOf({ title: TRANSLATE_TITLE, assets, isServed: project.revision !== undefined }, [
    "<body>\n<noscript>This page needs JavaScript. Open it in a web browser.</noscript>\n",
    dataHtml("project", project),
  ]);
}
