// The translator's page: a list of strings, and an editor for the open one.
import type { ProjectData } from "../../translate/editing/protocol.js";
import { SimilarStrings } from "../../translate/editing/similar.js";
import { dataOf, element, fill } from "../shared/dom.js";
import { choose, chosen } from "../shared/view.js";
import { Editor } from "./editor.js";
import { Header } from "./header.js";
import type { Item } from "./item.js";
import { commandOf, type Command } from "./keys.js";
import { StringList } from "./list.js";
import { Saving } from "./saving.js";
import { Session } from "./session.js";

const SUGGESTIONS = 3;

const session = new Session(dataOf<ProjectData>("project")[0]!);
const similar = new SimilarStrings<Item>();
const list = new StringList(session, open);
const saving = new Saving(session, reopen);
const header = new Header(
  session,
  { onFilter, onScreenChoice: () => editor?.redraw() },
  saving.controls,
);
const stage = element("div", { class: "stage" });
let editor: Editor | undefined;

const isOpen = ({ state }: Item): boolean => state !== "translated";

function show(
  item: Item | undefined,
  emptyText: string = "No string fits this search and filter.",
): void {
  editor?.destroy();
  const done = [...session.items.values()].filter(
    (other) => !isOpen(other) && other.texts.length > 0,
  );
  editor = item && new Editor(session, item, similar.among(done, item, SUGGESTIONS), run);
  fill(stage, editor?.root ?? element("p", { class: "nothing", role: "status" }, emptyText));
  list.select(item);
  if (item) choose("string", item.id);
}

function open(item: Item): void {
  show(item);
  editor!.focus();
}

function onFilter(): void {
  list.filter();
  if (!list.found.includes(editor?.item as Item)) show(list.found[0]);
}

/** Shows the strings anew, and stays at the open one. */
function reopen(): void {
  const item = session.items.get(editor?.item.id ?? chosen("string") ?? "");
  list.filter();
  if (item && editor?.item.wording === item.wording) editor.update(item);
  else show(item ?? list.found.find(isOpen) ?? list.found[0]);
  list.select(editor?.item);
  header.refresh();
  saving.refresh();
}

function run(command: Command): void {
  const { found } = list;
  const at = found.indexOf(editor?.item as Item);
  if (command === "save") saving.save();
  else if (command === "previous") found.slice(0, Math.max(at, 0)).slice(-1).forEach(open);
  else if (command === "next") {
    const next = [...found.slice(at + 1), ...found.slice(0, at + 1)].find(isOpen);
    if (next) open(next);
    else show(undefined, "Every string in this list is translated.");
  } else editor?.run(command);
}

/** The arrow keys walk through the list. */
function step({ key }: KeyboardEvent): void {
  const item = list.found[list.found.indexOf(editor?.item as Item) + (key === "ArrowUp" ? -1 : 1)];
  if (!item) return;
  show(item);
  list.root.querySelector<HTMLElement>("[aria-current]")?.focus();
}

session.addEventListener("load", reopen);
session.addEventListener("change", () => {
  list.refresh();
  header.refresh();
  saving.refresh();
  // After a keystroke's own redrawing, which has the new mistakes.
  setTimeout(() => editor?.showStatus());
});
// With a server, another tab's work arrives through the files.
if (session.project.revision === undefined) {
  session.storage.watch((work) => {
    session.adopt(work);
    reopen();
  });
}
addEventListener(
  "keydown",
  (event) => {
    const command = commandOf(event);
    const isStep = /^Arrow(Up|Down)$/.test(event.key) && list.root.contains(event.target as Node);
    if (command === undefined && !isStep) return;
    event.preventDefault();
    event.stopPropagation();
    if (command === undefined) step(event);
    else run(command);
  },
  { capture: true },
);

document.body.append(header.root, element("main", {}, saving.alerts, list.root, stage));
reopen();
editor?.focus();
