// Where work goes: to the project's files through a server, or into a PO file to send back.
import { isRemark } from "../../translate/notes.js";
import { element, fill } from "../shared/dom.js";
import { Connection } from "./connection.js";
import { actions, button, notice, quoted } from "./notices.js";
import { openPo, poOf } from "./po-exchange.js";
import type { Session } from "./session.js";
import { textsOfOrphan } from "./versions.js";

export class Saving {
  /** For the header. */
  readonly controls: HTMLElement = element("div", { class: "actions" });
  /** For what must not be overlooked. */
  readonly alerts: HTMLElement = element("div", { class: "alerts", role: "alert" });
  readonly #session: Session;
  readonly #connection: Connection | undefined;
  readonly #status = element("span", { class: "status" });
  #report: HTMLElement | undefined;
  #isDownloaded = false;
  #shownAlerts = "";

  /** `save` is for the button, since the open string must be left first. */
  constructor(session: Session, onOpened: () => void, save: () => void) {
    this.#session = session;
    const isServed = session.project.revision !== undefined;
    this.#connection = isServed ? new Connection(session, () => this.refresh()) : undefined;
    const picker = element("input", {
      type: "file",
      accept: ".po",
      hidden: "",
      async change() {
        await open(picker.files![0]!);
        picker.value = "";
      },
    });
    const open = (file: File): Promise<void> => this.#open(file).then(onOpened);
    const fileControls = [
      picker,
      button("Open a PO file", () => picker.click()),
      button("Download", save, "save"),
    ];
    fill(this.controls, this.#status, ...(isServed ? [] : fileControls));
    session.addEventListener("change", () => (this.#isDownloaded = false));
    addEventListener("beforeunload", (event) => {
      if (session.storage.hasFailed && session.unsaved.length > 0 && !this.#isDownloaded)
        event.preventDefault();
    });
    this.refresh();
  }

  save(): void {
    if (this.#connection) return this.#connection.saveNow();
    const download = `${this.#session.project.locale}.po`;
    const href = URL.createObjectURL(
      new Blob([poOf(this.#session)], { type: "text/x-gettext-translation" }),
    );
    element("a", { href, download }).click();
    this.#isDownloaded = true;
    this.#report = notice(
      "translated",
      `Send ${download} to the developer.`,
      "You can go on here, and download it again.",
    );
    this.refresh();
  }

  /** Tells of something that happened by itself. */
  report(headline: string, more: string): void {
    this.#report = notice("warning", headline, more);
    this.refresh();
  }

  refresh(): void {
    const { storage, orphans, project, unsaved, items } = this.#session;
    const trouble = this.#connection?.trouble;
    const count = unsaved.length === 1 ? "1 string" : `${unsaved.length} strings`;
    const isTyping = [...items.values()].some((item) => item.isTouched && item.hasDraft);
    const saved = isTyping ? "Saved as a draft" : "Saved";
    if (!this.#connection)
      this.#status.textContent = unsaved.length > 0 ? `${count} kept in this browser` : "";
    else
      this.#status.textContent =
        unsaved.length === 0 ? saved : trouble ? `${count} not saved` : "Saving…";
    const alerts = [
      !!trouble &&
        notice(
          "error",
          "Nothing can be saved now, but this page keeps your text.",
          element("pre", {}, trouble),
        ),
      storage.hasFailed &&
        (!this.#connection || !!trouble) &&
        notice(
          "error",
          "This browser does not keep your work.",
          "Leave the page open until the work is saved or downloaded.",
        ),
      ...orphans.map((work) =>
        notice(
          "warning",
          `The source no longer has ${work.id}. You wrote:`,
          quoted(textsOfOrphan(work), project.locale, { classic: false, isRaw: false }),
          work.notes.filter(isRemark).join(" "),
          actions(button("Discard", () => this.#session.discard(work))),
        ),
      ),
      this.#report,
    ];
    const shown = alerts.map((alert) => alert && alert.textContent).join();
    if (shown !== this.#shownAlerts) fill(this.alerts, ...alerts);
    this.#shownAlerts = shown;
  }

  async #open(file: File): Promise<void> {
    try {
      const { taken, left } = await openPo(this.#session, file);
      const headline = `${taken === 1 ? "1 string" : `${taken} strings`} taken from ${file.name}.`;
      this.#report = notice(left.length > 0 ? "warning" : "translated", headline, left.join(" "));
    } catch (error) {
      this.#report = notice(
        "error",
        `${file.name} cannot be opened.`,
        element("pre", {}, (error as Error).message),
      );
    }
    this.refresh();
  }
}
