// The translator's page: a list of strings, and an editor for the open one.
import type { ProjectData } from "../../translate/editing/protocol.js";
import { SimilarStrings } from "../../translate/editing/similar.js";
import type { Texts } from "../../translate/merge.js";
import { dataOf, element, fill } from "../shared/dom.js";
import { choose, chosen } from "../shared/view.js";
import { Editor } from "./editor.js";
import { Header } from "./header.js";
import type { Item } from "./item.js";
import { commandOf, type Command } from "./keys.js";
import { StringList } from "./list.js";
import { References } from "./reference.js";
import { Saving } from "./saving.js";
import { Session } from "./session.js";

const SUGGESTIONS = 3;

const session = new Session(dataOf<ProjectData>("project")[0]!);
const similar = new SimilarStrings<Item>();
const list = new StringList(session, open);
const saving = new Saving(session, reopen, () => run("save"));
const references = new References(session.project);
const header = new Header(
  session,
  { onFilter, onScreenChoice: () => editor?.redraw(), onReference },
  saving.controls,
);
const stage = element("div", { class: "stage" });
let editor: Editor | undefined;

const isOpen = (item: Item): boolean => item.needsWork;

function show(
  item: Item | undefined,
  emptyText: string = "No string fits this search and filter.",
  former: readonly Texts[] = [],
): void {
  editor?.leave();
  editor?.destroy();
  const done = [...session.items.values()].filter(
    (other) => !isOpen(other) && other.confirmed.length > 0,
  );
  editor =
    item &&
    new Editor(session, item, {
      similar: similar.among(done, item, SUGGESTIONS),
      former,
      references,
      run,
    });
  fill(stage, editor?.root ?? element("p", { class: "nothing", role: "status" }, emptyText));
  list.select(item);
  if (item) choose("string", item.id);
}

function open(item: Item): void {
  show(item);
  editor!.focus();
}

function onReference(): void {
  void references.load().then(() => editor?.redraw());
}

function onFilter(): void {
  list.filter();
  if (!list.found.includes(editor?.item as Item)) show(list.found[0]);
}

/** The open string is gone from the source. One with the same text is most likely its new name. */
function followRename(open: Editor): void {
  const gone = open.item;
  const alike = [...session.items.values()].filter(({ wording }) => wording === gone.wording);
  const successor = alike.find(isOpen) ?? alike[0];
  open.destroy();
  editor = undefined;
  show(successor ?? list.found.find(isOpen) ?? list.found[0], undefined, successor && [gone.texts]);
  if (successor)
    saving.report(
      `${gone.label} is now called ${successor.label}.`,
      "Its translation is offered below.",
    );
  else
    saving.report(
      `The source no longer has ${gone.label}.`,
      "Your text is still in the translation's file.",
    );
}

/** Shows the strings anew, and stays at the open one. */
function reopen(): void {
  const item = session.items.get(editor?.item.id ?? chosen("string") ?? "");
  list.filter();
  if (item && editor?.item.wording === item.wording) editor.update(item);
  else if (item || !editor) {
    // What was typed for another wording is no translation of this one yet.
    if (item) item.isTouched = false;
    editor?.destroy();
    editor = undefined;
    show(item ?? list.found.find(isOpen) ?? list.found[0]);
  } else followRename(editor);
  list.select(editor?.item);
  header.refresh();
  saving.refresh();
}

function run(command: Command): void {
  const { found } = list;
  const at = found.indexOf(editor?.item as Item);
  if (command === "save" || command === "next") editor?.leave();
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
    // In the search box, the keys that change a text are the browser's.
    const isInField = !!(event.target as Element).closest?.(".cm-editor");
    const changesText = typeof command === "number" || /^(bold|copy|fix)$/.test(command ?? "");
    if ((command === undefined && !isStep) || (changesText && !isInField)) return;
    event.preventDefault();
    event.stopPropagation();
    if (command === undefined) step(event);
    else run(command);
  },
  { capture: true },
);

document.body.append(header.root, element("main", {}, saving.alerts, list.root, stage));
reopen();
onReference();
editor?.focus();
